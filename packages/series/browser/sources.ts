import type { ChartFamily, ChartPoint, ChartSeries } from '../src/chart/model';
import { element, swatch } from './element';
import type { Timeline } from './timeline';
import { exactFigure, revision } from './wording';

const HEADERS = ['Edition', 'Figure', 'Revision', 'Source'];

function vintageRow(family: ChartFamily, unit: string | null, point: ChartPoint, previous?: ChartPoint): HTMLElement {
  const [, edition, sheet, cell, value, flag] = point;
  const { name, file } = family.editions[edition]!;
  const figure = [value === null ? '' : exactFigure(value, unit), flag].filter(Boolean).join(' ');
  return element(
    'tr',
    {},
    element('td', {}, name),
    element('td', { className: 'figure' }, figure),
    element('td', { className: 'figure' }, revision(previous?.[4], value)),
    element(
      'td',
      { className: 'source', title: file },
      `${file.split(/[\\/]/).at(-1)} › ${family.sheets[sheet]}!${cell}`,
    ),
  );
}

/** For one period, each edition's figure of each chosen series, the latest first, with the cell that it came from. */
export function sourcesTable(
  family: ChartFamily,
  timeline: Timeline,
  slots: ReadonlyMap<ChartSeries, number>,
  index: number,
): HTMLElement {
  const bodies = Array.from(slots, ([series, slot]) => {
    const vintages = timeline.points.get(series)![index] ?? [];
    const rows = vintages.map((point, order) => vintageRow(family, series.unit, point, vintages[order - 1])).reverse();
    const none = element('tr', {}, element('td', { colSpan: HEADERS.length, className: 'source' }, 'No figure'));
    const heading = element('th', { colSpan: HEADERS.length, scope: 'rowgroup' }, swatch(slot), series.name);
    return element('tbody', {}, element('tr', {}, heading), ...(rows.length > 0 ? rows : [none]));
  });
  const headers = element('tr', {}, ...HEADERS.map((text) => element('th', { scope: 'col' }, text)));
  return element(
    'table',
    {},
    element('caption', {}, timeline.labels[index] ?? ''),
    element('thead', {}, headers),
    ...bodies,
  );
}

import uPlot from 'uplot';
import type { ChartPoint, ChartSeries } from '../src/chart/model';
import type { Timeline } from './timeline';
import { axisFigure } from './wording';

const PIXELS_PER_CHARACTER = 7.5;
const LABEL_GAP = 28;
/** With more periods than this, a dot on each would hide the line. */
const MAX_DOTTED_PERIODS = 48;
const FADED = 0.5;
const FONT = '12px system-ui, sans-serif';

export interface PlotOptions {
  timeline: Timeline;
  /** Series of one unit, each with its place in the palette. */
  slots: ReadonlyMap<ChartSeries, number>;
  showsRevisions: boolean;
  height: number;
  onPoint(index: number): void;
}

type Figures = (number | null)[];

/** The figures of each edition in which any differs from the latest. */
function revisedEditions(points: readonly ChartPoint[][]): Figures[] {
  const editions = new Map<number, { figures: Figures; isRevised: boolean }>();
  points.forEach((vintages, index) => {
    for (const [, edition, , , value] of vintages) {
      if (!editions.has(edition)) editions.set(edition, { figures: points.map(() => null), isRevised: false });
      const own = editions.get(edition)!;
      own.figures[index] = value;
      own.isRevised ||= value !== vintages.at(-1)![4];
    }
  });
  return [...editions.values()].filter(({ isRevised }) => isRevised).map(({ figures }) => figures);
}

/** As many of the periods in view as have room for their labels, at even steps. */
function chooseTicks({ times, labels }: Timeline, plot: uPlot, min: number, max: number): number[] {
  const room = Math.max(...labels.map(({ length }) => length)) * PIXELS_PER_CHARACTER + LABEL_GAP;
  const least = ((max - min) * room) / (plot.width - 2 * LABEL_GAP);
  // Whole years make the most readable steps.
  const step = least > 0.5 ? Math.ceil(least) : least;
  const ticks: number[] = [];
  for (const time of times)
    if (time >= min && time <= max && time - (ticks.at(-1) ?? -Infinity) >= step - 1e-6) ticks.push(time);
  return ticks;
}

/** A canvas knows no custom properties, so their colours are read from an element. */
function readColour(parent: HTMLElement, property: string): string {
  parent.style.color = `var(${property})`;
  const { color } = getComputedStyle(parent);
  parent.style.color = '';
  return color;
}

/** Draws the latest figures as strong lines, over a faint one for each edition that was revised. */
export function drawPlot(
  parent: HTMLElement,
  { timeline, slots, showsRevisions, height, onPoint }: PlotOptions,
): uPlot {
  const { times, labels, points } = timeline;
  const [{ unit }] = slots.keys() as unknown as [ChartSeries];
  const [ink, grid] = [readColour(parent, '--chart-muted'), readColour(parent, '--chart-grid')];
  const hasDots = times.length <= MAX_DOTTED_PERIODS;
  const earlier: [uPlot.Series, Figures][] = [];
  const latest: [uPlot.Series, Figures][] = [];
  for (const [series, slot] of slots) {
    const stroke = readColour(parent, `--chart-line-${slot}`);
    const own = points.get(series)!;
    const faint = { stroke, width: 1, alpha: FADED, points: { show: hasDots, size: 5 } };
    for (const figures of showsRevisions ? revisedEditions(own) : []) earlier.push([faint, figures]);
    const figures = own.map((vintages) => vintages.at(-1)?.[4] ?? null);
    // A figure between two gaps has no line, and so needs its dot.
    const isAlone = (index: number): boolean => figures[index - 1] == null && figures[index + 1] == null;
    const filter = hasDots ? null : [...figures.keys()].filter(isAlone);
    latest.push([{ stroke, width: 2.25, points: { show: hasDots, filter, size: 6, fill: stroke } }, figures]);
  }
  const lines = [...earlier, ...latest];
  const axis = { stroke: ink, font: FONT, ticks: { show: false }, grid: { stroke: grid, width: 1 } };
  const options: uPlot.Options = {
    width: parent.clientWidth,
    height,
    padding: [12, 36, 0, 0],
    legend: { show: false },
    cursor: {
      y: false,
      points: { size: (_, index) => (index > earlier.length ? 10 : 0) },
      move: (plot, left, top) => [left < 0 ? left : plot.valToPos(times[plot.posToIdx(left)]!, 'x'), top],
    },
    scales: {
      x: { time: false, range: (_, min, max) => (times.length > 1 ? [min, max] : [times[0]! - 1, times[0]! + 1]) },
    },
    series: [{}, ...lines.map(([style]) => style)],
    axes: [
      {
        ...axis,
        size: 32,
        grid: { show: false },
        splits: (plot, _, min, max) => chooseTicks(timeline, plot, min, max),
        values: (_, ticks) => ticks.map((time) => labels[times.indexOf(time)]!),
      },
      { ...axis, size: 60, space: 44, values: (_, ticks) => ticks.map((value) => axisFigure(value, unit)) },
    ],
    hooks: { setCursor: [({ cursor }) => typeof cursor.idx === 'number' && cursor.event && onPoint(cursor.idx)] },
  };
  return new uPlot(options, [times, ...lines.map(([, figures]) => figures)], parent);
}

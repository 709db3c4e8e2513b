// A long list has a row for each country and year. Whether `World` is a total shows once it is laid out as a cross table,
// with a row for each country and the years side by side.
import { measureIndent } from '../labels/indent';
import { TotalWord } from '../words/totals';
import type { Evidence } from './evidence';
import { createLabelWordFinder } from './label-words';
import { MAX_MEASURES } from './measures';
import type { RowItem, RowItems } from './row-items';
import { listRange, Series, spread } from './series';

const MAX_DIMENSIONS = 6;
const MIN_CATEGORIES = 3;
/** The share of the cross table's cells that the list must fill. */
const MIN_FILL = 0.6;

/** One label column, or the sections. */
interface Dimension {
  /** For each item, its label's cell or -1, and the number of that label. */
  cells: number[];
  ids: number[];
  size: number;
  isSections: boolean;
}

export interface Panel {
  rows: RowItems;
  /** Turns the evidence for a category into that for each of its rows in the list. */
  unfold: (evidence: Evidence) => Evidence[];
}

function numberKeys(keys: string[]): Pick<Dimension, 'ids' | 'size'> {
  const numbers = new Map<string, number>();
  const ids = keys.map((key) => numbers.get(key) ?? numbers.set(key, numbers.size).size - 1);
  return { ids, size: numbers.size };
}

function readDimensions({ table: { body, cells: table }, items }: RowItems): Dimension[] {
  const columns = listRange(0, Math.min(table.headerColumns, MAX_DIMENSIONS) - 1).map((column) => {
    let above = -1;
    // An outer label is often written only in the first row of its group.
    return items.map(({ line, label }) => {
      const cell = body.cellAt(line, column);
      return (above = cell < 0 && label >= 0 && body.column(label) > column ? above : cell);
    });
  });
  return [items.map(({ section }) => section), ...columns]
    .map((cells, at) => ({
      cells,
      isSections: at === 0,
      ...numberKeys(cells.map((cell) => (cell < 0 ? '' : body.content(cell)))),
    }))
    .filter(({ size }) => size > 1);
}

/** Whether each label of one dimension always comes with the same label of another, as a country does with its code. */
function determines(dimension: Dimension, other: Dimension): boolean {
  const seen: number[] = [];
  return dimension.ids.every((id, item) => (seen[id] ??= other.ids[item]!) === other.ids[item]);
}

function toPanel(rows: RowItems, dimension: Dimension, others: Dimension[]): Panel | undefined {
  const { table, items, series } = rows;
  const { body } = table;
  const groups = numberKeys(items.map((_, item) => others.map(({ ids }) => ids[item]).join()));
  if (groups.size < 2 || items.length < MIN_FILL * groups.size * dimension.size) return undefined;
  const places = new Int32Array(dimension.size * groups.size).fill(-1);
  const firsts: number[] = [];
  for (const [item, category] of dimension.ids.entries()) {
    const place = category * groups.size + groups.ids[item]!;
    if (places[place]! >= 0) return undefined;
    places[place] = item;
    firsts[category] ??= item;
  }
  const itemAt = (category: number, group: number): number => places[category * groups.size + group]!;

  const findWord = createLabelWordFinder(table);
  const categories = firsts.map((first): RowItem => {
    const item = items[first]!;
    const label = dimension.cells[first]!;
    const word = label >= 0 && body.isWord(label) ? findWord(label) : TotalWord.None;
    const isInnermost = label === item.label;
    return {
      ...item,
      label,
      word,
      wordCell: label,
      textCount: 1,
      isEntry: item.isEntry && label >= 0 && body.typeOf(label) === 'period',
      isUnderTotal: false,
      depth: isInnermost || label < 0 ? item.depth : measureIndent(body.grid, label),
      isLabelBold: label >= 0 && body.style(label).bold,
      followsBreak: first === 0,
      followsSection: first === 0,
    };
  });
  const measures = spread(listRange(0, groups.size * series.measureCount - 1), MAX_MEASURES);
  const exempt = new Set(measures.flatMap((one, at) => (series.exempt.has(one % series.measureCount) ? [at] : [])));
  const crossed = new Series(categories.length, measures.length, exempt);
  categories.forEach((_, category) =>
    measures.forEach((measure, at) => {
      const item = itemAt(category, Math.floor(measure / series.measureCount));
      if (item >= 0) crossed.set(category, at, series.get(item, measure % series.measureCount));
    }),
  );
  const unfold = (evidence: Evidence): Evidence[] =>
    listRange(0, groups.size - 1).flatMap((group) => {
      const item = itemAt(evidence.item, group);
      const parts = evidence.parts.map((part) => itemAt(part, group)).filter((part) => part >= 0);
      // Where none of its parts is listed, the total is all that is known.
      return item >= 0 && parts.length > 0 ? [{ ...evidence, item, parts, span: undefined }] : [];
    });
  return { rows: { table, items: categories, series: crossed, columns: [] }, unfold };
}

/** The list as a cross table, once for each label column that can give its rows. */
export function listPanels(rows: RowItems): Panel[] {
  const { items, table } = rows;
  if (table.cells.headerColumns + Number(items.at(-1)!.section >= 0) < 2) return [];
  const dimensions = readDimensions(rows);
  return dimensions.flatMap((dimension) => {
    if (dimension.size < MIN_CATEGORIES || dimension.size > items.length / 1.5) return [];
    const others = dimensions.filter((other) => !determines(dimension, other));
    // Sections count only where the labels alone do not tell the rows apart.
    const labels = others.filter(({ isSections }) => !isSections);
    return (
      toPanel(rows, dimension, labels) ??
      (labels.length < others.length ? toPanel(rows, dimension, others) : undefined) ??
      []
    );
  });
}

// A long list has a row for each country and year. Whether `World` is a total shows once it is laid out as a cross table,
// with a row for each country and the years side by side.
import { measureIndent } from '../labels/indent';
import { TotalWord } from '../words/totals';
import { createEvidence, type Evidence } from './evidence';
import { MAX_MEASURES } from './measures';
import { RowItem, type RowItems, saysOfWhich } from './row-items';
import { listRange, Series, spread } from './series';

const MAX_DIMENSIONS = 6;
const MIN_CATEGORIES = 3;
/** The share of the cross table's cells that the list must fill. */
const MIN_FILL = 0.6;

/** For each item, the number of its label among so many. */
interface Labels {
  ids: number[];
  size: number;
}

/** One label column, or the sections. */
interface Dimension extends Labels {
  /** For each item, its label's cell or -1. */
  cells: number[];
  isSections: boolean;
}

export interface Panel {
  rows: RowItems;
  /** Turns the evidence for a category into that for each of its rows in the list. */
  unfold: (evidence: Evidence) => Evidence[];
}

/** `column` is -1 for the sections. */
function readDimension({ table: { body }, items }: RowItems, column: number): Dimension {
  const cells: number[] = [];
  const ids: number[] = [];
  const numbers = new Map<string, number>();
  for (let item = 0, above = -1, id = 0; item < items.length; item++) {
    const { line, label, section } = items[item]!;
    let cell = column < 0 ? section : body.cellAt(line, column);
    // An outer label is often written only in the first row of its group.
    if (cell < 0 && label >= 0 && body.column(label) > column) cell = above;
    if (cell !== above || item === 0) {
      const key = cell < 0 ? '' : body.content(cell);
      id = numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
    }
    cells.push((above = cell));
    ids.push(id);
  }
  return { cells, ids, size: numbers.size, isSections: column < 0 };
}

/** Numbers the items by their labels in two dimensions at once. */
function cross(one: Labels, other: Labels): Labels {
  const numbers = new Map<number, number>();
  const renumber = (key: number): number => numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
  return { ids: one.ids.map((id, item) => renumber(id * other.size + other.ids[item]!)), size: numbers.size };
}

/** Whether each label of one dimension always comes with the same label of another, as a country does with its code. */
function determines(dimension: Dimension, other: Dimension): boolean {
  const seen = new Array<number | undefined>(dimension.size);
  for (let item = 0; item < dimension.ids.length && other.size <= dimension.size; item++)
    if ((seen[dimension.ids[item]!] ??= other.ids[item]!) !== other.ids[item]) return false;
  return other.size <= dimension.size;
}

function toPanel(rows: RowItems, dimension: Dimension, others: Labels[]): Panel | undefined {
  const { table, items, series, words } = rows;
  const { body } = table;
  // A dimension with many labels leaves the cross table too empty.
  if (others.length === 0 || others.some(({ size }) => items.length < MIN_FILL * size * dimension.size))
    return undefined;
  const groups = others.reduce(cross);
  if (groups.size < 2 || items.length < MIN_FILL * groups.size * dimension.size) return undefined;
  const places = new Int32Array(dimension.size * groups.size).fill(-1);
  const firsts: number[] = [];
  for (let item = 0; item < items.length; item++) {
    const category = dimension.ids[item]!;
    const place = category * groups.size + groups.ids[item]!;
    if (places[place]! >= 0) return undefined;
    places[place] = item;
    firsts[category] ??= item;
  }
  const itemAt = (category: number, group: number): number => places[category * groups.size + group]!;

  const categories = firsts.map((first): RowItem => {
    const item = items[first]!;
    const label = dimension.cells[first]!;
    const category = Object.assign(new RowItem(item.line, item.row, item.style), item);
    if (label !== item.label && label >= 0) {
      category.depth = category.indent = measureIndent(body.grid, label);
      category.isLabelMinor = false;
      category.saysOfWhich = saysOfWhich(table, label);
    }
    category.label = category.wordCell = label;
    category.word = label >= 0 ? words.find(label) : TotalWord.None;
    category.textCount = 1;
    category.isEntry &&= item.isPosting || (label >= 0 && body.typeOf(label) === 'period');
    category.isUnderTotal = false;
    category.isLabelBold = label >= 0 && body.style(label).bold;
    category.followsSection = first === 0;
    category.followsBreak &&= first === 0 || (label !== item.label && !dimension.isSections);
    return category;
  });
  const measures = spread(listRange(0, groups.size * series.measureCount - 1), MAX_MEASURES);
  const exempt = listRange(0, measures.length - 1).filter((at) =>
    series.exempt.includes(measures[at]! % series.measureCount),
  );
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
      return item >= 0 && parts.length > 0
        ? [createEvidence(item, evidence.relation, parts, evidence.bits, evidence.clues)]
        : [];
    });
  return { rows: { table, items: categories, series: crossed, columns: [], words }, unfold };
}

/** The list as a cross table, once for each label column that can give its rows. */
export function listPanels(rows: RowItems): Panel[] {
  const { items, table } = rows;
  if (table.cells.headerColumns + Number(items.at(-1)!.section >= 0) < 2) return [];
  const dimensions = listRange(-1, Math.min(table.cells.headerColumns, MAX_DIMENSIONS) - 1)
    .map((column) => readDimension(rows, column))
    .filter(({ size }) => size > 1);
  return dimensions.flatMap((dimension) => {
    if (dimension.size < MIN_CATEGORIES || dimension.size > items.length / 1.5) return [];
    const others = dimensions.filter((other) => other !== dimension && !determines(dimension, other));
    // Sections count only where the labels alone do not tell the rows apart.
    const labels = others.filter(({ isSections }) => !isSections);
    return (
      toPanel(rows, dimension, labels) ??
      (labels.length < others.length ? toPanel(rows, dimension, others) : undefined) ??
      []
    );
  });
}

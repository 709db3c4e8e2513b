import { CellKind, FactReader, type Table } from '@eparse/core/internal';
import { entryOf } from '../collections';
import { hashNumber, hashText, levelOf } from '../figures';
import { cornerOf, namedFields } from '../labels/captions';
import { labelKey, timeless, wordsOf } from '../labels/keys';

/** Of a large table, only the labels and figures with the smallest hashes are kept. Equal tables keep the same ones. */
const MAX_LABELS = 256;
const MAX_PRINTS = 96;
const MAX_NAMING_HEADERS = 3;

/** What is kept of each table to sort it into a family. Its size does not grow with the table's. */
export interface Outline {
  sheet: string;
  /** The key of its sheet's name without the period. */
  sheetKey: string;
  /** Its first headers, to name a family that has nothing better. */
  headers: string;
  /** Without its period. A table that has none takes that of the table above it. */
  title: string;
  hasOwnTitle: boolean;
  titleWords: Set<string>;
  corner: string;
  fields: Map<string, string>;
  /** For the hash of each row's and column's label, the mean level of its figures. NaN where it has none. */
  labels: Map<number, number>;
  columns: Set<number>;
  /** Hashes of its figures, each with its period. */
  prints: Set<number>;
  /** Sorted. */
  periods: string[];
  hasFacts: boolean;
  /** The same for tables with the same content. */
  digest: string;
}

const smallest = (hashes: Iterable<number>, count: number): number[] => [
  ...Int32Array.from(hashes).sort().subarray(0, count),
];

const hashLabels = (steps: readonly string[]): number[] =>
  steps
    .map(labelKey)
    .filter(Boolean)
    .map((key) => hashText(key));

/** The mean of the levels that were added. */
class Level {
  sum = 0;
  count = 0;

  add(sum: number, count: number): void {
    this.sum += sum;
    this.count += count;
  }
}

function readFigures(table: Table): Pick<Outline, 'labels' | 'columns' | 'prints' | 'periods' | 'hasFacts'> {
  const reader = new FactReader(table.data);
  const labels = new Map<number, Level>();
  const note = (steps: readonly string[], { sum, count }: Level): void => {
    for (const label of hashLabels(steps)) entryOf(labels, label, () => new Level()).add(sum, count);
  };
  const columnLevels = table.columns.map(() => new Level());
  const periodSeeds = new Map<number, number>();
  const prints: number[] = [];
  const above = new Float64Array(table.width);
  for (let row = table.headerRows; row < table.height; row++) {
    const { isFact, values, periodIds } = reader.read(row);
    const rowLevel = new Level();
    for (let column = 0; column < isFact.length; column++) {
      if (!isFact[column]) continue;
      const [id, value] = [periodIds[column]!, values[column]!];
      const seed = entryOf(periodSeeds, id, () => hashText(reader.periods[id]!.period ?? ''));
      if (!value) continue;
      // Any two tables may number their rows.
      if (value !== above[column]! + 1) prints.push(hashNumber(value, seed));
      above[column] = value;
      rowLevel.add(levelOf(value), 1);
      columnLevels[column]!.add(levelOf(value), 1);
    }
    note(reader.rowSteps(row), rowLevel);
  }
  const headers = table.columns.map(({ role }, column) => (role === 'label' ? [] : reader.columnSteps(column)));
  headers.forEach((steps, column) => note(steps, columnLevels[column]!));
  const meanOf = ({ sum, count }: Level): number => sum / count;
  return {
    labels: new Map(smallest(labels.keys(), MAX_LABELS).map((label) => [label, meanOf(labels.get(label)!)])),
    columns: new Set(smallest(new Set(headers.flatMap(hashLabels)), MAX_LABELS)),
    prints: new Set(smallest(prints, MAX_PRINTS)),
    periods: [...new Set([...periodSeeds.keys()].flatMap((id) => reader.periods[id]!.period ?? []))].sort(),
    hasFacts: periodSeeds.size > 0 || reader.fieldFacts().length > 0,
  };
}

/** Two hashes side by side: a file that is taken for a copy is left out, so chance must play no part. */
function digestOf(table: Table): string {
  const captions = JSON.stringify([table.title, table.notes, table.width]);
  const hashes = [hashText(captions), hashText(captions, 1)];
  const reader = table.reader();
  for (let row = 0; row < table.height; row++) {
    const { kinds, numbers } = reader.read(row);
    for (let column = 0; column < kinds.length; column++) {
      const kind = kinds[column];
      const cell =
        kind === CellKind.Text ? hashText(reader.text(column)) : kind === CellKind.Blank ? NaN : numbers[column]!;
      hashes[0] = hashNumber(cell, hashes[0]!);
      hashes[1] = hashNumber(cell, hashes[1]!);
    }
  }
  return hashes.join();
}

/** `above` is the outline of the file's previous table. */
export function outlineTable(table: Table, above?: Outline): Outline {
  const ownTitle = timeless(table.title ?? '');
  const valueColumns = table.columns.filter(({ role }) => role !== 'label');
  const title = ownTitle || (above?.sheet === table.sheet ? above.title : '');
  return {
    sheet: table.sheet,
    sheetKey: labelKey(timeless(table.sheet)),
    headers: [...new Set(valueColumns.slice(0, MAX_NAMING_HEADERS).map(({ name }) => timeless(name)))]
      .filter(Boolean)
      .join(', '),
    title,
    hasOwnTitle: ownTitle !== '',
    titleWords: new Set(wordsOf(title)),
    corner: cornerOf(table),
    fields: namedFields(table),
    ...readFigures(table),
    digest: digestOf(table),
  };
}

import type { Caption, LooseText, Table } from '@eparse/core/internal';
import { type Area, parseArea } from '@eparse/workbook';

/** A title, or cells of other text that stand side by side, such as a label and its value. */
export interface Run {
  first: string;
  last: string;
  text: string;
  isTitle: boolean;
  hiddenRanges: string[];
}

/** A table between the captions that are read before it and after it. */
export interface Section {
  before: Run[];
  table: Table;
  after: Run[];
}

const parseAddress = (address: string): Area => parseArea(address)!;

function compareAddresses(a: string, b: string): number {
  const [first, second] = [parseAddress(a), parseAddress(b)];
  return first.top - second.top || first.left - second.left;
}

function isNextTo(left: string, right: string): boolean {
  const [first, second] = [parseAddress(left), parseAddress(right)];
  return first.top === second.top && first.left + 1 === second.left;
}

function groupIntoRuns(cells: (LooseText | Caption)[]): Run[] {
  const runs: Run[] = [];
  for (const cell of cells) {
    const { address, text } = cell;
    const isTitle = 'role' in cell && cell.role === 'title';
    const run = runs.at(-1);
    if (run && !run.isTitle && !isTitle && isNextTo(run.last, address)) {
      run.last = address;
      run.text += `\t${text}`;
    } else runs.push({ first: address, last: address, text, isTitle, hiddenRanges: [] });
    if (cell.hidden) runs.at(-1)!.hiddenRanges.push(address);
  }
  return runs;
}

function toSection(table: Table): Section {
  const captions = groupIntoRuns(table.data.captions.toSorted((a, b) => compareAddresses(a.address, b.address)));
  const isBefore = ({ first }: Run): boolean => compareAddresses(first, table.range) < 0;
  return { before: captions.filter(isBefore), table, after: captions.filter((caption) => !isBefore(caption)) };
}

/** A sheet from top to bottom. A table stays with its title and notes, even where another stands beside it. */
export function* inReadingOrder(tables: Table[], looseText: LooseText[]): Generator<Section | Run> {
  const runs = groupIntoRuns(looseText);
  let next = 0;
  for (const section of tables.map(toSection)) {
    const start = section.before[0]?.first ?? section.table.range;
    while (next < runs.length && compareAddresses(runs[next]!.first, start) < 0) yield runs[next++]!;
    yield section;
  }
  yield* runs.slice(next);
}

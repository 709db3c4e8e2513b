import type { Caption, LooseText, Table } from '@eparse/core';
import { type Area, parseArea } from '@eparse/workbook';

/** Cells of loose text that stand side by side, such as a label and its value. */
export interface LooseRun {
  first: string;
  last: string;
  texts: string[];
}

/** A table between the captions that are read before it and after it. */
export interface Section {
  before: Caption[];
  table: Table;
  after: Caption[];
}

const placeOf = (address: string): Area => parseArea(address)!;

function compareAddresses(a: string, b: string): number {
  const [first, second] = [placeOf(a), placeOf(b)];
  return first.top - second.top || first.left - second.left;
}

function runsOf(cells: LooseText[]): LooseRun[] {
  const runs: LooseRun[] = [];
  let previous: Area | undefined;
  for (const { address, text } of cells) {
    const place = placeOf(address);
    if (previous?.top === place.top && previous.left === place.left - 1) {
      runs.at(-1)!.last = address;
      runs.at(-1)!.texts.push(text);
    } else runs.push({ first: address, last: address, texts: [text] });
    previous = place;
  }
  return runs;
}

function sectionOf(table: Table): Section {
  const captions = table.data.captions.toSorted((a, b) => compareAddresses(a.address, b.address));
  const isBefore = ({ address }: Caption): boolean => compareAddresses(address, table.range) < 0;
  return { before: captions.filter(isBefore), table, after: captions.filter((caption) => !isBefore(caption)) };
}

/** A sheet from top to bottom. A table stays with its title and notes, even where another stands beside it. */
export function* inReadingOrder(tables: Table[], looseText: LooseText[]): Generator<Section | LooseRun> {
  const runs = runsOf(looseText);
  let next = 0;
  for (const section of tables.map(sectionOf)) {
    const start = section.before[0]?.address ?? section.table.range;
    while (next < runs.length && compareAddresses(runs[next]!.first, start) < 0) yield runs[next++]!;
    yield section;
  }
  yield* runs.slice(next);
}

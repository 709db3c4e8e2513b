import type { Area, Grid, Sheet, Value } from '@eparse/workbook';
import { isNumbered } from '../../cell-text/wording';
import { isMasthead, isTableNumber, soundsLikeTitle, startsWithTableNumber, withoutContinued } from '../words/captions';
import { findFields } from './fields';
import { assignCells, listLooseCells, type LooseCell } from './loose-cells';
import { collectHeaderStems, findElderSiblings, passMarginLines } from './siblings';
import { chooseTitle } from './title';

export interface TableCaptions {
  /** More than one where the title is broken over several cells. */
  title: LooseCell[];
  /** In reading order. */
  notes: LooseCell[];
  fields: Record<string, Value>;
  /** The heading that the table shares with the one before it. Its cells belong to the first table under it. */
  shared?: Heading;
}

export interface Heading {
  /** The title over tables whose own titles only tell them apart. */
  title: LooseCell[];
  /** For a table with no title, that of the one before it. */
  sibling: LooseCell[];
  lines: LooseCell[];
}

export const NO_CAPTIONS: TableCaptions = { title: [], notes: [], fields: {} };

/** The heading of a sheet stands in its first rows. */
const HEADING_ROWS = 4;

/** A chart's figures often stand far to the right of it, and of its heading. */
function findSheetHeading(unclaimed: LooseCell[], table: Area): LooseCell[] {
  const heading = unclaimed.filter(({ top, type }) => top < HEADING_ROWS && top <= table.top && type === 'word');
  return heading.some(({ text, style }) => style.bold || isNumbered(text)) ? heading : [];
}

function toCaptions(grid: Grid, table: Area, own: LooseCell[], title: LooseCell[]): TableCaptions {
  const notes = own.filter((cell) => !title.includes(cell));
  // `Month: March` alone above a table is its title and a field as well.
  const withFields = own.filter((cell) => !title.includes(cell) || (!cell.style.bold && cell.text.length <= 40));
  return { title, notes, fields: findFields(grid, withFields, table.top) };
}

/** The line that stands over a table as `title` stands over its sibling: in the same type, and as far above. */
function findCounterpart(own: LooseCell[], table: Area, title: LooseCell, sibling: Area): LooseCell | undefined {
  return own.find(
    ({ top, style, text }) =>
      text !== title.text &&
      table.top - top === sibling.top - title.top &&
      style.bold === title.style.bold &&
      style.fontSize === title.style.fontSize,
  );
}

/** Whether a line is the title of several tables, which the line nearer to each only tells apart. */
const outranks = (heading: LooseCell, { text, style }: LooseCell): boolean =>
  (heading.style.fontSize > style.fontSize ||
    (heading.style.bold && !style.bold) ||
    isNumbered(heading.text) ||
    (heading.style === style && (soundsLikeTitle(heading.text) || / (?:\p{Ll}|\d{4})/u.test(heading.text)))) &&
  !isMasthead(heading.text) &&
  !isNumbered(text) &&
  !startsWithTableNumber(text) &&
  !soundsLikeTitle(text);

/** A table with no title shares all that heads its elder. One with a title shares what stands above the elder's. */
function shareHeading(own: TableCaptions, elder: TableCaptions, { top }: Area): Heading {
  const hasTitle = own.title.length > 0;
  if (elder.shared && (hasTitle || elder.title.length === 0))
    return hasTitle ? { ...elder.shared, sibling: [] } : elder.shared;
  const end = hasTitle ? (elder.title[0]?.top ?? 0) : top;
  return {
    title: elder.shared?.title ?? [],
    sibling: hasTitle ? [] : elder.title,
    lines: [...(elder.shared?.lines ?? []), ...elder.notes.filter((note) => note.top < end)],
  };
}

/** The title, notes and fields of each table. The cells in the `otherwiseTaken` areas are none of those. */
export function findCaptions(sheet: Sheet, tables: Area[], otherwiseTaken: Area[] = []): TableCaptions[] {
  const { grid } = sheet;
  const cells = tables.length > 0 ? listLooseCells(sheet, [...tables, ...otherwiseTaken]) : [];
  if (cells.length === 0) return tables.map(() => NO_CAPTIONS);
  const assigned = assignCells(tables, cells);
  const isSetOff = (table: Area): boolean => !assigned.get(table)!.some(({ bottom }) => bottom === table.top - 1);
  const elders = findElderSiblings(grid, tables, isSetOff);
  passMarginLines(assigned, elders);
  const findTitle = (table: Area, candidates: LooseCell[]): LooseCell[] =>
    chooseTitle(candidates, tables.length > 1, candidates.length > 1 ? collectHeaderStems(grid, table) : new Set());
  const captions = new Map<Area, TableCaptions>();
  for (const table of tables) {
    let own = assigned.get(table)!;
    let title = findTitle(
      table,
      own.filter(({ top }) => top < table.top),
    );
    if (title.length === 0 && tables.length === 1) {
      const heading = findSheetHeading(assigned.get(undefined)!, table);
      title = findTitle(table, heading);
      if (title.length > 0) own = [...heading, ...own].sort((a, b) => a.cell - b.cell);
    }
    captions.set(table, toCaptions(grid, table, own, title));
  }
  for (const [table, elder] of elders) {
    const own = captions.get(table)!;
    // `Table 4 (continued)` says no more than the title of its first part does.
    if (own.title.some(({ text }) => text !== withoutContinued(text) && isTableNumber(withoutContinued(text)))) {
      own.notes.unshift(...own.title);
      own.title = [];
    }
    if (own.title[0] && !captions.get(elder)!.shared) {
      const above = assigned.get(elder)!.filter(({ top }) => top < elder.top);
      const subtitle = findCounterpart(above, elder, own.title[0], table);
      const lines = above.filter(({ top }) => subtitle && top < subtitle.top);
      const title = findTitle(elder, lines);
      if (subtitle && title[0] && outranks(title[0], subtitle) && findTitle(elder, [subtitle]).length > 0) {
        const split = toCaptions(grid, elder, assigned.get(elder)!, [subtitle]);
        split.shared = { title, sibling: [], lines: lines.filter((line) => !title.includes(line)) };
        captions.set(elder, split);
      }
    }
    own.shared = shareHeading(own, captions.get(elder)!, elder);
  }
  return tables.map((table) => captions.get(table)!);
}

// Step 8. Each text outside the tables goes to the table that it stands next to, as its title or as a note.
import { type Area, forEachCell, holdsText, type Position, styleOf } from '@eparse/workbook';
import type { FoundTable } from '../detector';
import type { Ink } from './ink';
import { isRemark, lengthOf, startsNote, wordsOf } from './roles';

const TALLEST_GAP = 3;
/** A caption may start so many columns left of its table. */
const WIDEST_MARGIN = 2;

interface Text extends Area {
  id: number;
}

/** A table that a text could belong to, and the blank rows between the text and that table or its other captions. */
interface Claim {
  table: FoundTable;
  gap: number;
  /** The tallest gap on the way to the table. */
  widest: number;
}

function looseCells({ grid, merges }: Ink, tables: FoundTable[]): Text[] {
  const { rows, starts, columns } = grid;
  const isTaken = new Uint8Array(columns.length);
  for (const { area } of tables) forEachCell(grid, area, (cell) => (isTaken[cell] = 1));
  const texts: Text[] = [];
  for (let id = isTaken.indexOf(0), line = 0; id >= 0; id = isTaken.indexOf(0, id + 1)) {
    while (starts[line + 1]! <= id) line++;
    const [top, left] = [rows[line]!, columns[id]!];
    texts.push({ top, left, bottom: top, right: left, ...merges.get(id), id });
  }
  return texts;
}

/** Sweeps down the sheet (1) or up it (-1). Each table claims the texts that follow it closely in its columns. */
function claim(tables: FoundTable[], texts: Text[], direction: 1 | -1): Map<Text, Claim> {
  const start = (area: Area): number => (direction === 1 ? area.top : -area.bottom);
  const end = (area: Area): number => (direction === 1 ? area.bottom : -area.top);
  const items = [
    ...tables.map((table) => ({ area: table.area, table })),
    ...texts.map((area) => ({ area, table: undefined })),
  ];
  const owners = new Map<number, { table: FoundTable; reach: number; gap: number; widest: number }>();
  const claims = new Map<Text, Claim>();
  for (const { area, table } of items.sort((a, b) => start(a.area) - start(b.area))) {
    if (table) {
      const owner = { table, reach: end(area), gap: 0, widest: 0 };
      for (let column = area.left; column <= area.right; column++) owners.set(column, owner);
      continue;
    }
    for (let column = area.left; column <= area.left + WIDEST_MARGIN; column++) {
      const owner = owners.get(column);
      if (!owner || start(area) <= end(owner.table.area) || start(area) - owner.reach - 1 > TALLEST_GAP) continue;
      if (start(area) > owner.reach) owner.gap = start(area) - owner.reach - 1;
      owner.widest = Math.max(owner.widest, owner.gap);
      owner.reach = Math.max(owner.reach, end(area));
      claims.set(area, { table: owner.table, gap: owner.gap, widest: owner.widest });
      break;
    }
  }
  return claims;
}

/** The line that best names a table: prominent, alone in its row, not a remark, and near. */
function chooseTitle({ grid }: Ink, texts: Text[]): Text | undefined {
  let best: { text: Text; score: number } | undefined;
  let blocksAway = 0;
  for (let index = texts.length - 1; index >= 0; index--) {
    const [text, before, after] = [texts[index]!, texts[index - 1], texts[index + 1]];
    if (after && after.top > text.bottom + 1) blocksAway++;
    const words = wordsOf(grid, text.id);
    const { bold, fontSize } = styleOf(grid, text.id);
    const isPaired = before?.top === text.top || after?.top === text.top;
    if (!holdsText(grid.kinds[text.id]!) || (isPaired && lengthOf(words) < 30)) continue;
    const isNumbered = /^\p{L}+\.?\s?[\p{Lu}]*\d[\w.-]*\s*[.:–—-]\s/u.test(words);
    const isAside = /^[([（].*[)\]）]$/s.test(words) || (!isNumbered && startsNote(words));
    const score =
      (bold ? 3 : 0) +
      (isNumbered ? 3 : 0) -
      (isAside ? 2.5 : 0) -
      (isRemark(words) ? 0.5 : 0) -
      (isPaired ? 1 : 0) -
      2 * blocksAway +
      fontSize / 100;
    if (!best || score >= best.score) best = { text, score };
  }
  return best?.text;
}

const positionOf = ({ top, left }: Text): Position => ({ row: top, column: left });

/** Gives the tables their titles and notes. No cell goes to two tables. */
export function withCaptions(ink: Ink, tables: FoundTable[]): FoundTable[] {
  const texts = looseCells(ink, tables);
  if (texts.length === 0) return tables;
  const [fromAbove, fromBelow] = [claim(tables, texts, 1), claim(tables, texts, -1)];
  const captions = new Map(tables.map((table) => [table, [] as Text[]]));
  for (const text of texts) {
    const [upper, lower] = [fromAbove.get(text), fromBelow.get(text)];
    const isNote = startsNote(wordsOf(ink.grid, text.id)) && !styleOf(ink.grid, text.id).bold;
    const staysUp = upper && (!lower || upper.widest < lower.widest || (upper.widest === lower.widest && isNote));
    const owner = staysUp ? upper : lower;
    if (owner) captions.get(owner.table)!.push(text);
  }
  return tables.map((table) => {
    const own = captions.get(table)!;
    const title = chooseTitle(
      ink,
      own.filter(({ top }) => top < table.area.top),
    );
    return { ...table, title: title && positionOf(title), notes: own.filter((text) => text !== title).map(positionOf) };
  });
}

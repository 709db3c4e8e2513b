// Only what a reader sees as content counts: a cell of spaces is blank, and so is a line that someone typed as a rule.
import { type Area, CellKind, forEachCell, type Grid, textOf } from '@eparse/workbook';

const INVISIBLE = /^[\s\u200b]*$|^\s*[-_=─═—]{5,}\s*$/;

/** The bytes that such a text consists of in UTF-8, which spares decoding nearly all others. */
const INVISIBLE_BYTES = new Uint8Array(256).fill(1, 0, 33).fill(1, 128);
for (const character of '-_=') INVISIBLE_BYTES[character.charCodeAt(0)] = 1;
const FIRST_BYTES = INVISIBLE_BYTES.slice().fill(0, 128);
for (const character of '\u00a0\u2003\u3000') FIRST_BYTES[new TextEncoder().encode(character)[0]!] = 1;

function mayBeInvisible({ bytes, offsets }: Grid['texts'], text: number): boolean {
  const end = offsets[text + 1]!;
  let next = offsets[text]!;
  if (!FIRST_BYTES[bytes[next]!]) return false;
  // `-` and `--` stand for missing figures, and there are many of them.
  if (bytes[next] === 45 && end - next < '-----'.length) return false;
  while (next < end && INVISIBLE_BYTES[bytes[next]!]) next++;
  return next === end;
}

function findInvisibleCells(grid: Grid): number[] {
  const { kinds, values, texts } = grid;
  // A large sheet has fewer texts than cells, and seldom an invisible one.
  if (texts.count < kinds.length) {
    let text = 0;
    while (text < texts.count && !mayBeInvisible(texts, text)) text++;
    if (text === texts.count) return [];
  }
  const cells: number[] = [];
  let lastInvisible = -1;
  for (let cell = 0; cell < kinds.length; cell++) {
    if (kinds[cell] !== CellKind.Text) continue;
    const text = values[cell]!;
    if (text !== lastInvisible && !(mayBeInvisible(texts, text) && INVISIBLE.test(textOf(grid, cell)))) continue;
    lastInvisible = text;
    cells.push(cell);
  }
  return cells;
}

function withoutCells(grid: Grid, isLeftOut: Uint8Array): Grid {
  const rows = grid.rows.slice();
  const starts = grid.starts.slice();
  const columns = grid.columns.slice();
  const kinds = grid.kinds.slice();
  const values = grid.values.slice();
  const styleNumbers = grid.styleNumbers.slice();
  let lines = 0;
  let cells = 0;
  let left = Infinity;
  let right = 0;
  for (let line = 0; line < grid.rows.length; line++) {
    for (let cell = grid.starts[line]!; cell < grid.starts[line + 1]!; cell++) {
      if (isLeftOut[cell]) continue;
      columns[cells] = columns[cell]!;
      kinds[cells] = kinds[cell]!;
      values[cells] = values[cell]!;
      styleNumbers[cells++] = styleNumbers[cell]!;
    }
    if (cells === starts[lines]) continue;
    left = Math.min(left, columns[starts[lines]!]!);
    right = Math.max(right, columns[cells - 1]!);
    rows[lines] = rows[line]!;
    starts[++lines] = cells;
  }
  return {
    rows: rows.subarray(0, lines),
    starts: starts.subarray(0, lines + 1),
    columns: columns.subarray(0, cells),
    kinds: kinds.subarray(0, cells),
    values: values.subarray(0, cells),
    styleNumbers: styleNumbers.subarray(0, cells),
    styles: grid.styles,
    texts: grid.texts,
    bounds: lines > 0 ? { top: rows[0]!, left, bottom: rows[lines - 1]!, right } : null,
  };
}

/** A grid without its invisible cells and those in the `taken` areas. */
export function visibleGrid(grid: Grid, taken: Area[]): Grid {
  const invisible = findInvisibleCells(grid);
  if (invisible.length + taken.length === 0) return grid;
  const isLeftOut = new Uint8Array(grid.kinds.length);
  for (const cell of invisible) isLeftOut[cell] = 1;
  for (const area of taken) forEachCell(grid, area, (cell) => (isLeftOut[cell] = 1));
  return withoutCells(grid, isLeftOut);
}

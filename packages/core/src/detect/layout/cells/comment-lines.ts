// A text file's comments and banners are cut into cells by their own commas, so that they look like a header or a record.
import { type Area, CellKind, type Grid, LAST_INDEX, textOf } from '@eparse/workbook/internal';
import { getGridTypes } from '../../../cell-text/grid-types';
import { SAMPLE_ROWS } from '../thresholds';

/** `# note`, `// note`, `% note` or `-- note`. A `#` alone names a column of numbers. */
const COMMENT = /^(?:#+|\/\/|[%!;] |-- )\s*[^\s#]/;

/** A line's cells from the first column on. Any value but a text is undefined. */
function readTexts(grid: Grid, line: number): (string | undefined)[] {
  const first = grid.starts[line]!;
  if (grid.columns[first] !== 0) return [];
  const kinds = [...grid.kinds.subarray(first, grid.starts[line + 1])];
  return kinds.map((kind, place) => (kind === CellKind.Text ? textOf(grid, first + place) : undefined));
}

const countCells = ({ starts }: Grid, line: number): number => starts[line + 1]! - starts[line]!;

function holdsFigure(grid: Grid, line: number): boolean {
  const types = getGridTypes(grid);
  for (let cell = grid.starts[line]!; cell < grid.starts[line + 1]!; cell++)
    if (types.type(cell) === 'figure') return true;
  return false;
}

const isComment = (grid: Grid, line: number): boolean => COMMENT.test(readTexts(grid, line)[0] ?? '');

/** Whether each cell but the first starts with the space that follows a comma in a sentence. A number has lost it. */
const isSpaced = (texts: (string | undefined)[]): boolean =>
  texts[1] !== undefined && texts.slice(1).every((text) => text === undefined || /^ \S/.test(text));

/**
 *     Made by Tool (trial        | unregistered)
 *     Stock of the north depot   | printed by night
 */
function isCutSentence(grid: Grid, line: number): boolean {
  const texts = readTexts(grid, line);
  const [first, second] = texts;
  if (first === undefined || texts.length < 2 || grid.columns[grid.starts[line + 1]! - 1] !== texts.length - 1)
    return false;
  const splitsBracket = first.lastIndexOf('(') > first.lastIndexOf(')') && texts.at(-1)?.endsWith(')') === true;
  const runsOn = /^\p{Lu}\S*(?: \S+){3}/u.test(first) && /^ ?\p{Ll}+ \S/u.test(second ?? '');
  return splitsBracket || runsOn || isSpaced(texts);
}

/** Whether the line `last` is the table's own header, although it looks like a comment or a sentence. */
function isHeader(grid: Grid, last: number): boolean {
  const next = last + 1;
  if (countCells(grid, last) === 1) return false;
  if (countCells(grid, last) !== countCells(grid, next)) return holdsFigure(grid, next) && !isComment(grid, last);
  const isFirstSpaced = isSpaced(readTexts(grid, last)) && !isSpaced(readTexts(grid, next));
  return holdsFigure(grid, next) || !(isFirstSpaced || holdsFigure(grid, next + 1));
}

/** The lines before the header. A file that has a space after every comma has no sentences to tell by it. */
function listLeadingLines(grid: Grid): number[] {
  const lastLine = grid.rows.length - 1;
  const isAlwaysSpaced = readTexts(grid, lastLine).some((text, place) => place > 0 && text?.startsWith(' '));
  const isText = (line: number): boolean => isComment(grid, line) || (!isAlwaysSpaced && isCutSentence(grid, line));
  const lines: number[] = [];
  for (let line = 0; line < lastLine && line < lines.length + SAMPLE_ROWS; line++) {
    if (isText(line)) lines.push(line);
    else if (countCells(grid, line) > 1) {
      if (lines.at(-1) === line - 1 && isHeader(grid, line - 1)) lines.pop();
      // Many records may start with a `#`, as ranks and colours do. Comments end in a header.
      return holdsFigure(grid, line) ? lines.filter((other) => readTexts(grid, other)[0]!.startsWith('# ')) : lines;
    }
  }
  return [];
}

/** The comments at the end of a file. Their mark is followed by a space and a word, as that of `#1` or `#N/A` is not. */
function listTrailingLines(grid: Grid): number[] {
  const lines: number[] = [];
  for (let line = grid.rows.length - 1; line > 0; line--) {
    if (!/^(?:#|\/\/) \p{L}/u.test(readTexts(grid, line)[0] ?? '')) return isComment(grid, line) ? [] : lines;
    lines.push(line);
  }
  return [];
}

/** The rows of a text file's comments and banners, above its table and under it. */
export function findCommentLines(grid: Grid): Area[] {
  if (grid.rows.length < 3) return [];
  return [...listLeadingLines(grid), ...listTrailingLines(grid)].map((line) => {
    const row = grid.rows[line]!;
    return { top: row, left: 0, bottom: row, right: LAST_INDEX };
  });
}

import { eastAsianWidth } from 'get-east-asian-width';
import { type LineSplitter, looksLikeValue } from './space-separated';

const WIDE_GAP = /\S {2,}\S/;
/** The line under a header: `-----  ---`. */
const RULER = /^ *[-=]{2,}(?: +[-=]+)* *$/;
const MIN_LINES = 3;
const MAX_LINE_LENGTH = 4096;
/** The share of a table's lines that must fill two columns. */
const MIN_SPLIT_SHARE = 0.8;

/** Character positions, from `start` up to `end`, that are blank in every line of a table. */
interface Gutter {
  start: number;
  end: number;
}

/** The longest run of filled lines, less the titles and notes at its ends, which have no wide gap. */
function findTableLines(lines: string[]): string[] {
  let longest: string[] = [];
  let block: string[] = [];
  for (const line of [...lines, '']) {
    if (line.trim() !== '') block.push(line);
    else {
      const words = (each: string): number => each.trim().split(/ +/).length;
      const lastWide = block.findLast((each) => WIDE_GAP.test(each));
      // The widest values may leave only one space between them, as may a header.
      const isRow = (each: string): boolean =>
        WIDE_GAP.test(each) || (each.length === lastWide?.length && words(each) > 1);
      const table = block.slice(block.findIndex(isRow), block.findLastIndex(isRow) + 1);
      if (table.length > longest.length) longest = table;
      block = [];
    }
  }
  return longest;
}

function findGutters(lines: string[]): Gutter[] {
  const profile = new Array<string>(Math.max(...lines.map(({ length }) => length))).fill(' ');
  for (const line of lines) for (let at = 0; at < line.length; at++) if (line[at] !== ' ') profile[at] = 'x';
  const gaps = profile.join('').matchAll(/(?<=x) +(?=x)/g);
  return Array.from(gaps, ({ index, 0: gap }) => ({ start: index, end: index + gap.length }));
}

/** Single spaces line up by chance, as in `Room 101`. They separate columns where the header or a ruler agrees. */
function separatesColumns(gutters: Gutter[], index: number, [header = '', ...rows]: string[], ruler?: string): boolean {
  const { start, end } = gutters[index]!;
  if (ruler !== undefined && ruler.trim().includes(' ')) return ruler.slice(start, end).includes(' ');
  const left = (line: string): string => line.slice(gutters[index - 1]?.end ?? 0, start).trim();
  const right = (line: string): string => line.slice(end, gutters[index + 1]?.start).trim();
  if (end - start > 1) return true;
  const holdsValues = (side: (line: string) => string): boolean =>
    rows.some((line) => side(line) !== '') && rows.every((line) => side(line) === '' || looksLikeValue(side(line)));
  return right(header) !== '' && rows.some((line) => right(line) !== '') && (holdsValues(left) || holdsValues(right));
}

function findColumns(lines: string[]): { count: number; split: LineSplitter } | undefined {
  const table = findTableLines(lines);
  const rows = table.filter((line) => !RULER.test(line));
  // A header with a comma has that as its delimiter.
  if (rows.length < MIN_LINES || /\D,|,\D/.test(rows[0]!) || rows.some(({ length }) => length > MAX_LINE_LENGTH))
    return undefined;
  const ruler = table.find((line) => RULER.test(line));
  const gutters = findGutters(rows).filter((_, index, all) => separatesColumns(all, index, rows, ruler));
  const rowSet = new Set(rows);

  const splitLine = (line: string): string[] => {
    // A value beyond the sample may reach into a gutter, so each line is cut at a space of its own.
    const cuts = gutters.map(({ start, end }) => {
      const space = line.padEnd(end).indexOf(' ', start);
      return space < end ? space : -1;
    });
    if (cuts.includes(-1)) return line.trim().split(/ {2,}/);
    const fields = [0, ...cuts].map((from, index) => line.slice(from, cuts[index]).trim());
    const isProse = !WIDE_GAP.test(line) && !line.startsWith(' ') && !fields.some(looksLikeValue) && !rowSet.has(line);
    return isProse ? [line.trim()] : fields;
  };
  const splitRows = rows.filter((line) => splitLine(line).filter((field) => field !== '').length > 1);
  if (gutters.length === 0 || splitRows.length < MIN_SPLIT_SHARE * rows.length) return undefined;
  return { count: gutters.length + 1, split: (line) => (RULER.test(line) ? undefined : splitLine(line)) };
}

/** A noncharacter, which stands for the second half of a wide character. */
const SECOND_HALF = '\ufdd0';

/** A line with one position for each that it takes on an East Asian screen. */
const widen = (line: string): string =>
  line.replace(/[^ -~]/gu, (character) =>
    eastAsianWidth(character.codePointAt(0)!, { ambiguousAsWide: true }) > character.length
      ? character + SECOND_HALF
      : character,
  );

/** Recognises columns that are padded with spaces so as to line up, by characters or by their width on screen. */
export function guessFixedWidth(lines: string[]): LineSplitter | undefined {
  const byCharacters = findColumns(lines);
  const byWidth = lines.some((line) => /[\u3000-\uffff]/.test(line)) ? findColumns(lines.map(widen)) : undefined;
  if (!byWidth || (byCharacters && byCharacters.count > byWidth.count)) return byCharacters?.split;
  return (line, row) => byWidth.split(widen(line), row)?.map((field) => field.replaceAll(SECOND_HALF, '').trim());
}

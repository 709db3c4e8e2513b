import { displayWidth, printable, wrapWithin } from '@eparse/serializer/internal';
import type { SearchHit } from '@eparse/store';

const INDENT = '  ';
const GAP = '  ';
const MAX_LINES = 3;
/** A wider value, such as a sentence, gets lines of its own. */
const MAX_VALUE_WIDTH = 22;
/** Numbers are rounded to this many digits, so that 0.1 + 0.2 is shown as 0.3. */
const SIGNIFICANT_DIGITS = 12;
/** The labels get at least this many columns, however narrow the terminal is. */
const MIN_LABEL_WIDTH = 16;

const WHOLE_PARTS: Partial<Record<SearchHit['match'], string>> = {
  column: '(one of the column)',
  table: '(one of the table)',
};

export interface ListLayout {
  /** Infinity where lines are not wrapped. */
  width: number;
  /** Whether long texts are left uncut. */
  whole: boolean;
}

const toOneLine = (text: string): string => printable(text.replace(/\s+/g, ' ').trim());

const padEnd = (text: string, width: number): string => text + ' '.repeat(Math.max(0, width - displayWidth(text)));

function showValue({ value, number }: Pick<SearchHit, 'value' | 'number'>, whole: boolean): string {
  const isRounded = number !== null && !Number.isInteger(number) && !whole;
  return isRounded ? String(Number(number.toPrecision(SIGNIFICANT_DIGITS))) : value.replace(/ 00:00:00$/, '');
}

function formatValue(hit: SearchHit, { whole }: ListLayout): string {
  return toOneLine(showValue(hit, whole) + (hit.unit ? ` [${hit.unit}]` : ''));
}

const markHidden = (hidden: boolean | null | undefined): string => (hidden ? ' (hidden)' : '');

/** `2018: 7.3; 2019: 6.9`. */
export const formatRowValues = ({ values, hidden }: SearchHit, whole = true): string =>
  values
    .map(
      (cell) => (cell.c_path ? `${cell.c_path}: ` : '') + showValue(cell, whole) + markHidden(cell.hidden && !hidden),
    )
    .join('; ');

function formatLabels({ r_path, c_path, match, hidden }: SearchHit): string {
  return toOneLine(`${[r_path, c_path].filter(Boolean).join(' | ')} ${WHOLE_PARTS[match] ?? ''}${markHidden(hidden)}`);
}

/** Files of one name in two folders are told apart by their paths. */
function nameFile({ f_name, f_path }: SearchHit, hits: SearchHit[]): string {
  return f_path !== null && hits.some((other) => other.f_name === f_name && other.f_path !== f_path) ? f_path : f_name;
}

/** Hits for a person, best first: a table's title, file and sheet, and under them each cell, value and labels. */
export function formatHits(hits: SearchHit[], layout: ListLayout): string {
  const wrap = (text: string, indent: string): string[] => {
    const width = Math.max(MIN_LABEL_WIDTH, layout.width - indent.length);
    return wrapWithin(text, width, layout.whole ? Infinity : MAX_LINES).map((line) => indent + line);
  };

  function formatHeading(hit: SearchHit): string[] {
    const { title, sheet, note, missing } = hit;
    return [
      ...(title ? wrap(toOneLine(title), '') : []),
      ...wrap(toOneLine([nameFile(hit, hits), sheet].filter(Boolean).join(', ')), ''),
      ...(note ? wrap(`note: ${toOneLine(note)}`, INDENT) : []),
      ...(missing.length > 0 ? wrap(`without: ${toOneLine(missing.join(', '))}`, INDENT) : []),
    ];
  }

  function formatGroup(group: SearchHit[]): string[] {
    const values = group.map((hit) => formatValue(hit, layout));
    const addressWidth = group.reduce((widest, { excel_RC }) => Math.max(widest, excel_RC.length), 0);
    const valueWidth = values
      .map(displayWidth)
      .reduce((widest, width) => (width > widest && width <= MAX_VALUE_WIDTH ? width : widest), 0);
    return group.flatMap((hit, index) => {
      const [value, labels] = [values[index]!, formatLabels(hit)];
      const address = INDENT + padEnd(printable(hit.excel_RC), addressWidth) + GAP;
      const isShort = displayWidth(value) <= MAX_VALUE_WIDTH;
      const start = isShort ? address + padEnd(value, valueWidth) + GAP : address;
      const indent = ' '.repeat(displayWidth(start));
      const texts = isShort ? [labels] : [value, labels].filter(Boolean);
      // A question may give several hits in one row.
      const inRow = formatRowValues(hit, layout.whole);
      const isNew =
        hit.values.length > 1 &&
        !group.slice(0, index).some(({ values }) => values[0]?.excel_RC === hit.values[0]!.excel_RC);
      if (isNew) texts.push(toOneLine(`(${inRow})`));
      const [first, ...others] = texts.flatMap((text) => wrap(text, indent));
      return [(start + first!.slice(indent.length)).trimEnd(), ...others];
    });
  }

  const groups: { heading: string; hits: SearchHit[] }[] = [];
  for (const hit of hits) {
    const heading = formatHeading(hit).join('\n');
    if (groups.at(-1)?.heading === heading) groups.at(-1)!.hits.push(hit);
    else groups.push({ heading, hits: [hit] });
  }
  return groups.map((group) => `${group.heading}\n${formatGroup(group.hits).join('\n')}\n`).join('\n');
}

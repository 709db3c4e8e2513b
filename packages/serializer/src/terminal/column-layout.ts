import type { Value } from '@eparse/core';
import { printable } from './printable';
import { cutTo, displayWidth } from './width';
import { wrapWithin } from './wrap';

const GAP = '  ';
/** Text is cut to this width even where there is room. */
const MAX_TEXT_WIDTH = 60;
/** To make room, text is cut down to this width, and no further. */
const MIN_TEXT_WIDTH = 14;
/** On a terminal, text that does not fit its column goes on in further lines. */
const MAX_LINES = 6;

interface Cell {
  text: string;
  width: number;
}

interface LaidOutColumn {
  index: number;
  width: number;
  /** A number or a date that is cut would mislead, so none is. */
  minWidth: number;
  alignsRight: boolean;
}

export interface Fit {
  width?: number;
  whole?: boolean;
}

const DATE_OR_NUMBER = /^[\d:.T +e-]{1,26}$/;

function printCell(value: Value, whole: boolean): Cell {
  // Fifteen digits are what a spreadsheet shows: 0.3, not 0.30000000000000004.
  const isRounded = !whole && typeof value === 'number' && !Number.isInteger(value);
  const text = printable(String(isRounded ? Number(value.toPrecision(15)) : (value ?? '')));
  return { text, width: displayWidth(text) };
}

const totalWidth = (columns: LaidOutColumn[], cap: number): number =>
  columns.reduce((sum, column) => sum + cappedWidth(column, cap) + GAP.length, -GAP.length);

const cappedWidth = ({ width, minWidth }: LaidOutColumn, cap: number): number =>
  Math.min(width, Math.max(cap, minWidth));

/** Lines up rows under a header. Measure every row, then `fit`, then ask for lines. */
export class ColumnLayout {
  private columns: LaidOutColumn[];
  private readonly whole: boolean;
  private readonly room: number;

  /** `header` has a list of lines for each column. */
  constructor(
    private readonly header: string[][],
    { whole = false, width = Infinity }: Fit,
  ) {
    this.whole = whole;
    this.room = width;
    this.columns = header.map((lines, index) => ({
      index,
      width: Math.max(1, ...lines.map((line) => printCell(line, whole).width)),
      minWidth: 0,
      alignsRight: false,
    }));
  }

  measure(values: Value[]): void {
    for (const column of this.columns) {
      const value = values[column.index] ?? null;
      const { text, width } = printCell(value, this.whole);
      column.width = Math.max(column.width, width);
      if (DATE_OR_NUMBER.test(text)) column.minWidth = Math.max(column.minWidth, width);
      if (typeof value === 'number') column.alignsRight = true;
    }
  }

  /** Narrows long text, then leaves out the last columns, until a line fits. Returns how many were left out. */
  fit(): number {
    if (this.whole) return 0;
    const { columns, room } = this;
    let [count, used] = [0, -GAP.length];
    for (const column of columns) {
      used += cappedWidth(column, MIN_TEXT_WIDTH) + GAP.length;
      if (count > 0 && used > room) break;
      count++;
    }
    const shown = columns.slice(0, count);
    let cap = MAX_TEXT_WIDTH;
    while (cap > MIN_TEXT_WIDTH && totalWidth(shown, cap) > room) cap--;
    this.columns = shown.map((column) => ({ ...column, width: cappedWidth(column, cap) }));
    return columns.length - count;
  }

  headLines(): string {
    const depth = this.header.reduce((most, lines) => Math.max(most, lines.length), 0);
    let text = '';
    // A short path sits at the bottom, next to its values.
    for (let level = -depth; level < 0; level++) text += this.line(this.header.map((lines) => lines.at(level) ?? ''));
    return `${text}${this.columns.map(({ width }) => '-'.repeat(width)).join(GAP)}\n`;
  }

  line(values: Value[]): string {
    const cells = this.columns.map((column) => this.cellLines(values[column.index] ?? null, column));
    const height = cells.reduce((most, { length }) => Math.max(most, length), 1);
    let text = '';
    for (let line = 0; line < height; line++) {
      const padded = this.columns.map(({ width, alignsRight }, place) => {
        const cell = cells[place]![line] ?? { text: '', width: 0 };
        const padding = ' '.repeat(Math.max(0, width - cell.width));
        return alignsRight ? padding + cell.text : cell.text + padding;
      });
      text += `${padded.join(GAP).trimEnd()}\n`;
    }
    return text;
  }

  private cellLines(value: Value, column: LaidOutColumn): Cell[] {
    const cell = printCell(value, this.whole);
    if (this.whole || cell.width <= column.width) return [cell];
    if (this.room < Infinity)
      return wrapWithin(cell.text, column.width, MAX_LINES).map((text) => ({ text, width: displayWidth(text) }));
    // In a pipe a row stays one line, for grep.
    const [text, width] = cutTo(cell.text, column.width);
    return [{ text, width }];
  }
}

import type { Value } from '@eparse/core';
import { printable } from './printable';
import { cutTo, widthOf } from './width';

const GAP = '  ';
/** Text is cut to this width even where there is room. */
const WIDEST_TEXT = 60;
/** To make room, text is cut down to this width, and no further. */
const NARROWEST_TEXT = 14;

interface Cell {
  text: string;
  width: number;
}

interface Track {
  index: number;
  width: number;
  /** A number or a date that is cut would mislead, so none is. */
  leastWidth: number;
  alignsRight: boolean;
}

export interface Fit {
  width?: number;
  whole?: boolean;
}

const DATE_OR_NUMBER = /^[\d:.T +e-]{1,26}$/;

function cellOf(value: Value, whole: boolean): Cell {
  // Fifteen digits are what a spreadsheet shows: 0.3, not 0.30000000000000004.
  const isRounded = !whole && typeof value === 'number' && !Number.isInteger(value);
  const text = printable(String(isRounded ? Number(value.toPrecision(15)) : (value ?? '')));
  return { text, width: widthOf(text) };
}

const totalWidth = (tracks: Track[], cap: number): number =>
  tracks.reduce((sum, track) => sum + cappedWidth(track, cap) + GAP.length, -GAP.length);

const cappedWidth = ({ width, leastWidth }: Track, cap: number): number => Math.min(width, Math.max(cap, leastWidth));

/** Lines up rows under a header. Measure every row, then `fit`, then ask for lines. */
export class Layout {
  private tracks: Track[];
  private readonly whole: boolean;
  private readonly room: number;

  /** `header` has a list of lines for each column. */
  constructor(
    private readonly header: string[][],
    { whole = false, width = Infinity }: Fit,
  ) {
    this.whole = whole;
    this.room = width;
    this.tracks = header.map((lines, index) => ({
      index,
      width: Math.max(1, ...lines.map((line) => cellOf(line, whole).width)),
      leastWidth: 0,
      alignsRight: false,
    }));
  }

  measure(values: Value[]): void {
    for (const track of this.tracks) {
      const value = values[track.index] ?? null;
      const { text, width } = cellOf(value, this.whole);
      track.width = Math.max(track.width, width);
      if (DATE_OR_NUMBER.test(text)) track.leastWidth = Math.max(track.leastWidth, width);
      if (typeof value === 'number') track.alignsRight = true;
    }
  }

  /** Cuts long text, then leaves out the last columns, until a line fits. Returns how many were left out. */
  fit(): number {
    if (this.whole) return 0;
    const { tracks, room } = this;
    let [count, used] = [0, -GAP.length];
    for (const track of tracks) {
      used += cappedWidth(track, NARROWEST_TEXT) + GAP.length;
      if (count > 0 && used > room) break;
      count++;
    }
    const shown = tracks.slice(0, count);
    let cap = WIDEST_TEXT;
    while (cap > NARROWEST_TEXT && totalWidth(shown, cap) > room) cap--;
    this.tracks = shown.map((track) => ({ ...track, width: cappedWidth(track, cap) }));
    return tracks.length - count;
  }

  headLines(): string {
    const depth = this.header.reduce((most, lines) => Math.max(most, lines.length), 0);
    let text = '';
    // A short path sits at the bottom, next to its values.
    for (let level = -depth; level < 0; level++) text += this.line(this.header.map((lines) => lines.at(level) ?? ''));
    return `${text}${this.tracks.map(({ width }) => '-'.repeat(width)).join(GAP)}\n`;
  }

  line(values: Value[]): string {
    const cells = this.tracks.map((track) => {
      let { text, width } = cellOf(values[track.index] ?? null, this.whole);
      if (width > track.width && !this.whole) [text, width] = cutTo(text, track.width);
      const padding = ' '.repeat(Math.max(0, track.width - width));
      return track.alignsRight ? padding + text : text + padding;
    });
    return `${cells.join(GAP).trimEnd()}\n`;
  }
}

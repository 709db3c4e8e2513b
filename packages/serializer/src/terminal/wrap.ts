import { cutTo, displayWidth } from './width';

/** A word that is wider than a line, or text without spaces such as Chinese, is broken between characters. */
function breakWord(word: string, width: number): string[] {
  const pieces: string[] = [];
  let rest = word;
  while (displayWidth(rest) > width) {
    const piece = cutTo(rest, width + 1)[0].slice(0, -'…'.length);
    if (piece === '') break;
    pieces.push(piece);
    rest = rest.slice(piece.length);
  }
  return [...pieces, rest];
}

/** Breaks printable text into lines, between words. */
export function wrap(text: string, width: number): string[] {
  if (displayWidth(text) <= width) return [text];
  const lines: string[] = [];
  for (const word of text.split(' ').filter(Boolean)) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && displayWidth(joined) <= width) lines[lines.length - 1] = joined;
    else lines.push(...breakWord(word, width));
  }
  return lines.length > 0 ? lines : [''];
}

/** At most `maxLines` lines. Labels of one table often differ only at their ends, so the middle is what is left out. */
export function wrapWithin(text: string, width: number, maxLines: number): string[] {
  const room = width * maxLines;
  const lines = wrap(
    text.length > 2 * room ? `${text.slice(0, room)} ${text.slice(-room)}`.toWellFormed() : text,
    width,
  );
  if (lines.length <= maxLines) return lines;
  const lastLines = maxLines >> 1;
  return [...lines.slice(0, maxLines - lastLines - 1), '…', ...lines.slice(-lastLines)];
}

/** A line of prose, wrapped on a terminal and left whole anywhere else. */
export const paragraph = (text: string, width = Infinity): string => `${wrap(text, width).join('\n')}\n`;

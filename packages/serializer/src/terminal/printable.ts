/* eslint-disable no-control-regex -- finding control characters is this file's job */

/** Controls, line separators, and the marks that reorder text. */
const UNPRINTABLE = /[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
const CONTROLS_BUT_SPACE = /[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]/g;
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function escaped(character: string): string {
  const code = character.charCodeAt(0).toString(16);
  return SHORT_ESCAPES[character] ?? (code.length > 2 ? `\\u${code.padStart(4, '0')}` : `\\x${code.padStart(2, '0')}`);
}

/** Makes text safe to print on one line of a terminal: control and direction characters become `\n`, `\x1b`, `\u202e`. */
export const printable = (text: string): string => text.replace(UNPRINTABLE, escaped);

/** For formats that cannot hold control characters. Tabs and line breaks stay. */
export const withoutControls = (text: string): string => text.replace(CONTROLS_BUT_SPACE, escaped);

const asJsonEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Makes a format's text safe for a terminal. Its own tabs and line ends stay, and JSON stays valid. */
export const forTerminal = (text: string, isJson: boolean): string =>
  text.replace(UNPRINTABLE, (character) =>
    character === '\n' || character === '\t' ? character : (isJson ? asJsonEscape : escaped)(character),
  );

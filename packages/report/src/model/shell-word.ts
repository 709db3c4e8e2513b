import type { PageSettings } from './types';

const PLAIN_IN_SH = /^[\w./-][\w./:=@%+,-]*$/;
const PLAIN_IN_POWERSHELL = /^(?:--[a-z-]+|\d{1,6}|[A-Za-z][\w./\\:-]*)$/;
/** A terminal would act on these when they are pasted, or show the command in a false order. */
const UNSAFE_TO_PASTE = /[\p{Cc}\p{Bidi_Control}]/gu;

const octalBytes = (character: string): string =>
  Array.from(new TextEncoder().encode(character), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');

function shWord(word: string): string {
  if (PLAIN_IN_SH.test(word)) return word;
  if (word.search(UNSAFE_TO_PASTE) < 0) return `'${word.replaceAll("'", `'\\''`)}'`;
  // A shell that lacks $'…' must not find a quote in it either.
  return `$'${word.replace(/['\\]/g, octalBytes).replace(UNSAFE_TO_PASTE, octalBytes)}'`;
}

function powerShellWord(word: string): string {
  if (PLAIN_IN_POWERSHELL.test(word)) return word;
  // Curly quotes end a string there too.
  const quoted = `'${word.replace(/['‘’‚‛]/g, '$&$&')}'`;
  const joined = quoted.replace(UNSAFE_TO_PASTE, (character) => `'+[char]${character.charCodeAt(0)}+'`);
  return joined === quoted ? quoted : `(${joined})`;
}

/** Quotes text so that a shell hands it on as one argument, and runs none of it. */
export const shellWord = (word: string, shell: PageSettings['shell']): string =>
  shell === 'powershell' ? powerShellWord(word) : shWord(word);

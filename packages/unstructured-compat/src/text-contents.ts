import type { Content, ElementType } from './element';
import type { ElementOptions } from './options';
import type { Run } from './reading-order';

/** Five words, or a few that end as a sentence does. Scripts without spaces have their own full stop. */
const isProse = (text: string): boolean => text.split(/\s+/, 5).length === 5 || /\s.*[.!?]$|[。！？]$/.test(text);

function* piecesOf(text: string, most: number): Generator<string> {
  let rest = text;
  while (rest.length > most) {
    let end = rest.slice(0, most + 1).search(/\s\S*$/);
    // One long word is cut, but not between the halves of a character.
    if (end <= 0) end = rest.codePointAt(most - 1)! > 0xffff ? most - 1 || 2 : most;
    yield rest.slice(0, end).trimEnd();
    rest = rest.slice(end).trimStart();
  }
  if (rest !== '') yield rest;
}

/** A title, a note or loose text as one element, or several where it is too long, or none where it is all spaces. */
export function textContents(
  { first, last, text, isTitle }: Run,
  { maxCharacters = Infinity }: ElementOptions,
  tableName?: string,
): Content[] {
  const trimmed = text.trim();
  const type: ElementType = isTitle ? 'Title' : isProse(trimmed) ? 'NarrativeText' : 'UncategorizedText';
  return Array.from(piecesOf(trimmed, maxCharacters), (piece, index) => ({
    type,
    text: piece,
    locator: { excel_RC: first, range: `${first}:${last}`, ...(tableName !== undefined && { table_name: tableName }) },
    continues: index > 0,
  }));
}

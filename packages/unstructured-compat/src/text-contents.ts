import type { Content, ElementType } from './element';
import { largestFitting } from './largest-fitting';
import { type ElementOptions, measure } from './options';
import type { Run } from './reading-order';

/** Five words, or a few that end as a sentence does. Scripts without spaces have their own full stop. */
const isProse = (text: string): boolean => text.split(/\s+/, 5).length === 5 || /\s.*[.!?]$|[。！？]$/.test(text);

function* splitText(text: string, options: ElementOptions): Generator<string> {
  const { maxCharacters = Infinity } = options;
  const fits = (piece: string): boolean => measure(piece, options) <= maxCharacters;
  for (let rest = text; rest !== '';) {
    const room = largestFitting(rest.length, maxCharacters, (length) => fits(rest.slice(0, length)));
    let end = room === rest.length ? room : rest.slice(0, room + 1).search(/\s\S*$/);
    // One long word is cut, but not between the halves of a character.
    if (end <= 0) end = rest.codePointAt(room - 1)! > 0xffff ? room - 1 || 2 : room;
    yield rest.slice(0, end).trimEnd();
    rest = rest.slice(end).trimStart();
  }
}

/** A title, a note or loose text as one element, or several where it is too long, or none where it is all spaces. */
export function textContents(
  { first, last, text, isTitle, hiddenRanges }: Run,
  options: ElementOptions,
  tableName?: string,
): Content[] {
  const trimmed = text.trim();
  const type: ElementType = isTitle ? 'Title' : isProse(trimmed) ? 'NarrativeText' : 'UncategorizedText';
  return Array.from(splitText(trimmed, options), (piece, index) => ({
    type,
    text: piece,
    locator: { excel_RC: first, range: `${first}:${last}`, ...(tableName !== undefined && { table_name: tableName }) },
    continues: index > 0,
    hiddenRanges,
  }));
}

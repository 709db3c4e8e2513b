// Of the texts above a table, the title is the one that is prominent, near, alone in its row and not a remark.
import { endsInColon, isBracketed, isNumbered, isProse, measureText, startsNote } from '../../cell-text/wording';
import { LIMITS } from '../weights';
import {
  isLinkText,
  isMasthead,
  isPublisher,
  isReleaseLine,
  isSourceOrNote,
  isTableNumber,
  namesChapter,
  namesMeasure,
  namesTitle,
  soundsLikeTitle,
  startsWithTableNumber,
} from '../words/captions';
import { isPeriodStep, startsWithLinkWord } from '../words/headers';
import { findDeclaredUnit } from '../words/units';
import type { LooseCell } from './loose-cells';
import { listStems } from './siblings';

const FOOTNOTE_MARK = /^(?:[*†‡¹²³]|\(\w\) )/;
/** `Population (Unit: persons)` is a title all the same. */
const UNIT_AFTER_WORDS = /(?<=^[^:：]+[^:：年月日在 ]) ?[(（][^:：]{2,9}[:：].*/;
const MIN_PAIRED_TITLE_LENGTH = 30;

interface Neighbours {
  before: LooseCell | undefined;
  partner: LooseCell | undefined;
}

function measureProminence({ text, style }: LooseCell, { before, partner }: Neighbours): number {
  // The text after a bare number is what that number stands for, and as prominent.
  const number = before && isTableNumber(before.text) ? before : undefined;
  const isChapter = namesChapter(text);
  const hasNumber = number !== undefined || (isNumbered(text) && !isChapter) || startsWithTableNumber(text);
  const isAside = !hasNumber && startsNote(text) && !endsInColon(text);
  const isPaired =
    partner !== undefined &&
    partner !== number &&
    !isLinkText(partner.text) &&
    measureText(partner.text) > measureText(text) / 3;
  const gains = (style.bold || number?.style.bold ? 3 : 0) + (hasNumber ? 3 : 0) + style.fontSize / 100;
  return (
    gains -
    (isAside ? 2.5 : 0) -
    (isPaired ? 2.5 : 0) -
    (isProse(text) ? 0.5 : 0) -
    (!hasNumber && (isChapter || isMasthead(text)) ? 3.5 : 0) -
    (/^\p{Ll}+ /u.test(text) ? 0.3 : 0) -
    (style.italic ? 0.6 : 0)
  );
}

/** `Northgate Shipping`, `SMITH & SONS`: a few words, each with a capital. */
const looksLikeName = (text: string): boolean =>
  /^\p{Lu}[\p{L}.'’-]*(?: (?:[&\p{Lu}][\p{L}.'’-]*|of|de|and)){0,4}$/u.test(text);

/** How many signs a text has of saying what the table shows: its wording, and a word of its header or a year in a phrase. */
function countSigns(text: string, headerStems: Set<string>): number {
  if (isProse(text) || startsWithLinkWord(text.toLowerCase()) || text.includes(':')) return 0;
  const isAboutTable = / \p{Ll}/u.test(text) && listStems(text).some((stem) => headerStems.has(stem));
  const hasYear =
    /^\p{L}{3}.* (?:19|20)\d\d$/u.test(text) &&
    !isPeriodStep(text.split(' ').slice(0, -1).at(-1)!) &&
    !/\d, /.test(text);
  return Number(soundsLikeTitle(text)) + Number(isAboutTable || hasYear || namesMeasure(text));
}

/** `Stock on hand`: a few words that are written as a sentence is, and not as a name. */
const PHRASE = /^\p{Lu}\p{Ll}+(?: \p{Ll}+){1,5}$/u;
/** A street with its number, a postcode with its town, or a way to get in touch. */
const ADDRESS = /\d.*, \d{4,5} \p{Lu}|^\d{1,3},? \p{L}+ \p{L}.*,|^T[eé]l\b|\w@\w/u;

/** A bare name over an address, or over a line that describes the table, is its publisher's. Others yield only to both signs. */
function countHandicap(text: string, signs: number, below: { cell: LooseCell; signs: number }, next: string): number {
  if (signs === 0 && looksLikeName(text))
    return ADDRESS.test(next) || (below.cell.style.bold && PHRASE.test(below.cell.text) && text.includes(' '))
      ? 2
      : below.signs;
  return Number(below.signs === 2 && !soundsLikeTitle(text) && !isNumbered(text) && !isProse(text));
}

/** The rest of a sentence that was typed over several cells of a note. */
const continuesNote = ({ text, top }: LooseCell, before: LooseCell | undefined): boolean =>
  before !== undefined &&
  top - before.bottom <= 1 &&
  /^\p{Ll}+ /u.test(text) &&
  startsNote(before.text) &&
  !isNumbered(before.text);

function couldBeTitle(cell: LooseCell, { before, partner }: Neighbours): boolean {
  const { text, type, left } = cell;
  if (text === '' || !(type === 'word' || type === 'period') || isBracketed(text)) return false;
  if (
    isSourceOrNote(text) ||
    (FOOTNOTE_MARK.test(text) && /[.!]$|.{100}/.test(text) && !cell.style.bold) ||
    continuesNote(cell, before)
  )
    return false;
  const isLabelOrValue =
    partner &&
    !isTableNumber(partner.text) &&
    !isLinkText(partner.text) &&
    [cell, partner].some((one) => endsInColon(one.text) || Math.abs(partner.left - left) === 1);
  if (isLabelOrValue && measureText(text) < MIN_PAIRED_TITLE_LENGTH) return false;
  return (
    !isLinkText(text) &&
    (cell.style.bold || !ADDRESS.test(text) || isProse(text)) &&
    !isPublisher(text) &&
    !isReleaseLine(text) &&
    !isTableNumber(text) &&
    findDeclaredUnit(text.replace(UNIT_AFTER_WORDS, '')) === undefined
  );
}

/** A title may be broken over several cells, one under another, as a typewriter would break it. */
function continues(upper: LooseCell, lower: LooseCell | undefined): boolean {
  if (
    !lower ||
    lower.top !== upper.bottom + 1 ||
    lower.style.bold !== upper.style.bold ||
    lower.style.fontSize !== upper.style.fontSize
  )
    return false;
  const isBroken = /^\p{Ll}/u.test(lower.text) || /(?:,| (?:and|by|of|for|in|the|et|de|par|selon))$/.test(upper.text);
  return (
    isBroken &&
    upper.text.length > 40 &&
    !/\.$/.test(upper.text) &&
    !/^\S+ ?:/.test(lower.text) &&
    findDeclaredUnit(lower.text) === undefined
  );
}

/**
 * The cells of the title, which are mostly one. `cells` are in reading order. Of equal lines the highest is the title,
 * but where the sheet has other tables that one is likely the title of them all, so nearness counts for more.
 */
export function chooseTitle(cells: LooseCell[], hasOtherTables: boolean, headerStems: Set<string>): LooseCell[] {
  const [costOfGap, costOfLine] = hasOtherTables ? [3.5, 0.2] : [2, 0];
  let best: { index: number; merit: number; signs: number; cell: LooseCell } | undefined;
  let distance = 0;
  for (let index = cells.length - 1; index >= 0; index--) {
    const cell = cells[index]!;
    const before = cells[index - 1];
    const after = cells[index + 1];
    if (before?.top === cell.top && cell.type === 'word' && namesTitle(before.text.replace(/ ?[:：]$/, '')))
      return [cell];
    if (after && after.top > cell.bottom + 1) distance += costOfGap;
    else if (after && after.top > cell.top && after.style.bold) distance += costOfLine;
    const neighbours = { before, partner: [before, after].find((other) => other?.top === cell.top) };
    const merit = measureProminence(cell, neighbours) - distance;
    const signs = countSigns(cell.text, headerStems);
    const handicap = best ? LIMITS.meritPerSign * countHandicap(cell.text, signs, best, after!.text) : 0;
    if ((!best || merit - handicap >= best.merit) && couldBeTitle(cell, neighbours))
      best = { index, merit, signs, cell };
  }
  // A bare number is still better than nothing.
  if (!best) return cells.filter(({ text }) => isTableNumber(text)).slice(-1);
  let first = best.index;
  let last = best.index;
  while (first > 0 && continues(cells[first - 1]!, cells[first])) first--;
  while (continues(cells[last]!, cells[last + 1])) last++;
  return cells.slice(first, last + 1);
}

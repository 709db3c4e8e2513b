// What the form of a text tells in any language: whether it is a label, a sentence or a note.
const MAX_LABEL_LENGTH = 60;

const WIDE_CHARACTERS = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;
/** Two spaces, or a character from the first of those scripts on. Most texts have neither. */
const MAY_DIFFER_FROM_LENGTH = /\s\s|[\u1100-\uffff]/;

/** About as many Latin letters as say the same. */
export function measureText(text: string): number {
  if (!MAY_DIFFER_FROM_LENGTH.test(text)) return text.length;
  return text.replace(/\s{2,}/g, ' ').length + 1.5 * (text.match(WIDE_CHARACTERS)?.length ?? 0);
}

const isSentence = (text: string): boolean =>
  /[。！]$/.test(text) || (/[.!?।؟]$/.test(text) && text.split(/\s+/).length > 2);

/** Whether a text is a sentence or too long for a label. */
export const isProse = (text: string): boolean => measureText(text) > MAX_LABEL_LENGTH || isSentence(text);

/** `Source: ...`, `* ...`, `(1) ...`, `a) ...`, or the fence of a Markdown block. */
const NOTE_START =
  /^(?:[^:：]{1,24}[:：](?!(?<=\d.)\d\d|\/)|[*†‡#©※¹²³⁴]|\.\.|```|[-–—!]\s|[-–—]{2}|[([]\w{1,2}[)\]]\s?\S|\w{1,2}[)/]\s)/u;

export const startsNote = (text: string): boolean => NOTE_START.test(text);

export const isRemark = (text: string): boolean => startsNote(text) || isProse(text);

/** `(in thousands)` */
export const isBracketed = (text: string): boolean => /^[([（].*[)\]）]$/s.test(text);

/** `Date:` */
export const endsInColon = (text: string): boolean => /[:：]$/.test(text);

/** `Cars per`, `Opening`, `Einwohner-`: the first line of a name, which is none by itself. */
export const breaksOff = (text: string): boolean =>
  /\p{L}-$|(?:^| )(?:per|of|de|pour|par|por|je|pro|der)$|^(?:Opening|Closing|Beginning|Ending|Hourly|Annual)$/u.test(
    text,
  );

/** `Table 4.`, `Tab. A2:`, `第3表` */
export const isNumbered = (text: string): boolean =>
  /^\p{L}+\.?\s?(?:\p{Lu}{1,3}[.-]?)?\d[\w.-]{0,12}\s?(?:[.:–—-]\s|[–—]|\p{sc=Han})/u.test(text);

/** `-----`, `*****` or `:---:` in each cell of a row. A dash or two dots in each stand for missing figures. */
export const areTypedLines = (texts: string[]): boolean =>
  texts.every((text) => /^[-=_*~+#.:·─═— ]+$/.test(text)) && texts.some((text) => /.{3}|[-=]{2}/.test(text));

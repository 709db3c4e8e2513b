// Official tables number their columns in a row under the names.

/** `3`, `(3)`, `3a`, or `3=1+2` with the way in which its column is worked out. */
const COLUMN_NUMBER = /^[-([]?(\d+)[a-zа-я.]?[)\]]?\s*(?:=.+|\(.*[-+−:/×*].*\))?$/;

/** NaN for any other text. A number that is typed as `(3)` is stored as -3. */
export const readColumnNumber = (text: string): number => Number(COLUMN_NUMBER.exec(text)?.[1]);

const COLUMN_LETTER = /^\(?(?:\p{L}|[Cc]ol(?:\.|umn)|[栏欄] ?次)\)?(?: ?=.+)?$/u;

/** `A`, `(b)`, `甲` or the word for "column", in the place of a number. */
export const isColumnLetter = (text: string): boolean => COLUMN_LETTER.test(text);

// The marks that statisticians and accountants put on a number: `95.3 *`, `42.8 b`, `1,204 (p)`, `7.5 1/`.

const STATUS = String.raw`(?:est|prov|prel|rev|proj)\.?`;

/** The marks that may touch their number. */
export const SIGNS = String.raw`[*†‡§#!※^~]{1,4}|(?<=[.,]\d+)\+|\(?[⁰¹²³⁴-⁹ᵃ-ᶻʳ⁽⁾]{1,4}\)?|(?:\((?:\p{L}|\*+|${STATUS})\)){1,3}|\[(?:\p{L}{1,3}|(?:\p{L}+ ?)?\d\d?)\]`;
/** The letters for provisional, revised and the like, and footnotes. `k`, `m`, `g`, `t` and `l` are scales and units. */
export const LETTERS = String.raw`(?=[bdepru]{2})b?d?e?p?r?u?|[abcdefinpqrsuvz](?:, ?[a-z])*|[EPR]|${STATUS}|(?:\d\d?|[a-z])[/)]`;

/** In a cell of its own, a flag may also be a grade of quality, but no size. */
const FLAG = new RegExp(`^(?:${SIGNS}|${LETTERS}|[A-KN-RT-Z]|P[eo]|R[cv]|n\\.?s\\.?|\\(\\d\\))$`, 'u');

export const isFlag = (text: string): boolean => FLAG.test(text);

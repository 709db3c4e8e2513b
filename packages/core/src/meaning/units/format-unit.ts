// The unit that a number format shows (ECMA-376 part 1, 18.8.31): `0.0%`, `[$€-407] #,##0`, `0 "kg"`.
import type { CellStyle } from '@eparse/workbook';
import { memoize } from '../../memoize';
import { isUnit } from '../words/units';

const MAX_KNOWN_FORMATS = 1000;

function parseFormat(code: string): string | null {
  const [positive = ''] = /^(?:"[^"]*"|\\.|\[[^\]]*\]|[^;])*/.exec(code) ?? [];
  // `_x` leaves room for a character, and `*x` fills with one. Neither shows it.
  const shown = positive.replace(/("[^"]*"|\\.)|[_*]./g, '$1');
  const bare = shown.replace(/"[^"]*"|\\.|\[[^\]]*\]/g, '');
  if (bare.includes('%')) return '%';
  const currency = /\[\$([^\]-]+)/.exec(shown)?.[1]!.trim();
  if (currency) return currency;
  const literal = [...shown.matchAll(/"([^"]*)"|\\(.)|\[[^\]]*\]|(\p{Sc})/gu)].map(
    (match) => match[1] ?? match[2] ?? match[3] ?? '',
  );
  const text = literal.join('').replace(/[()]/g, '').trim();
  // A comma after the last digit divides what is shown by 1,000. The `k` or `M` beside it is not the value's unit.
  if (/[0#?],+(?![0#?,])/.test(bare)) return /\p{Sc}/u.exec(text)?.[0] ?? null;
  return text !== '' && (isUnit(text, true) || /^(?:kr\.?|zł|Kč|Ft|Rs\.?|R|Fr\.?)$/.test(text)) ? text : null;
}

const findKnownUnit = memoize(MAX_KNOWN_FORMATS, parseFormat);

export const findFormatUnit = (code: string): string | null => (code === '' ? null : findKnownUnit(code));

const unitsByStyles = new WeakMap<CellStyle[], (string | null)[]>();

/** The unit that each of a workbook's styles shows, by the style's number. */
export function listStyleUnits(styles: CellStyle[]): (string | null)[] {
  let units = unitsByStyles.get(styles);
  if (units?.length !== styles.length)
    unitsByStyles.set(styles, (units = styles.map(({ numberFormat }) => findFormatUnit(numberFormat))));
  return units;
}

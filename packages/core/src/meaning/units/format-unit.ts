// What a number format says of its value (ECMA-376 part 1, 18.8.31): `0.0%`, `[$€-407] #,##0`, `0 "kg"`, `mmm-yy`.
import type { CellStyle } from '@eparse/workbook';
import { memoize } from '../../memoize';
import type { ColumnData } from '../../table/data';
import { splitScale } from '../words/scales';
import { isUnit } from '../words/units';

export interface ShownFormat {
  unit: string | null;
  /** 0.081 is shown as 8.1%. */
  isFraction: boolean;
  /** Each comma after the last digit divides what is shown by 1,000. */
  divisor: number;
  dates: ColumnData['dates'];
}

const MAX_KNOWN_FORMATS = 1000;

function findLiteralUnit(shown: string, divisor: number): string | null {
  const currency = /\[\$([^\]-]+)/.exec(shown)?.[1]!.trim();
  if (currency) return currency;
  const literal = [...shown.matchAll(/"([^"]*)"|\\(.)|\[[^\]]*\]|(\p{Sc})/gu)].map(
    (match) => match[1] ?? match[2] ?? match[3] ?? '',
  );
  const written = literal.join('').replace(/[()]/g, '').trim();
  // The `k` or `M` beside a divided number is not the unit of the stored one.
  const text = divisor > 1 ? splitScale(written).rest : written;
  return text !== '' && (isUnit(text, divisor === 1) || /^(?:zł|Kč|Ft|R|Fr\.?)$/.test(text)) ? text : null;
}

/** Undefined for a format that says nothing of these. */
export const readFormat = memoize(MAX_KNOWN_FORMATS, (code: string): ShownFormat | undefined => {
  const [positive = ''] = /^(?:"[^"]*"|\\.|\[[^\]]*\]|[^;])*/.exec(code) ?? [];
  // `_x` leaves room for a character, and `*x` fills with one. Neither shows it.
  const shown = positive.replace(/("[^"]*"|\\.)|[_*]./g, '$1');
  const bare = shown.replace(/"[^"]*"|\\.|\[[^\]]*\]/g, '');
  if (/[dy]|mmm/i.test(bare)) {
    const dates = /[dh]/i.test(bare) ? undefined : /m/i.test(bare) ? 'month' : 'year';
    return dates && { unit: null, isFraction: false, divisor: 1, dates };
  }
  const isFraction = bare.includes('%');
  const divisor = 1000 ** (/[0#?](,+)(?![0#?,])/.exec(bare)?.[1]!.length ?? 0);
  const unit = isFraction ? '%' : findLiteralUnit(shown, divisor);
  return unit === null && divisor === 1 ? undefined : { unit, isFraction, divisor, dates: 'day' };
});

const readStyle = ({ numberFormat }: CellStyle): ShownFormat | undefined => readFormat(numberFormat);

/** What each of a workbook's styles shows, by the style's number. Empty if none shows anything. */
export type StyleFormats = (ShownFormat | undefined)[];

const known = new WeakMap<CellStyle[], { styles: number; formats: StyleFormats }>();

export function listStyleFormats(styles: CellStyle[]): StyleFormats {
  const listed = known.get(styles);
  if (listed?.styles === styles.length) return listed.formats;
  const formats = Array.from(styles, readStyle);
  if (!formats.some(Boolean)) formats.length = 0;
  known.set(styles, { styles: styles.length, formats });
  return formats;
}

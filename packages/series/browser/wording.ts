const exact = new Intl.NumberFormat('en', { maximumSignificantDigits: 12 });
const brief = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 5 });
const change = new Intl.NumberFormat('en', { style: 'percent', maximumSignificantDigits: 2, signDisplay: 'always' });

const format = (formatter: Intl.NumberFormat, value: number, unit: string | null): string =>
  unit === '%' ? `${formatter.format(value * 100)}%` : formatter.format(value);

export const exactFigure = (value: number, unit: string | null): string => format(exact, value, unit);

export const axisFigure = (value: number, unit: string | null): string => format(brief, value, unit);

/** `+1.2%`, or nothing where there was no revision. */
export function revision(before: number | null | undefined, now: number | null): string {
  if (before === undefined || before === now) return '';
  return before && now !== null ? change.format((now - before) / Math.abs(before)) : 'revised';
}

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${exact.format(count)} ${count === 1 ? one : many}`;

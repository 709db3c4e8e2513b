import { CellKind, type Grid } from '../grid/grid';
import { MAX_STYLES } from '../grid/style';
import type { ClassifiedCells } from './columns/classified-cells';
import { splitAmount } from './values/amounts';

/** The number format that shows the sign of `4.5%` or `$4,120.50`. */
function formatOf(text: string): string {
  const { unit = '', digits = '' } = splitAmount(text.trim()) ?? {};
  const number = `0${/[.,]\d\d?$/.exec(digits)?.[0].replace(',', '.').replace(/\d/g, '0') ?? ''}`;
  return unit === '%' ? `${number}%` : `[$${unit}]#,##${number}`;
}

/** Gives each number that was written with a percent sign or a currency a format with that sign, which is its unit. */
export function keepSignsAsFormats({ kinds, styles, styleNumbers }: Grid, cells: ClassifiedCells): void {
  const signed = new Map<number, number>();
  cells.units?.forEach((unit, cell) => {
    if (unit === 0 || kinds[cell] !== CellKind.Number) return;
    const style = styleNumbers[cell]!;
    const key = unit * MAX_STYLES + style;
    if (!signed.has(key) && styles.length < MAX_STYLES)
      signed.set(key, styles.push({ ...styles[style]!, numberFormat: formatOf(cells.textOf(cell)) }) - 1);
    styleNumbers[cell] = signed.get(key) ?? style;
  });
}

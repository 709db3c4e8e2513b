import type { Edition, Family } from '../panel/family';

/** One edition's figure. The numbers before the value are indexes into its family's lists. */
export type ChartPoint = [
  period: number,
  edition: number,
  sheet: number,
  cell: string,
  value: number | null,
  flag?: string,
];

export interface ChartSeries {
  name: string;
  unit: string | null;
  isTotal: boolean;
  /** By period, and then from the oldest edition to the latest. Values are scaled. */
  points: ChartPoint[];
}

/** What the chart shows of a family, as plain data that is small as JSON. */
export interface ChartFamily {
  name: string;
  editions: Edition[];
  /** Null stands for the figures that have no period. */
  periods: (string | null)[];
  sheets: string[];
  series: ChartSeries[];
  /** The copies, the files that lack the table, and the notices. */
  remarks: string[];
}

/** Numbers the items in the order in which they come. */
function indexOf<Item>(indexes: Map<Item, number>, item: Item): number {
  if (!indexes.has(item)) indexes.set(item, indexes.size);
  return indexes.get(item)!;
}

export function toChartFamily({ name, editions, series, copies, lacking, notices }: Family): ChartFamily {
  const editionIndexes = new Map(editions.map((edition, index) => [edition.name, index]));
  const [periods, sheets] = [new Map<string | null, number>(), new Map<string, number>()];
  const charted = series.map(({ name, vintages }): ChartSeries => {
    const points = vintages.map(({ period, edition, sheet, cell, scaled_value, flag }): ChartPoint => {
      const point = [
        indexOf(periods, period),
        editionIndexes.get(edition)!,
        indexOf(sheets, sheet),
        cell,
        scaled_value,
      ] as const;
      return flag === null ? [...point] : [...point, flag];
    });
    const unit = vintages.findLast((fact) => fact.unit !== null)?.unit ?? null;
    return { name, unit, isTotal: vintages[0]!.role.endsWith('total'), points };
  });
  const remarks = [
    ...(copies.length > 0 ? [`Left out as exact copies: ${copies.join(', ')}.`] : []),
    ...(lacking.length > 0 ? [`The table is not in ${lacking.join(', ')}.`] : []),
    ...notices.map(({ message }) => message),
  ];
  return { name, editions, periods: [...periods.keys()], sheets: [...sheets.keys()], series: charted, remarks };
}

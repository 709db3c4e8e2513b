import { type Area, overlaps } from '@eparse/workbook/internal';

const BAND_ROWS = 64;

/** Lists the areas that meet another. */
export type AreaFinder = (area: Area) => Area[];

/** Indexes areas, such as a sheet's merges or tables, by bands of rows, so that a look-up need not go through all. */
export function createAreaFinder(areas: Area[]): AreaFinder {
  if (areas.length <= 1) return (wanted) => areas.filter((area) => overlaps(area, wanted));
  const bands = new Map<number, Area[]>();
  for (const area of areas) {
    for (let band = Math.floor(area.top / BAND_ROWS); band * BAND_ROWS <= area.bottom; band++) {
      const list = bands.get(band);
      if (list) list.push(area);
      else bands.set(band, [area]);
    }
  }
  return (wanted) => {
    const found = new Set<Area>();
    for (let band = Math.floor(wanted.top / BAND_ROWS); bands.size > 0 && band * BAND_ROWS <= wanted.bottom; band++)
      for (const area of bands.get(band) ?? []) if (overlaps(area, wanted)) found.add(area);
    return [...found];
  };
}

import type { Area } from '@eparse/workbook';

const BAND_ROWS = 64;

/** Returns a function that lists the merges that meet an area, without going through all of a sheet's merges for each. */
export function mergeFinder(merges: Area[]): (area: Area) => Area[] {
  const bands = new Map<number, Area[]>();
  for (const merge of merges) {
    for (let band = Math.floor(merge.top / BAND_ROWS); band * BAND_ROWS <= merge.bottom; band++) {
      const list = bands.get(band);
      if (list) list.push(merge);
      else bands.set(band, [merge]);
    }
  }
  return ({ top, left, bottom, right }) => {
    const found = new Set<Area>();
    for (let band = Math.floor(top / BAND_ROWS); bands.size > 0 && band * BAND_ROWS <= bottom; band++) {
      for (const merge of bands.get(band) ?? []) {
        if (merge.top <= bottom && merge.bottom >= top && merge.left <= right && merge.right >= left) found.add(merge);
      }
    }
    return [...found];
  };
}

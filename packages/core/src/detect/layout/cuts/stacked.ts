// Going down, a table lasts through blank rows and section labels. It ends only at a seam that passes a test.
import type { Region } from '../cells/region';
import { hasColon, hasFigures, hasValues, standsOut } from '../cells/row';
import { MAX_GAP, SAMPLE_ROWS } from '../thresholds';
import { mayBeChance } from './chance';
import { Seam } from './seam';

/** Whether two rows have the same types of cell in the same columns. A mark matches any type. */
function haveSameTypes({ sheet, lines: { firsts, ends } }: Region, upper: number, lower: number): boolean {
  const offset = firsts[lower]! - firsts[upper]!;
  if (ends[lower]! - ends[upper]! !== offset) return false;
  for (let id = firsts[upper]!; id < ends[upper]!; id++) {
    if (sheet.grid.columns[id] !== sheet.grid.columns[id + offset]) return false;
    const a = sheet.types.type(id);
    const b = sheet.types.type(id + offset);
    if (a !== b && a !== 'mark' && b !== 'mark') return false;
  }
  return true;
}

/** Nearly every row of a long table plainly goes on from the one before. That shows without reading it as a `Row`. */
function plainlyGoesOn(region: Region, first: number, last: number, next: number, gap: number): boolean {
  if (region.holdsFigure(next)) return gap === 0 || (gap <= MAX_GAP && haveSameTypes(region, last, next));
  if (gap > 0 || next > last + 1 || last - first < 2 || region.holdsFigure(last)) return false;
  // In a table of words only formatting can start a header. The row before the last allows for stripes.
  const { styleNumbers } = region.sheet.grid;
  const { firsts } = region.lines;
  const style = styleNumbers[firsts[next]!];
  const isSetAlike = style === styleNumbers[firsts[last]!] || style === styleNumbers[firsts[last - 1]!];
  return isSetAlike && (last - first > SAMPLE_ROWS || haveSameTypes(region, last, next));
}

/** A bare figure right under a table is its total. Other lines go with the lower part, from the tallest gap on. */
function findCut(region: Region, last: number, next: number): number {
  // A row of words that a gap or its style parts from the rows above it is the top of the header under it.
  const isParted = region.gapAbove(last) > 0 || (last > 0 && standsOut(region.row(last), region.row(last - 1)));
  const isGroupRow = next === last + 1 && region.gapAbove(next) === 0 && isParted;
  if (isGroupRow && !hasValues(region.row(last)) && !hasColon(region.row(last))) return last;
  let cut = next;
  for (let line = next - 1; line > last && !hasFigures(region.row(line)); line--)
    if (region.gapAbove(cut) === 0 || region.gapAbove(line) > region.gapAbove(cut)) cut = line;
  return cut;
}

/** Cuts a region at each seam that passes `test`, of those with blank rows (`apart`) or those without (`touching`). */
export function splitAtSeams(region: Region, kind: 'apart' | 'touching', test: (seam: Seam) => boolean): Region[] {
  if (kind === 'apart' && !region.hasGaps) return [region];
  const isCut = (seam: Seam): boolean => test(seam) && !mayBeChance(seam);
  const parts: Region[] = [];
  let start = 0;
  let first = -1;
  let last = -1;
  let gap = 0;
  for (let next = 0; next < region.length; next++) {
    // No table ends between two rows of figures that touch.
    if (last >= 0 && last === next - 1) {
      next = region.passFigureRows(next);
      last = next - 1;
      if (next === region.length) break;
    }
    gap = Math.max(gap, region.gapAbove(next));
    if (region.hasSingleCell(next)) continue;
    if (last < 0) first = next;
    else if (
      gap > 0 === (kind === 'apart') &&
      !plainlyGoesOn(region, first, last, next, gap) &&
      isCut(new Seam(region, first, last, next, gap))
    ) {
      const cut = findCut(region, last, next);
      parts.push(region.slice(start, cut));
      start = cut;
      first = next;
    }
    last = next;
    gap = 0;
  }
  return start === 0 ? [region] : [...parts, region.slice(start)];
}

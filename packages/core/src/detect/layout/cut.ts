// A region is cut in the surest way that fits it, and so is each part. One that nothing cuts loses its captions.
import type { Region } from './cells/region';
import { startsBand } from './cuts/new-band';
import { changesColumns, isFarBelow } from './cuts/new-columns';
import { startsHeader } from './cuts/new-header';
import { splitSideBySide } from './cuts/side-by-side';
import { splitAtSeams } from './cuts/stacked';
import { splitTouching } from './cuts/touching';
import { findBottomEdge, findPlainBottomEdge } from './edges/bottom-edge';
import { findLists } from './edges/lists';
import { withoutStrays } from './edges/strays';
import { findTopEdge } from './edges/top-edge';
import { findForm } from './forms/find-form';
import { isPlainTable } from './plain-table';
import { MAX_ROUNDS } from './thresholds';

const CUTS: ((region: Region) => Region[])[] = [
  (region) => splitAtSeams(region, 'apart', (seam) => isFarBelow(seam) || startsBand(seam)),
  splitSideBySide,
  (region) => splitAtSeams(region, 'apart', changesColumns),
  (region) => splitAtSeams(region, 'touching', startsHeader),
  splitTouching,
];

function trimPlainTable(region: Region): Region[] {
  const end = findPlainBottomEdge(region);
  const table = region.slice(0, end);
  // In a text file, a field past the last name is a part of its record.
  return [region.sheet.isUnformatted ? table : withoutStrays(table), ...findLists(region.slice(end))];
}

/** The parts of a region that are each one block of cells. */
export function cut(region: Region, rounds = MAX_ROUNDS): Region[] {
  if (region.length === 0) return [];
  if (rounds === 0) return [region];
  const forms: Region[] = [];
  let rest = region;
  for (let form = findForm(rest); form; form = findForm(rest)) {
    forms.push(...findLists(rest.slice(0, form.start)), rest.slice(form.start, form.end));
    rest = rest.slice(form.end);
  }
  if (forms.length > 0) return forms.concat(cut(rest, rounds - 1));
  for (const split of CUTS) {
    const parts = split(region);
    if (parts.length > 1) return parts.flatMap((part) => cut(part, rounds - 1));
  }
  if (isPlainTable(region)) return trimPlainTable(region);
  const from = findTopEdge(region);
  if (from === region.length) return findLists(region);
  const to = from + findBottomEdge(region.slice(from));
  if (to - from === region.length) return [withoutStrays(region)];
  return [
    ...findLists(region.slice(0, from)),
    ...cut(region.slice(from, to), rounds - 1),
    ...cut(region.slice(to), rounds - 1),
  ];
}

/** The rows of a region down to where another table starts under them. */
export function firstStackedPart(region: Region): Region {
  const [upper] = splitAtSeams(region, 'apart', (seam) => startsBand(seam) || changesColumns(seam));
  return splitAtSeams(upper!, 'touching', startsHeader)[0]!;
}

import type { TableCandidate } from './scoring';

/** The share of its score that a further row of one section keeps, so that a section does not fill the list. */
const INHERITED_SHARE = 0.6;
/** Each further hit of one table loses this share, up to a limit, so that of equal hits each table shows one first. */
const REPEAT_COST = 0.002;
const MAX_REPEATS = 10;

/** The hits of one table, without those that only repeat a more exact one: a row is not shown beside its cell. */
export function showOnce(candidates: TableCandidate[]): TableCandidate[] {
  const sorted = candidates.toSorted((a, b) => b.score - a.score || a.cellId - b.cellId);
  if (sorted[0]!.fitsWholeTable) return [sorted[0]!];

  const cells = sorted.filter(({ row, column }) => row !== undefined && column !== undefined);
  const shownRows = new Set(cells.map(({ row }) => row));
  const shownColumns = new Set(cells.map(({ column }) => column));
  const shownCells = new Set<number>();
  const shown: TableCandidate[] = [];
  for (const candidate of sorted) {
    const { row, column, cellId, isInherited } = candidate;
    if (shownCells.has(cellId)) continue;
    if (row === undefined && (column === undefined ? shown.length > 0 : shownColumns.has(column))) continue;
    if (column === undefined && row !== undefined && shownRows.has(row)) continue;
    // Each block of a long table gives its own hit for a column.
    if (row === undefined) shownColumns.add(column);
    shownCells.add(cellId);
    const repeats = Math.min(shown.length, MAX_REPEATS);
    const share = (isInherited && repeats > 0 ? INHERITED_SHARE : 1) * (1 - REPEAT_COST * repeats);
    shown.push({ ...candidate, score: candidate.score * share });
  }
  return shown;
}

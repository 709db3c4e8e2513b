// Turns a block's matches into hits: a cell where the words name a row and a column, else a row, a column or the table.
import type { BlockMatch, LineMatch, MatchedBlock, Place } from './block-match';
import type { ChosenCell } from './cell-chooser';
import { hasAll, type Matcher, type WordSet } from './matcher';
import { addUp, type ChooseWords, NO_VALUE_SHARE, type TableCandidate } from './scoring';

/** Of two rows named `Women`, the one under fewer other labels comes first. */
const UNASKED_LABEL_COST = 0.02;
/** For a cell whose own text has words, over the others of its row. */
const OWN_TEXT_BONUS = 0.2;

function* listPossibleWords({ headings, notes, rows, columns }: BlockMatch): Generator<WordSet> {
  const listDistinct = (lines: LineMatch[]): Set<WordSet> => new Set([0n, ...lines.map(({ words }) => words)]);
  const inColumns = listDistinct(columns);
  for (const inRow of listDistinct(rows))
    for (const inColumn of inColumns) yield headings.words | notes.words | inRow | inColumn;
}

/** The places that have all the wanted words. A row or a column is named if it adds a word, or a label typed whole. */
export function listPlaces(
  match: BlockMatch,
  { repeated }: Matcher,
  chooseWords: ChooseWords,
): { places: Place[]; wanted: WordSet } {
  const { headings, notes } = match;
  const wanted = chooseWords(() => listPossibleWords(match));
  const places: Place[] = [];
  if (wanted === 0n) return { places, wanted };
  const isNamed = (line: LineMatch | undefined, other: LineMatch | undefined): boolean => {
    if (!line) return true;
    const addedWords = line.words & wanted & ~(headings.words | (other?.words ?? 0n));
    const ownExactWords = line.exactWords & (repeated | ~(other?.exactWords ?? 0n));
    return (addedWords | ownExactWords) !== 0n;
  };
  const columns = [undefined, ...match.columns];
  for (const row of [undefined, ...match.rows]) {
    const lacking = wanted & ~(headings.words | notes.words | (row?.words ?? 0n));
    for (const column of columns)
      if (hasAll(column?.words ?? 0n, lacking) && isNamed(row, column) && isNamed(column, row))
        places.push({ row, column });
  }
  return { places, wanted };
}

function nameMatch({ row, column }: Place, { text }: ChosenCell): TableCandidate['match'] {
  if (row) return column || text ? 'cell' : 'row';
  return column ? 'column' : 'table';
}

/** The note that has most of some words. */
function findNote(matcher: Matcher, notes: string[], words: WordSet): string | null {
  if (words === 0n) return null;
  const count = (note: string): number =>
    ((matcher.match(note)?.words ?? 0n) & words).toString(2).replaceAll('0', '').length;
  return notes.filter(count).sort((a, b) => count(b) - count(a))[0] ?? null;
}

export function toCandidate(
  { table, match: { headings, notes } }: MatchedBlock,
  matcher: Matcher,
  wanted: WordSet,
  place: Place,
  cell: ChosenCell,
): TableCandidate {
  const { row, column } = place;
  const lines = [row, column].filter((line) => line !== undefined);
  const shownWords = lines.reduce((words, line) => words | line.words, headings.words);
  const unaskedLabels = lines.reduce((sum, line) => sum + line.unaskedLabels, 0);
  // A table's name repeats its title or its first cell, and must not count as a second exact label.
  const points =
    addUp([headings, { ...notes, exactPoints: [] }, ...lines]) + (cell.text && column ? OWN_TEXT_BONUS : 0);
  return {
    match: nameMatch(place, cell),
    score: (points / (1 + UNASKED_LABEL_COST * unaskedLabels)) * (cell.isValue ? 1 : NO_VALUE_SHARE),
    words: shownWords | notes.words,
    table,
    cellId: cell.cellId,
    row: row?.row.position,
    column: column?.position,
    isInherited: lines.some(({ isInherited }) => isInherited),
    fitsWholeTable: hasAll(headings.words, wanted),
    note: findNote(matcher, table.notes, wanted & ~shownWords),
  };
}

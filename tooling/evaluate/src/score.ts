import { parseArea } from '@eparse/workbook';
import type { MarkedTable } from './labels';

const NEAR = 2;
const EDGES = ['top', 'left', 'bottom', 'right'] as const;

/** The counts for one sheet. */
export interface Tally {
  labelled: number;
  found: number;
  exact: number;
  near: number;
  headersJudged: number;
  headersRight: number;
  /** Of the tables found, those that are exact and the others. */
  confidences: { right: number[]; wrong: number[] };
}

/** Percentages; null where there was nothing to judge. */
export interface Score {
  sheets: number;
  tables: number;
  precision: number | null;
  recall: number | null;
  f1: number | null;
  nearF1: number | null;
  headerRows: number | null;
  /** How often a right table has a higher confidence than a wrong one: 50 is chance. */
  auc: number | null;
}

/** Pairs each labelled table with at most one found table whose edges are all within `tolerance`. */
function pair(labelled: MarkedTable[], found: MarkedTable[], tolerance: number): [MarkedTable, MarkedTable][] {
  const free = new Map(found.map((table) => [table, parseArea(table.range)!]));
  return labelled.flatMap((label): [MarkedTable, MarkedTable][] => {
    const wanted = parseArea(label.range)!;
    for (const [table, area] of free) {
      if (EDGES.some((edge) => Math.abs(area[edge] - wanted[edge]) > tolerance)) continue;
      free.delete(table);
      return [[label, table]];
    }
    return [];
  });
}

export function judge(labelled: MarkedTable[], found: MarkedTable[]): Tally {
  const exact = pair(labelled, found, 0);
  const judged = exact.filter(([label]) => typeof label.headerRows === 'number');
  const right = new Set(exact.map(([, table]) => table));
  const listConfidences = (isRight: boolean): number[] =>
    found.filter((table) => right.has(table) === isRight).map(({ confidence = 1 }) => confidence);
  return {
    confidences: { right: listConfidences(true), wrong: listConfidences(false) },
    labelled: labelled.length,
    found: found.length,
    exact: exact.length,
    near: pair(labelled, found, NEAR).length,
    headersJudged: judged.length,
    headersRight: judged.filter(([label, table]) => label.headerRows === table.headerRows).length,
  };
}

export const isAllRight = ({ labelled, found, exact, headersJudged, headersRight }: Tally): boolean =>
  exact === labelled && exact === found && headersRight === headersJudged;

export const percent = (part: number, whole: number): number | null =>
  whole > 0 ? Math.round((1000 * part) / whole) / 10 : null;

export const poolConfidences = (tallies: Tally[]): Tally['confidences'] => ({
  right: tallies.flatMap(({ confidences }) => confidences.right),
  wrong: tallies.flatMap(({ confidences }) => confidences.wrong),
});

function measureAuc({ right, wrong }: Tally['confidences']): number | null {
  let wins = 0;
  for (const high of right) for (const low of wrong) wins += high === low ? 0.5 : Number(high > low);
  return percent(wins, right.length * wrong.length);
}

export function scoreTallies(tallies: Tally[]): Score {
  const sum = (key: Exclude<keyof Tally, 'confidences'>): number =>
    tallies.reduce((total, tally) => total + tally[key], 0);
  const [labelled, found, exact] = [sum('labelled'), sum('found'), sum('exact')];
  return {
    sheets: tallies.length,
    tables: labelled,
    precision: percent(exact, found),
    recall: percent(exact, labelled),
    f1: percent(2 * exact, found + labelled),
    nearF1: percent(2 * sum('near'), found + labelled),
    headerRows: percent(sum('headersRight'), sum('headersJudged')),
    auc: measureAuc(poolConfidences(tallies)),
  };
}

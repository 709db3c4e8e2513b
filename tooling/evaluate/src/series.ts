// Scores series and changes on the editions of a real report, with no rules and no options.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { readTables, type Table } from '@eparse/core';
import { buildSeries, diffTables } from '@eparse/series';
import { formatTable } from './format-table';

/** Figures that differ by less than this share are the same. */
const TOLERANCE = 1e-9;

/** A line of a set's `truth.csv.gz`. */
interface TrueFact {
  file: string;
  sheet: string;
  cell: string;
  series: string;
  period: string;
  value: string;
}

type Truth = ReadonlyMap<string, TrueFact>;

const placeOf = (file: string | null, sheet: string | null, cell: string | null): string =>
  `${file}\n${sheet}\n${cell}`;
const isSame = (one: number, other: number): boolean => Math.abs(one - other) <= TOLERANCE * Math.abs(one);
const percent = (part: number, whole: number): string => ((100 * part) / (whole || 1)).toFixed(1);

async function readTruth(folder: string): Promise<Truth> {
  const bytes = gunzipSync(readFileSync(join(folder, 'truth.csv.gz')));
  const { tables } = await readTables(bytes, {
    fileName: 'truth.csv',
    keepText: true,
    detector: 'sheet',
    headerRows: 1,
  });
  const facts = tables[0]!.toObjects() as unknown as TrueFact[];
  return new Map(facts.map((fact) => [placeOf(fact.file, fact.sheet, fact.cell), fact]));
}

/** For each first name, the second one that it is most often paired with. */
function usualPartners(pairs: readonly (readonly [string, string])[]): Map<string, string> {
  const counts = new Map<string, number>();
  const best = new Map<string, [partner: string, count: number]>();
  for (const [name, partner] of pairs) {
    const count = (counts.get(`${name}\n${partner}`) ?? 0) + 1;
    counts.set(`${name}\n${partner}`, count);
    if (count > (best.get(name)?.[1] ?? 0)) best.set(name, [partner, count]);
  }
  return new Map(Array.from(best, ([name, [partner]]) => [name, partner]));
}

/** A fact is right if its value and period are, and its series holds most of the true one and little else. */
function countRightFacts(editions: ReadonlyMap<string, Table[]>, truth: Truth): number {
  const found = buildSeries([...editions.values()].flat())
    .flatMap(({ series }) => series.flatMap(({ vintages }) => vintages))
    .flatMap((fact) => {
      const expected = truth.get(placeOf(fact.file, fact.sheet, fact.cell));
      return expected ? { fact, expected, name: `${fact.family}\n${fact.series}` } : [];
    });
  const toFound = usualPartners(found.map(({ expected, name }) => [expected.series, name]));
  const toTrue = usualPartners(found.map(({ expected, name }) => [name, expected.series]));
  return found.filter(
    ({ fact, expected, name }) =>
      isSame(Number(expected.value), fact.value ?? NaN) &&
      fact.period === expected.period &&
      toFound.get(expected.series) === name &&
      toTrue.get(name) === expected.series,
  ).length;
}

const isRevision = (before: TrueFact, now: TrueFact): boolean =>
  before.series === now.series && before.period === now.period && !isSame(Number(before.value), Number(now.value));

/** Compares each edition with the one before it by name. Only changes between two cells of the truth are judged. */
function countRevisions(
  editions: ReadonlyMap<string, Table[]>,
  truth: Truth,
): Record<'real' | 'named' | 'found', number> {
  const counts = { real: 0, named: 0, found: 0 };
  const files = [...editions.keys()];
  const facts = [...truth.values()];
  files.slice(1).forEach((file, index) => {
    const oldFile = files[index]!;
    const former = new Map(
      facts.filter((fact) => fact.file === oldFile).map((fact) => [fact.series + fact.period, fact]),
    );
    counts.real += facts.filter(
      (fact) => fact.file === file && isRevision(former.get(fact.series + fact.period) ?? fact, fact),
    ).length;
    for (const { change, sheet, cell, old_sheet, old_cell } of diffTables(
      editions.get(oldFile)!,
      editions.get(file)!,
    )) {
      const [before, now] = [truth.get(placeOf(oldFile, old_sheet, old_cell)), truth.get(placeOf(file, sheet, cell))];
      if (change !== 'revised' || !before || !now) continue;
      counts.named++;
      if (isRevision(before, now)) counts.found++;
    }
  });
  return counts;
}

/** `folder` holds `files/` and `truth.csv.gz`. */
export async function evaluateSeries(folder: string): Promise<string> {
  const truth = await readTruth(folder);
  const editions = new Map<string, Table[]>();
  for (const fileName of readdirSync(join(folder, 'files')).sort())
    editions.set(fileName, (await readTables(readFileSync(join(folder, 'files', fileName)), { fileName })).tables);
  const right = countRightFacts(editions, truth);
  const { real, named, found } = countRevisions(editions, truth);
  return formatTable(
    ['Set', 'Editions', 'Facts', 'Right', 'Revisions', 'Found', 'False'],
    [
      [
        basename(folder),
        `${editions.size}`,
        `${truth.size}`,
        percent(right, truth.size),
        `${real}`,
        percent(found, real),
        percent(named - found, named),
      ],
    ],
  );
}

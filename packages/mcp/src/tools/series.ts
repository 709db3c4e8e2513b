import type { Family, Series, SeriesFact } from '@eparse/series';
import { tokenize, toStems } from '@eparse/store/internal';
import { z } from 'zod';
import { clip, clipList, compact, describeNextPage, takePage } from '../answer';
import { type Call, pagingInput, type Tool } from '../tool';
import { buildShelf, type FamilyEntry, SeriesIndex } from './series-index';

const MAX_POINTS = 48;
const MAX_NOTICES = 3;
const MAX_SAMPLE_SERIES = 5;

const input = z.object({
  query: z
    .string()
    .optional()
    .describe('A few words of the series, such as: wheat exports. Without any, the families are listed'),
  family: z.string().optional().describe('Only the families whose name holds this text, in any case'),
  vintages: z.boolean().default(false).describe("Every edition's figure for a period, to see revisions"),
  before: z.string().optional().describe('Only the periods before this one, such as 2020 or 2020-07'),
  ...pagingInput('families or series', 10, 50),
});

type Input = z.output<typeof input>;

interface Match {
  entry: FamilyEntry;
  name: string;
  missing: string[];
  /** How many words of its name the query lacks. */
  surplus: number;
}

/** The series that have the most of the words, in their own name or their family's. The closest fit comes first. */
function findMatches(entries: FamilyEntry[], query: string): Match[] {
  const [words, stems] = [tokenize(query), toStems(query)];
  const matches = entries.flatMap((entry) => {
    const ofFamily = toStems(entry.summary.name);
    return entry.seriesNames.map((name): Match => {
      const own = toStems(name);
      const missing = words.filter((_, word) => !own.includes(stems[word]!) && !ofFamily.includes(stems[word]!));
      return { entry, name, missing, surplus: own.filter((stem) => !stems.includes(stem)).length };
    });
  });
  const fewest = matches.reduce((count, { missing }) => Math.min(count, missing.length), words.length - 1);
  return matches.filter(({ missing }) => missing.length === fewest).sort((a, b) => a.surplus - b.surplus);
}

/** Neighbouring facts share their source and unit, which is then said once. */
function groupBySource(facts: SeriesFact[]): object[] {
  const groups: { key: string; shared: object; points: object[] }[] = [];
  for (const { edition, file, sheet, unit, scale, role, period, value, flag, cell, hidden } of facts) {
    const shared = compact({
      edition,
      file,
      sheet,
      unit: clip(unit),
      scale: scale === 1 ? null : scale,
      role: role === 'data' ? null : role,
    });
    const key = JSON.stringify(shared);
    if (groups.at(-1)?.key !== key) groups.push({ key, shared, points: [] });
    groups.at(-1)!.points.push({ period, value, cell, ...compact({ flag: clip(flag), hidden: hidden || null }) });
  }
  return groups.map(({ shared, points }) => ({ ...shared, points }));
}

function describeSeries(family: Family, series: Series, { vintages, before }: Input): object {
  const all = vintages ? series.vintages : series.facts;
  const facts = all.filter(({ period }) => before === undefined || (period ?? '') < before);
  // A page starts with a whole period, so that `before` can go on from it.
  const firstPeriod = facts.at(-MAX_POINTS)?.period;
  const start = firstPeriod ? facts.findIndex(({ period }) => period === firstPeriod) : 0;
  const notices = family.notices.map(({ message }) => message).filter((message) => message.includes(series.name));
  return compact({
    family: clip(family.name),
    series: clip(series.name),
    notices: clipList(notices, MAX_NOTICES),
    sources: groupBySource(facts.slice(start)),
    more: start > 0 ? `There are earlier periods. Call again with before ${firstPeriod}.` : null,
  });
}

async function* describeMatches(matches: Match[], options: Input, call: Call): AsyncGenerator<object> {
  let built: { entry: FamilyEntry; family: Family } | undefined;
  for (const { entry, name, missing } of matches) {
    if (built?.entry !== entry) {
      const families = await buildShelf(entry.shelf, call);
      built = { entry, family: families.find((family) => family.name === entry.summary.name)! };
    }
    const series = built.family.series.find((each) => each.name === name)!;
    yield { ...describeSeries(built.family, series, options), ...compact({ missing }) };
  }
}

function describeFamily({ summary, seriesNames }: FamilyEntry): object {
  const { name, editions, periods, first_period, last_period, series } = summary;
  const examples = clipList(seriesNames, MAX_SAMPLE_SERIES);
  return compact({ name: clip(name), editions, periods, first_period, last_period, series, examples });
}

/** Each server has its own, since it remembers the families between calls. */
export function createSeriesTool(): Tool<typeof input> {
  let index: SeriesIndex | undefined;
  return {
    name: 'series',
    title: 'Follow a figure through time',
    description: [
      'Follows figures through the editions of a report, where sql would count a period once for each edition.',
      'A family is one table through the editions, and a series is one line of it. Without a query, it lists the families, largest first.',
      "With one, it gives the series whose names have the words: for each period the latest edition's figure, with its file, sheet and cell.",
      'value times scale is in unit. A null value is a placeholder, which "flag" shows. A series whose role is "total" already adds up others.',
    ].join(' '),
    input,

    async answer(options, call) {
      const { query = '', family = '', limit, offset } = options;
      if (index?.version !== call.scope.version) index = new SeriesIndex(call.scope.version);
      const entries = (await index.list(call)).filter(({ summary }) =>
        summary.name.toLowerCase().includes(family.toLowerCase()),
      );
      if (tokenize(query).length === 0) {
        const page = await takePage(entries.slice(offset, offset + limit + 1).map(describeFamily), limit);
        return { families: page.items, more: describeNextPage(page, offset) };
      }
      const matches = findMatches(entries, query);
      const page = await takePage(describeMatches(matches.slice(offset), options, call), limit);
      const advice =
        matches.length > 0 ? undefined : 'No series has any of the words. Leave out the query to list the families.';
      return { series: page.items, more: describeNextPage(page, offset), advice };
    },
  };
}

import { FIELDS, type SearchHit, type SearchOptions, type Store } from '@eparse/store/internal';
import type { Context } from '../../context';
import { openForReading, requireDatabase, using } from '../../endpoints/open';
import { UsageError } from '../../grammar/usage-error';
import { chooseFields } from '../../output/choose-fields';
import { outputPath, resolveDestination } from '../../output/destination';
import { writing } from '../../output/write';
import { counted } from '../../terminal/wording';
import { formatHits, formatRowValues } from './hit-list';
import type { SearchSettings } from './options';

const DEFAULT_LIMIT = 20;

const HIT_FIELDS = [...FIELDS, 'score', 'match', 'range', 'note', 'missing', 'values'];

/** The shell takes the quotes off `"net income" 2019`. A whole query in one pair of quotes is no phrase. */
function joinWords(operands: string[]): string {
  const wasQuoted = (operand: string): boolean =>
    operands.length > 1 && /\S\s+\S/.test(operand) && !operand.includes('"');
  return operands.map((operand) => (wasQuoted(operand) ? `"${operand}"` : operand)).join(' ');
}

async function findHits(store: Store, query: string, options: SearchOptions): Promise<SearchHit[]> {
  const hits: SearchHit[] = [];
  for await (const hit of store.search(query, options)) hits.push(hit);
  return hits;
}

/** `missing` and `values` are lists in JSON, and texts in the other formats. */
function toRecord(hit: SearchHit, fields: readonly string[], isJson: boolean): object {
  const record: Record<string, unknown> = {
    ...hit,
    ...(isJson ? {} : { missing: hit.missing.join(', '), values: formatRowValues(hit) }),
  };
  return Object.fromEntries(fields.map((field) => [field, record[field]]));
}

export async function run(settings: SearchSettings, context: Context): Promise<void> {
  const { terminal } = context;
  const { operands, filter, limit = DEFAULT_LIMIT, noPartial, columns, truncate } = settings;
  const source = requireDatabase(settings.input, '-i', context);
  const query = joinWords(operands);
  if (query.trim() === '') throw new UsageError('no words were given. Try: eparse search -i cells.db net income 2019');
  const destination = await resolveDestination(settings, 'stdout:///', context);
  if (destination.kind === 'database')
    throw new UsageError('hits cannot be copied into a database. Give a file as -o, or copy with "eparse query".');
  const fields = chooseFields(HIT_FIELDS, columns);
  const isList = destination.kind === 'stdout' && destination.format === 'text' && !columns;

  const hits = await using(openForReading(source), (store) =>
    findHits(store, query, { filter, limit, partial: !noPartial }),
  );

  if (isList)
    process.stdout.write(formatHits(hits, { width: process.stdout.columns || Infinity, whole: truncate ?? false }));
  else {
    const path = outputPath(source);
    const isJson = 'format' in destination && destination.format.startsWith('json');
    const records = hits.map((hit) => toRecord(hit, fields, isJson));
    await writing(destination, settings, path ? [path] : [], context, (writer) => writer.writeRecords(records, fields));
  }

  const count = counted(hits.length, 'hit');
  terminal.remark(hits.length === limit ? `the first ${count}. For more, raise --limit` : count);
}

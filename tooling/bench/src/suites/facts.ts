// A filter on the view `facts`, against the nearest one on `excelparse`.
import type { Bench, Job } from '../bench';
import { selectRows, timed } from '../in-process';
import { benchmarkWorkbook, editions } from '../inputs';
import { eparse } from '../process';

type Select = (statement: string) => Promise<unknown[]>;

/** A filter is a field with a value. */
type Filters = Record<'facts' | 'excelparse', [field: string, value: string]>;

type Selection = Record<keyof Filters, string>;

const SUM: Selection = { facts: 'sum(value)', excelparse: 'sum(number)' };
const WHOLE_ROWS: Selection = { facts: '*', excelparse: '*' };

const COUNTERPARTS = { period: 'c_header', row_label: 'r_header', column_label: 'c_header' };

const MAX_COUNT_DIFFERENCE = 0.125;

const LIST_FILTERS: Filters[] = [
  { facts: ['period', '2014-08-02'], excelparse: ['value', '2014-08-02 00:00:00'] },
  { facts: ['row_label', 'Total'], excelparse: ['r_path', 'Total'] },
  { facts: ['column_label', 'decimal'], excelparse: ['c_path', 'decimal'] },
];

/** For each field, the commonest value that a header has for about as many cells, so that both filters find as much. */
async function chooseFilters(select: Select): Promise<Filters[]> {
  const filters: Filters[] = [];
  for (const [field, header] of Object.entries(COUNTERPARTS)) {
    const [found] = (await select(`select value
      from (select ${field} as value, count(*) as facts from facts where ${field} <> '' group by 1) as of_facts
      join (select ${header} as value, count(*) as cells from excelparse group by 1) as of_cells using (value)
      where facts between ${1 - MAX_COUNT_DIFFERENCE} * cells and ${1 + MAX_COUNT_DIFFERENCE} * cells
      order by facts desc, value limit 1`)) as { value: string }[];
    if (found) filters.push({ facts: [field, found.value], excelparse: [header, found.value] });
  }
  return filters;
}

async function compare(
  bench: Bench,
  engine: string,
  select: Select,
  filters: Filters,
  selections: Record<string, Selection>,
): Promise<void> {
  for (const [kind, columns] of Object.entries(selections)) {
    const jobs: [string, Job][] = [];
    for (const view of ['facts', 'excelparse'] as const) {
      const [field, value] = filters[view];
      const from = `from ${view} where ${field} = '${value.replaceAll("'", "''")}'`;
      const [{ count }] = (await select(`select count(*) as count ${from}`)) as [{ count: number }];
      jobs.push([
        `${view}, ${field} = ${value}: ${count} rows`,
        timed(() => select(`select ${columns[view]} ${from}`)),
      ]);
    }
    const [ours, peer] = await bench.sideBySide(jobs);
    bench.check(`${engine}, ${filters.facts[0]}, ${kind}`, ours!.seconds / peer!.seconds, { atMost: 1 });
  }
}

export async function facts(bench: Bench): Promise<void> {
  const engines = { SQLite: () => Promise.resolve(bench.newPath('db')), PostgreSQL: () => bench.newPostgres() };
  for (const [engine, create] of Object.entries(engines)) {
    for (const input of [bench.corpus ?? editions(36, 10), benchmarkWorkbook()]) {
      const target = await create();
      await eparse('parse', input, '-o', target);
      const select: Select = (statement) => selectRows(engine, target, statement);
      // The server does this by itself soon after a load, and might otherwise do it between two runs.
      if (engine === 'PostgreSQL') await select('vacuum analyze');
      if (input === benchmarkWorkbook())
        for (const filters of LIST_FILTERS) await compare(bench, engine, select, filters, { "a list's sum": SUM });
      else
        for (const filters of await chooseFilters(select))
          await compare(bench, engine, select, filters, { 'a sum': SUM, 'whole rows': WHOLE_ROWS });
    }
  }
}

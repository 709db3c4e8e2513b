import type { LooseText, Table, TableData } from '@eparse/core/internal';
import type { SearchOptions } from '../search';
import type { Store } from '../store';
import type { Case, Context } from './context';
import { all, makeTable } from './helpers';

/** A case that starts with an open store. */
export const withSearch =
  (run: (store: Store, context: Context) => Promise<void>): Case =>
  async (context) =>
    run(await context.open(), context);

/** Each hit that has all the words, as `cell B2 7.5`: what the words fit, the address and the value. */
export const find = async (store: Store, query: string, options?: SearchOptions): Promise<string[]> =>
  (await all(store.search(query, { partial: false, ...options }))).map(
    ({ match, excel_RC, value }) => `${match} ${excel_RC} ${value}`,
  );

export const unemployment = (changes?: Partial<TableData> & { top?: number }): Table =>
  makeTable(
    [
      ['Group', '2018', '2019'],
      ['Women aged 15 to 24', 21, 20],
      ['Women', 9, 8],
      ['Men', 7, 6],
    ],
    { title: 'Unemployment rate', sheet: 'Labour', notes: ['Source: household survey'], ...changes },
  );

export const loose = (sheet: string, address: string, value: string | number): LooseText => ({
  ...{ sheet, address, value },
  text: String(value),
});

import type { LooseText } from '@eparse/core';
import type { Case, Context } from './context';
import { all, FILE, OTHER_FILE, same, stock, stored, toRecords } from './helpers';
import { find, loose, unemployment, withSearch } from './search-helpers';

const LOOSE_TEXT = [
  loose('Labour', 'F9', 'Checked by the auditor'),
  loose('Cover', 'A1', 'Method'),
  loose('Cover', 'A3', 'Households were sampled'),
  loose('Cover', 'B3', 2019),
];

async function countEntries(context: Context): Promise<number[]> {
  const [counts] = await context.sql(
    'select (select count(*) from eparse_search) as documents, (select count(*) from eparse_loose_cells) as cells',
  );
  return Object.values(counts!).map(Number);
}

export const searchUpkeepCases: Record<string, Case> = {
  'loose text is found, but is no record': withSearch(async (store, context) => {
    const table = unemployment();
    await store.save(FILE, [table], { looseText: LOOSE_TEXT });
    same(await find(store, 'auditor'), ['text F9 Checked by the auditor']);
    same(await find(store, 'cover'), ['text A1 Method']);
    same(await find(store, 'sampled 2019', { filter: { sheet: 'Cover', number: null } }), [
      'text A3 Households were sampled',
    ]);
    same(await find(store, 'method sampled', { limit: 1 }), ['text A1 Method']);
    same(await find(store, 'auditor', { filter: { role: 'data' } }), []);
    const [{ id, row, column, sheet, f_path, range }] = (await all(store.search('auditor'))) as [never];
    same([id, row, column, sheet, f_path, range], [null, 8, 5, 'Labour', FILE, null]);
    same(await stored(store), toRecords(table));
    same((await context.sql('select id from excelparse')).length, 12);
  }),

  'search can leave out hidden sheets, with their loose text': withSearch(async (store) => {
    const looseText: LooseText[] = [
      { ...loose('Labour', 'F9', 'Bolt secret'), hidden: 'sheet' },
      { ...loose('Data', 'F1', 'Bolt remark'), hidden: 'row' },
    ];
    await store.save(FILE, [stock(1, { sheet: 'Labour', hidden: true }), stock(2)], { looseText });
    const findHidden = async (hiddenSheets?: boolean): Promise<unknown> =>
      (await all(store.search('bolt', { hiddenSheets }))).map(({ value, hidden }) => `${value} ${hidden}`).sort();
    same(await findHidden(), ['1 true', '2 false', 'Bolt remark true', 'Bolt secret true']);
    same(await findHidden(false), ['2 false', 'Bolt remark true']);
  }),

  'the index follows saves and removals': withSearch(async (store, context) => {
    await store.save(FILE, [unemployment()], { looseText: LOOSE_TEXT });
    await store.save(OTHER_FILE, [], { looseText: [loose('Memo', 'A1', 'Ask the auditor')] });
    await store.recordFailure(FILE, { code: 'corrupt', reason: 'cut off' });
    same((await find(store, 'auditor')).length, 2);
    await store.save(FILE, [stock()]);
    same([await find(store, 'women'), await find(store, 'bolt')], [[], ['row B2 40']]);
    same(await find(store, 'auditor'), ['text A1 Ask the auditor']);
    same(await countEntries(context), [2, 1]);
    await store.remove([FILE, OTHER_FILE]);
    same(await countEntries(context), [0, 0]);
  }),

  'a narrowed save changes only its part of the index': withSearch(async (store) => {
    const sheetNames = ['Labour', 'Cover', 'Data'];
    await store.save(FILE, [unemployment(), stock()], { looseText: LOOSE_TEXT });
    await store.save(FILE, [], { scope: { sheets: [1], sheetNames }, looseText: [loose('Cover', 'A2', 'Revised')] });
    same([await find(store, 'method'), await find(store, 'revised')], [[], ['text A2 Revised']]);
    await store.save(FILE, [stock(41)], { scope: { table: 'Part' }, looseText: [] });
    same([await find(store, 'bolt'), await find(store, 'men')], [['row B2 41'], ['row B4 7']]);
    same(await find(store, 'revised'), ['text A2 Revised']);
    await store.save(FILE, [stock(42, { sheet: 'Cover' })], { scope: { range: 'Cover!A1:C3' } });
    same([await find(store, 'revised'), await find(store, 'auditor')], [[], ['text F9 Checked by the auditor']]);
  }),

  'copied records are found, also after a second copy has changed some': withSearch(async (store, context) => {
    await store.save(FILE, [unemployment()]);
    const copy = await context.openAnother();
    for (let times = 0; times < 2; times++) await copy.addRecords(store.query());
    for (const query of ['unemployment', 'women 2019', 'men', '2018', 'group men'])
      same(await find(copy, query), await find(store, query), query);
    await copy.addRecords(
      toRecords(unemployment()).flatMap((cell) => (cell.value === '6' ? { ...cell, value: '5' } : [])),
    );
    same(await find(copy, 'men 2019'), ['cell C4 5']);
  }),
};

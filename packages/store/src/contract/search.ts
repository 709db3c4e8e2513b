import { type Case } from './context';
import { all, type Cell, fails, FILE, makeTable, OTHER_FILE, same } from './helpers';
import { EVERY_KIND } from './saves';
import { find, loose, unemployment, withSearch } from './search-helpers';

const labelled = (...labels: string[]): Cell[][] => [['Name', 'Count'], ...labels.map((label, row) => [label, row])];

const FOLDED: [label: string, query: string][] = [
  ['Île-de-France', 'ile-de-france'],
  ['Cote d’Ivoire', "CÔTE D'IVOIRE"],
  ['Große Straße', 'grosse strasse'],
  ['Łódź', 'lodz'],
  ['İstanbul', 'istanbul'],
  ['ΑΘΉΝΑΣ', 'αθηνας'],
  ['Москва', 'МОСКВА'],
  ['CO₂ in FY2019¹', 'co2 2019'],
  ['Countries', 'country'],
  ['北京市常住人口', '常住'],
  ['合  计', '合计'],
  ['乡村户数', '户'],
  ['東京都の完全失業率', '失業率'],
  ['ﾃﾞｰﾀ件数', 'データ'],
  ['ＡＢＣ商事', 'abc'],
  ['서울특별시', '서울'],
];

export const searchCases: Record<string, Case> = {
  'search finds a cell by words from anywhere around it': withSearch(async (store) => {
    await store.save(FILE, [unemployment()]);
    const [hit] = await all(store.search('unemployment men 2019'));
    const [record] = await all(store.query({ excel_RC: 'C4' }));
    same(
      { ...hit, score: typeof hit!.score },
      {
        ...record,
        ...{ score: 'number', match: 'cell', range: 'A1:C4', note: null, missing: [], values: [] },
      },
    );
    for (const word of ['labour', 'stock.xlsx', 'survey', 'group', 'what is the rate of'])
      same(await find(store, `${word} men 2019`), ['cell C4 6'], word);
    same((await all(store.search('survey men')))[0]!.note, 'Source: household survey');
    same(await find(store, 'men 2020'), []);
    same(await find(store, '2018 2019'), []);
  }),

  'search shows a table, a row or a column once, by its first value': withSearch(async (store) => {
    await store.save(FILE, [unemployment()]);
    same(await find(store, 'unemployment'), ['table B2 21']);
    same(await find(store, 'household'), ['table B2 21']);
    same(await find(store, 'unemployment men'), ['row B4 7']);
    same(await find(store, '2019'), ['column C2 20']);
  }),

  'search ranks an exact label above a longer one, and data above headers': withSearch(async (store) => {
    await store.save(FILE, [unemployment()]);
    same(await find(store, 'women 2019'), ['cell C3 8', 'cell C2 20']);
    const rows = [
      ['Order', 'Paris', 'City', 'Lyon'],
      ['A', 1, 'Paris Nord', null],
      ['B', 2, 'Paris', null],
      ['C', 3, 'Lyon Sud', null],
    ];
    await store.save(FILE, [makeTable(rows)]);
    same(await find(store, 'paris'), ['cell C3 Paris', 'column B4 3', 'cell C2 Paris Nord']);
    same(await find(store, 'lyon'), ['cell C4 Lyon Sud', 'column D1 Lyon']);
  }),

  'search finds the exact label among many tables with a longer one': withSearch(async (store) => {
    const others = Array.from({ length: 80 }, (_, index) => makeTable(labelled('Women in work'), { top: 3 * index }));
    await store.save(FILE, others);
    await store.save(OTHER_FILE, [makeTable(labelled('Boys', 'Girls', 'Men', 'Women'))]);
    same(await find(store, 'women', { limit: 1 }), ['row B5 3']);
    same((await find(store, 'women')).length, 20);
    same((await find(store, 'women', { limit: 100 })).length, 81);
    same(await find(store, 'women', { filter: { excel_RC: 'B239' } }), ['row B239 0']);
  }),

  'search ignores case and accents, and reads scripts without spaces': withSearch(async (store) => {
    await store.save(FILE, [makeTable(labelled(...FOLDED.map(([label]) => label)), { title: '年度统计' })]);
    for (const [row, [, query]] of FOLDED.entries()) same(await find(store, query), [`row B${row + 2} ${row}`], query);
    same(await find(store, '北京人口统计'), ['row B11 9']);
    same(await find(store, '"北京人口"'), []);
    same(await find(store, 'テータ'), []);
  }),

  'search takes quotes for a phrase, and nothing else for syntax': withSearch(async (store) => {
    await store.save(FILE, [makeTable(labelled('Income, net of tax', 'Net income', 'Near (not far)'))]);
    same(await find(store, 'net income'), ['row B3 1', 'row B2 0']);
    for (const query of ['"net income"', '“Net Income”', '"net income" count'])
      same(
        (await find(store, query)).map((hit) => hit.slice(-4)),
        ['B3 1'],
        query,
      );
    for (const query of [
      'NEAR(not far)',
      'NOT far',
      '-far',
      'far*',
      '^far',
      '"far',
      "far'",
      'far:*',
      '!far & | \\',
      'far\0',
    ])
      same(await find(store, query), ['row B4 2'], query);
    for (const query of ['', '*', '""', '%', 'inc*', 'far OR tax', 'labels:far', "'; drop table eparse_search; --"])
      same(await find(store, query), [], query);
    const tooMany = Array.from({ length: 201 }, (_, index) => index).join(' ');
    await fails(() => find(store, tooMany), 'bad-option', /at most 200 words/);
  }),

  'search obeys a filter and a limit': withSearch(async (store) => {
    await store.save(FILE, [unemployment()]);
    same(await find(store, 'women', { filter: { number__lt: 9 } }), ['row C3 8']);
    same(await find(store, 'men', { filter: { role: 'label' } }), ['row A4 Men']);
    for (const filter of [
      { excel_RC__in: 'Z1,C4' },
      { excel_RC__ilike: 'c_' },
      { excel_RC__regexp: '^C4' },
      { number__gt: 5, number__lt: 7 },
      { value__like: '6%', row: 3 },
    ])
      same(await find(store, 'men', { filter }), ['row C4 6'], JSON.stringify(filter));
    same(await find(store, 'men', { filter: { f_name: 'other.xlsx' } }), []);
    same(await find(store, 'men', { filter: { role: 'data', hidden: false, unit: null, c_path: '2019' } }), [
      'row C4 6',
    ]);
    await store.save(OTHER_FILE, [unemployment({ unit: '%', hidden: true })]);
    for (const filter of [{ unit: '%' }, { hidden: true }]) same(await find(store, 'men', { filter }), ['row B4 7']);
    same(await find(store, 'women', { limit: 0 }), []);
    await fails(() => find(store, 'men', { limit: -1 }), 'bad-option', /limit/);
    await fails(() => find(store, 'men', { filter: [['colour', 'red']] }), 'bad-filter', /no field/);
  }),

  'a filter finds each kind of cell in a search as it does in a query': withSearch(async (store) => {
    // A table for each, so that no other cell keeps its block from being ruled out.
    const tables = EVERY_KIND.map((cell, index) =>
      makeTable(
        [
          ['Name', 'Count'],
          ['Bolt', cell],
        ],
        { top: 3 * index },
      ),
    );
    await store.save(FILE, tables);
    for (const { value, type, excel_RC, timestamp } of await all(store.query({ role: 'data' }))) {
      const filter = {
        ...{ excel_RC, value, value__like: `%${value}`, value__ilike: value, type__like: type, timestamp },
        value__regexp: `^(zz|${value.replace(/[^\p{L}\d]/gu, '\\W')}|\\d{30})`,
        value__gte: Number.isNaN(Number(value)) ? value : undefined,
      };
      same((await find(store, 'bolt', { filter })).length, 1, value);
    }
  }),

  'search finds a phrase wherever its words follow each other': withSearch(async (store) => {
    const table = makeTable(
      [
        ['Name', 'Net count', 'Remark'],
        ['Four-year colleges', 1, 'See part 12.5'],
      ],
      {
        title: 'Seats in schools',
        notes: ['Counted in May, by hand'],
      },
    );
    await store.save(FILE, [table], { looseText: [loose('Cover', 'A1', 'Made by the board')] });
    for (const query of ['"net counts"', '4-year', '12.5', '"in schools"', '"may by hand"', '"by the board"'])
      same((await find(store, query)).length, 1, query);
    for (const query of ['"count net"', '5.12', '"seats schools"']) same(await find(store, query), [], query);
  }),

  'search gives the hits that lack words too, and names those': withSearch(async (store) => {
    await store.save(FILE, [unemployment()]);
    await store.save(OTHER_FILE, [makeTable(labelled('Men'), { title: 'Jobless' })]);
    const findMissing = async (query: string): Promise<unknown> =>
      (await all(store.search(query))).map(({ excel_RC, missing }) => [excel_RC, ...missing]);
    same(await findMissing('Jobless men 2019 rate'), [
      ['C4', 'Jobless'],
      ['B2', '2019', 'rate'],
    ]);
    same(await findMissing('jobless men'), [['B2'], ['B4', 'jobless']]);
    same(await findMissing('walrus'), []);
  }),

  'search reaches every row of a long table, and every column of a wide one': withSearch(async (store) => {
    const long = Array.from({ length: 5000 }, (_, row) => [
      `item ${row}`,
      row,
      row === 4990 ? 'Égaré en route' : 'fine',
    ]);
    const wide = ['Name', 'Bolt'].map((first) => [first, ...Array.from({ length: 200 }, (_, at) => `${first} ${at}`)]);
    await store.save(FILE, [makeTable([['Item', 'Weight', 'Remark'], ...long]), makeTable(wide, { sheet: 'Wide' })]);
    same(await find(store, '"item 4500" weight'), ['cell B4502 4500']);
    same(await find(store, '"egare en route"'), ['cell C4992 Égaré en route']);
    same(await find(store, 'weight'), ['column B2 0']);
    same(await find(store, 'weight', { limit: 1 }), ['column B2 0']);
    same(await find(store, '"bolt 150"'), ['cell EV2 Bolt 150']);
  }),

  'search takes a text of very many different words': withSearch(async (store) => {
    const toWord = (index: number): string => `word${String(index).replace(/\d/g, (digit) => 'abcdefghij'[+digit]!)}`;
    const text = Array.from({ length: 120_000 }, (_, index) => toWord(index)).join(' ');
    await store.save(FILE, [
      makeTable([
        ['Name', 'Text'],
        ['Essay', text],
      ]),
    ]);
    same(
      (await all(store.search(toWord(119_999)))).map(({ excel_RC }) => excel_RC),
      ['B2'],
    );
  }),
};

import { CellKind } from '@eparse/core/internal';
import type { Store } from '../store';
import type { Case } from './context';
import { all, type Cell, FILE, makeTable, OTHER_FILE, same, stock } from './helpers';
import { find, loose, unemployment, withSearch } from './search-helpers';

const date = (day: string): Cell => [CellKind.Date, Date.parse(day)];

/** Checks the sheet and the address of each query's first hit. */
async function checkFirst(store: Store, cases: [query: string, place: string][]): Promise<void> {
  for (const [query, place] of cases) {
    const [hit] = await all(store.search(query));
    same(`${hit?.sheet}!${hit?.excel_RC}`, place, query);
  }
}

export const searchQuestionCases: Record<string, Case> = {
  'search answers a question as it is asked': withSearch(async (store) => {
    const prices = [
      ['产品', '数量', '单价'],
      ['螺栓', 40, 2],
      ['螺母', 9, 3],
    ];
    const shares = [
      ['Land', 'Anzahl', '%'],
      ['Bayern', 40, 80],
      ['Hessen', 10, 20],
    ];
    await store.save(FILE, [unemployment(), makeTable(prices, { sheet: 'P' }), makeTable(shares, { sheet: 'S' })]);
    await checkFirst(store, [
      ["What was the country's jobless rate for men in 2019?", 'Labour!C4'],
      ['how high was female unemployment in 2018', 'Labour!B3'],
      ['请问螺母的单价是多少？', 'P!C3'],
      ['Wie viel Prozent hat Hessen?', 'S!C3'],
      ['Bayern percent', 'S!C2'],
    ]);
    same(await find(store, 'Quel est le unemployment des men en 2019 ?', { limit: 1 }), ['cell C4 6']);
  }),

  'a question gets the kind of figure that it asks for, and the whole unless it names a part': withSearch(
    async (store) => {
      const visits = [
        ['Museum', 'Remark', 'Visitors, %', 'Young visitors', 'All visitors', 'Growth'],
        ['Louvre', 'Visitors', 60, 4, 9, 2],
      ];
      const ventes = [
        ['Magasin', 'Ventes', 'Variation'],
        ['Lyon', 70, 5],
      ];
      const output = [
        ['Indicator', 'Value'],
        ['Consumer prices', 3],
        ['Gross domestic product', 4],
        ['R&D', 5],
      ];
      const tables = Object.entries({ visits, ventes, output }).map(([sheet, rows]) => makeTable(rows, { sheet }));
      await store.save(FILE, tables);
      await checkFirst(store, [
        ['How many visitors did the Louvre have?', 'visits!E2'],
        ['What percentage of visitors did the Louvre have?', 'visits!C2'],
        ['By how much did the Louvre increase?', 'visits!F2'],
        ['Quelle est la hausse à Lyon ?', 'ventes!C2'],
        ['Show the value of GDP', 'output!B3'],
        ['What is the value of research and development?', 'output!B4'],
      ]);
    },
  ),

  'search ranks the runners-up, and a rare word above a common one': withSearch(async (store) => {
    await store.save(FILE, [unemployment()]);
    same(await find(store, 'women aged 2019', { partial: true }), ['cell C2 20', 'cell C3 8']);
    await store.save(
      OTHER_FILE,
      [0, 5, 10].map((top) => stock(top, { top })),
    );
    await checkFirst(store, [['bolt men', 'Labour!B4']]);
  }),

  'search finds a period in any spelling': withSearch(async (store) => {
    const months = [
      ['Fruit', 'Aug-21', 'Sep-21', 'Sep-22'],
      ['Apples', 1, 2, 3],
    ];
    const quarters = [
      ['Fruit', '2. Quartal 2020', '3. Quartal 2020'],
      ['Pears', 4, 5],
    ];
    const crossed = [
      ['Year', 'Jan', 'Feb'],
      ['2017', 6, 7],
      ['2018', 8, 9],
    ];
    const long = Array.from({ length: 1100 }, (_, at) => [
      `Plums sold in all shops of the town, Q${(at % 4) + 1} ${1901 + (at >> 2)}`,
      at,
    ]);
    const list = [['Item', 'Tonnes'], ...long];
    const tables = Object.entries({ months, quarters, crossed, list }).map(([sheet, rows]) =>
      makeTable(rows, { sheet }),
    );
    await store.save(FILE, tables);
    await checkFirst(store, [
      ['apples September 2021', 'months!C2'],
      ['2022年9月', 'months!D2'],
      ['pears Q3', 'quarters!C2'],
      ['pears in the third quarter of 2020', 'quarters!C2'],
      ['février 2018', 'crossed!C3'],
      ['plums in the third quarter of 1902', 'list!B8'],
    ]);
    same(await find(store, 'apples 2021-09', { limit: 1 }), ['cell C2 2']);
  }),

  "search finds a row by its date or number, and a form's value by its label": withSearch(async (store) => {
    const orders = [
      ['Client', 'Due', 'Voucher', 'Clerk'],
      ['Acme', date('2020-11-05'), 70412, 'Ann'],
      ['Acme', date('2020-11-06'), 70413, 'Bo'],
    ];
    const captions = ['Interest rate', '4.5'].map((text, at) => ({
      role: 'note' as const,
      address: `${'AB'[at]}9`,
      text,
    }));
    const loan = stock(1, { sheet: 'Loan', fields: { 'Interest rate': 4.5 }, notes: ['Interest rate 4.5'], captions });
    const looseText = [loose('Cover', 'A1', 'Tax number'), loose('Cover', 'B1', 'X-77')];
    await store.save(FILE, [makeTable(orders), loan], { looseText });
    await checkFirst(store, [
      ['clerk 6 November 2020', 'Data!D3'],
      ['Who is the clerk for voucher 70413?', 'Data!D3'],
      ['interest rate', 'Loan!B9'],
      ['4.5', 'Loan!B9'],
      ['What is the tax number?', 'Cover!B1'],
    ]);
  }),

  'a row hit has its values': withSearch(async (store) => {
    await store.save(FILE, [unemployment()]);
    same((await all(store.search('men')))[0]!.values, [
      { c_path: '2018', value: '7', number: 7, unit: null, excel_RC: 'B4' },
      { c_path: '2019', value: '6', number: 6, unit: null, excel_RC: 'C4' },
    ]);
  }),
};

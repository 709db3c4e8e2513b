import { CellKind } from '@eparse/core/internal';
import type { Filter } from '../filter/filter';
import type { Store } from '../store';
import type { Case, Context } from './context';
import { all, type Cell, fails, FILE, same, makeTable, readValues } from './helpers';

type Expectations = [filter: Filter, values: string[]][];

const TEXTS = [
  'Zürich',
  'ZÜRICH',
  'zurich',
  'ΟΔΟΣ',
  'οδος',
  '表',
  '😀',
  'ｚ',
  '5%',
  'a_b',
  'a\\b',
  'a.b',
  'a\nb',
  'a\0b',
  'a\x01b',
];
const A_AND_B = TEXTS.filter((text) => text.startsWith('a'));

const CELLS: Cell[] = [
  9,
  100,
  1000,
  -0.5,
  6.8e-5,
  '150',
  null,
  [CellKind.Boolean, 1],
  [CellKind.Date, Date.UTC(2024, 2, 1)],
];

const COMPARISONS: Expectations = [
  [{ value: '100' }, ['100']],
  [{ value: 0.000068 }, ['6.8e-05']],
  [{ value__eq: true }, ['True']],
  [{ value__is: '9' }, ['9']],
  [{ value__gt: '100' }, ['1000']],
  [{ value__gte: 100 }, ['100', '1000']],
  [{ value__lt: '1e-3' }, ['-0.5', '6.8e-05']],
  [{ value__lte: '-.5' }, ['-0.5']],
  [{ value__gte: '2024-01-01', value__lt: '2025-01-01' }, ['2024-03-01 00:00:00']],
  [{ value__in: '9, True,none' }, ['9', 'True']],
  [{ value__in: [9, 'nan'] }, ['9', 'nan']],
  [{ value__in: [] }, []],
  [{ value__is: 'null' }, []],
  [{ number__is: 'null', row__gt: 6.5 }, ['nan', 'True', '2024-03-01 00:00:00']],
  [{ number__ne: null, row__in: '1,6' }, ['9']],
  [{ number__ne: 'null', row__in: '1,6' }, ['9']],
  [{ number: 'null', row__in: '1,6' }, ['150']],
  [{ value__ne: 'null', row: 1 }, ['9']],
  [{ number__ne: 9, number__gt: 1 }, ['100', '1000']],
  [{ number__like: '%e-05' }, ['6.8e-05']],
  [{ row__regexp: '^[12]$', id__lt: '1e30' }, ['9', '100']],
  [{ type: "<class 'int'>", excel_RC__ne: 'A2' }, ['100', '1000']],
  [{ r_header: '9', c_header: 'Cell', name: 'Cell', sheet: 'Data', f_name: 'stock.xlsx', f_path: FILE }, ['9']],
  [{ r_path__in: '9,100', c_path: 'Cell', column: '0', f_name: undefined }, ['9', '100']],
  [{ timestamp__gt: '2020-01-01T00:00:00Z', row: 1 }, ['9']],
  [{ timestamp__lt: '2020' }, []],
  [
    [
      ['value__gt', '0'],
      ['value__ne', '9'],
      ['value__ne', '100'],
    ],
    ['1000', '6.8e-05'],
  ],
];

const LIKES: Expectations = [
  [{ value__like: 'Z%' }, ['Zürich', 'ZÜRICH']],
  [{ value__like: 'zürich' }, []],
  [{ value__ilike: 'zürich' }, ['Zürich', 'ZÜRICH']],
  [{ value__ilike: '%R%c_' }, ['Zürich', 'ZÜRICH', 'zurich']],
  [{ value__ilike: 'Οδοσ' }, ['ΟΔΟΣ', 'οδος']],
  [{ value__like: '_' }, ['表', '😀', 'ｚ']],
  [{ value__like: 'a_b' }, A_AND_B],
  [{ value__like: '%a%%b%' }, A_AND_B],
  [{ value__like: 'a\\%' }, ['a\\b']],
  [{ value__like: '%.%' }, ['a.b']],
  [{ value__like: '%\0%' }, ['a\0b']],
  [{ value__like: '' }, []],
  [{ r_header__ilike: '%Ü%' }, ['Zürich', 'ZÜRICH']],
];

const REGEXPS: Expectations = [
  [{ value__regexp: 'rich' }, ['Zürich', 'zurich']],
  [{ value__regexp: '(?i)^z(ü|x)r' }, ['Zürich', 'ZÜRICH']],
  [{ value__regexp: '^\\w{4,6}$' }, ['Zürich', 'ZÜRICH', 'zurich', 'ΟΔΟΣ', 'οδος']],
  [{ value__regexp: '^[[:upper:]]+$' }, ['ZÜRICH', 'ΟΔΟΣ']],
  [{ value__regexp: '\\brich|\\d%\\Z' }, ['5%']],
  [{ value__regexp: 'a\\B.' }, ['a_b']],
  [{ value__regexp: '^[^\\x00-\\u00ff]$' }, ['表', '😀', 'ｚ']],
  [{ value__regexp: 'a.b' }, A_AND_B.filter((text) => text !== 'a\nb')],
  [{ value__regexp: 'a[\\s\\\\]b|\\.' }, ['a\\b', 'a.b', 'a\nb']],
  [{ value__regexp: '(?<=[zZ])(?!u).+?h$' }, ['Zürich']],
  [{ value__regexp: '^b|a$' }, []],
];

async function storeWith(context: Context, cells: Cell[]): Promise<Store> {
  const store = await context.open();
  await store.save(FILE, [makeTable([['Cell'], ...cells.map((cell) => [cell])])]);
  return store;
}

const expecting =
  (cells: Cell[], expectations: Expectations): Case =>
  async (context) => {
    const store = await storeWith(context, cells);
    for (const [filter, values] of expectations)
      same(
        (await readValues(store, filter)).filter((value) => value !== 'Cell'),
        values,
        filter,
      );
  };

export const filterCases: Record<string, Case> = {
  'numbers are compared as numbers, and all else as text': expecting(CELLS, COMPARISONS),
  '__like and __ilike know every script, and only % and _': expecting(TEXTS, LIKES),
  '__regexp searches anywhere, in the shared syntax': expecting(TEXTS, REGEXPS),

  async 'text is ordered by code point'(context) {
    const store = await storeWith(context, TEXTS);
    const sorted = [...TEXTS, 'Cell'].sort((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
    same(
      (await all(store.group('value'))).map(({ value }) => value),
      sorted,
    );
    same(await readValues(store, { value__gt: '表' }), ['😀', 'ｚ']);
    same(await readValues(store, { value__gt: 'a', value__lte: 'a\x01b' }), ['a\0b', 'a\x01b']);
  },

  async 'a wrong filter is answered with the right choices'(context) {
    const store = await context.open();
    await fails(() => readValues(store, [['header', 'x']]), 'bad-filter', /"header".*c_header, r_header/);
    await fails(() => readValues(store, [['value__has', 'x']]), 'bad-filter', /"__has".*__like, __ilike/);
    await fails(() => readValues(store, { row: 'first' }), 'bad-filter', /row is a number/);
    await fails(() => readValues(store, { value__regexp: '(' }), 'bad-filter', /not valid/);
    await fails(() => all(store.group('header' as 'name')), 'bad-filter', /c_header/);
    await fails(() => all(store.query({}, { limit: -1 })), 'bad-option', /limit/);
  },
};

import { forEachCell, formatAddress, parseArea } from '@eparse/workbook';
import fc from 'fast-check';
import { findTables } from '../../src/find-tables';
import { listLooseText } from '../../src/loose-text';
import { Table } from '../../src/table/table';
import { sheetOf, tablesOf } from '../draw';
import { composeSheet } from './compose';

const check = (property, numRuns) => fc.assert(property, { seed: 4, numRuns });
const seeds = fc.integer({ min: 0, max: 2 ** 30 });
/** A table with no title of its own may share that of a table like it. */
const ownTitle = ({ data }) => data.captions.find(({ role }) => role === 'title')?.text ?? null;
const outline = (sheet) =>
  tablesOf(sheet).map((table) => ({
    range: table.range,
    headerRows: table.headerRows,
    title: ownTitle(table),
    notes: table.notes,
  }));

describe('a composed sheet', () => {
  test('gives back its tables with their headers, titles and notes', () => {
    for (let seed = 0; seed < 300; seed++) {
      const { sheet, tables } = composeSheet(seed);
      expect({ seed, tables: outline(sheet) }).toEqual({ seed, tables });
    }
  });

  test('gives the same tables wherever it is moved', () => {
    const content = (sheet) =>
      tablesOf(sheet).map(({ title, notes, headerColumns, columns, rows }) => [
        title,
        notes,
        headerColumns,
        columns.map(({ path }) => path),
        rows,
      ]);
    check(
      fc.property(seeds, fc.nat(200), fc.nat(40), (seed, down, across) => {
        expect(content(composeSheet(seed, { down, across }).sheet)).toEqual(content(composeSheet(seed).sheet));
      }),
      60,
    );
  });

  test('changes in nothing else when its tables get more rows', () => {
    const headsOf = (sheet) =>
      tablesOf(sheet)
        .map((table) =>
          JSON.stringify([ownTitle(table), table.notes, table.headerRows, table.columns.map(({ path }) => path)]),
        )
        .sort();
    check(
      fc.property(seeds, fc.integer({ min: 1, max: 150 }), (seed, moreRows) => {
        const longer = composeSheet(seed, { moreRows });
        expect(outline(longer.sheet)).toEqual(longer.tables);
        expect(headsOf(longer.sheet)).toEqual(headsOf(composeSheet(seed).sheet));
      }),
      40,
    );
  });
});

const CELLS = [
  '',
  '',
  '',
  '',
  '7',
  '2.5',
  '2024',
  '2024-03-01',
  'North',
  'Units',
  '**Sum**',
  '> Cash',
  '..',
  'Date:',
  'It is so.',
  '<',
  '^',
  '␣',
];
const anySheet = fc
  .record({
    rows: fc.array(fc.array(fc.constantFrom(...CELLS), { maxLength: 9 }), { maxLength: 16, size: 'max' }),
    declared: fc.subarray(['B2:D5', 'C4:F9', 'A8:B12']),
  })
  .map(({ rows, declared }) => ({
    ...sheetOf(rows),
    declaredTables: declared.map((range) => ({ name: range, area: parseArea(range), headerRows: 1 })),
  }));

test('each filled cell of any sheet is in exactly one table, caption or loose text', () => {
  check(
    fc.property(anySheet, (sheet) => {
      const result = findTables(sheet);
      const addressesIn = (area) => {
        const addresses = [];
        if (area) forEachCell(sheet.grid, area, (_, row, column) => addresses.push(formatAddress(row, column)));
        return addresses;
      };
      const placed = [
        ...result.tables.flatMap(({ area, captions }) => [
          ...addressesIn(area),
          ...captions.map(({ address }) => address),
        ]),
        ...listLooseText(result).map(({ address }) => address),
      ];
      expect(placed.sort()).toEqual(addressesIn(sheet.grid.bounds).sort());
    }),
    500,
  );
});

test('no two tables of any sheet overlap, and each row has a path', () => {
  const meet = (a, b) => a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;
  check(
    fc.property(anySheet, (sheet) => {
      const { tables } = findTables(sheet);
      tables.forEach((data, index) => {
        expect(tables.slice(0, index).filter(({ area }) => meet(area, data.area))).toEqual([]);
        const table = new Table(data);
        table.rows.forEach((_, row) => expect(table.rowPath(row)).not.toContain(''));
      });
    }),
    500,
  );
});

// Tables as the reader finishes them, from sheets that a seed makes up.
import { type ReadOptions, readTables, Table } from '@eparse/core';

type Pick = <Item>(items: readonly Item[]) => Item;

/** Park and Miller's generator. An adapter's author should need no library to run the contract. */
function createPicker(seed: number): Pick {
  let state = seed;
  return (items) => items[Math.floor((state = (state * 48_271) % 2_147_483_647) / 64) % items.length]!;
}

const TITLES = ['', 'Harvest 2023 (thousand tonnes)', 'Bestand, März 2024', 'Staff "A" / B', '売上高'];
const HEADERS = ['2022', '2023', '2024r', 'Q1', 'Q2', 'Men', 'Share (%)', 'In / out', 'Total', '', 'Price (€)'];
const LABELS = ['North', 'Oil / gas', '  Wells', '  of which barley', 'Total', '2021', 'Jan', '2024-03-01', 'N/A', ''];
const VALUES = [
  '1',
  '40',
  '-7.25',
  '0.30000000000000004',
  '1e21',
  '8.1%',
  '..',
  '[c]',
  '95.3 *',
  '',
  '',
  'TRUE',
  'x y',
];
const READINGS: ReadOptions[] = [
  {},
  {},
  {},
  { detector: 'corners' },
  { rules: [{ transpose: true }] },
  { headerColumns: 2 },
];

const toCell = (text: string, span = 1): string => `<td colspan="${span}">${text.replace(/^ +/, '&nbsp;&nbsp;')}</td>`;

function makeSheet(pick: Pick): string {
  const width = pick([1, 2, 3, 5, 70]);
  const fill = (texts: readonly string[]): string => Array.from({ length: width }, () => toCell(pick(texts))).join('');
  const labels = pick([1, 1, 2]);
  const makeRow = (): string => {
    const start = Array.from({ length: labels }, () => toCell(pick(LABELS))).join('');
    return start + pick([fill(VALUES), fill(VALUES.slice(0, 4)), fill(VALUES.slice(0, 8)), '']);
  };
  const rows = [
    toCell(pick(TITLES)),
    pick(['', toCell('Budget:') + toCell('1200')]),
    '',
    ...pick([[], [toCell('', labels) + toCell(pick(HEADERS), width)]]),
    toCell('Item', labels) + fill(HEADERS),
    ...Array.from({ length: pick([1, 3, 6, 14]) }, makeRow),
    '',
    toCell(pick(['', 'Source: survey'])),
  ];
  return `<table>${rows.map((row) => `<tr>${row}</tr>`).join('')}</table>`;
}

/** Some have hidden rows and columns, and all have a field that `TableData` does not know yet. */
export async function makeRandomTables(seed: number, fileName: string): Promise<Table[]> {
  const pick = createPicker(seed * 7919);
  const { tables } = await readTables(Buffer.from(makeSheet(pick)), { fileName, ...pick(READINGS) });
  const isHidden = (): boolean => pick([false, false, false, false, true]);
  return tables.map(({ data }) => {
    const later = { weights: Float64Array.of(0.5, NaN, 3, 4, 5, -Infinity), note: pick(LABELS) };
    const rows = { ...data.rows, hidden: data.rows.hidden.map(() => Number(isHidden())) };
    const columns = data.columns.map((column) => ({ ...column, hidden: isHidden() }));
    return new Table({ ...data, rows, columns, hidden: isHidden(), ruleKey: null, ...{ later } });
  });
}

import { readTables } from '../../src';
import { draw, sheetOf, tablesOf } from '../draw';
import { found } from './found';

/** Each value by its address, with its label and any header over it. */
function listLabels(tables) {
  const labels = tables.flatMap((table) =>
    table.rows.map((row, index) => [
      table.address(table.headerRows + index, row.length - 1),
      [...table.rowPath(index), ...table.columns.at(-1).path].join(' / '),
    ]),
  );
  return Object.fromEntries(labels);
}

const ASSET = draw`
  **Asset record** |            |              |         |               |
  Asset            | Band saw   | Kind         | Machine | Workshop      | Joinery
  Bought           | 2019-04-01 | Years of use | 12      | State         | In use
  Cost             | 3960       | Salvage rate | 0.05    | Salvage value | 198`;

test('a lone year in the first row of three pairs is a value', () => {
  const sheet = draw`
    Marque  | Renault | Modèle    | Clio    | Année     | 2019
    Compteur | 61200  | Carburant | Essence | Puissance | 90
    Prix    | 9800    | Couleur   | Bleu    | Portes    | 5`;
  expect(tablesOf(sheet)[0].fields).toMatchObject({ Année: 2019, Portes: 5 });
});

test('each pair of columns is a table, and all share the title and the fields', () => {
  const tables = tablesOf(ASSET);
  expect(found(ASSET)).toEqual(['A2:B4/0', 'C2:D4/0', 'E2:F4/0']);
  expect(listLabels(tables)).toMatchObject({ B2: 'Asset', D3: 'Years of use', B4: 'Cost', F4: 'Salvage value' });
  for (const { title, fields } of tables) {
    expect(title).toBe('Asset record');
    expect(fields).toMatchObject({ Asset: 'Band saw', 'Years of use': 12, 'Salvage value': 198 });
  }
  expect(tables.flatMap((table) => table.facts().map(({ cell }) => cell)).sort()).toEqual(['B4', 'D3', 'D4', 'F4']);
});

test('a given number of header rows is obeyed', () => {
  expect(found(ASSET, { headerRows: 1 })).toEqual(['A2:F4/1']);
});

test('merged values, and pairs that shift', () => {
  const sheet = draw`
    项目名称 | 就业补助   | <    | <    | <      | <
    编号     | 9          | 部门 | 财务 | <      | <
    启用日期 | 2006-05-01 | 年限 | 5    | 状态   | 报废
    原值     | 196690     | 比率 | 0.05 | 净残值 | 9834.5`;
  expect(listLabels(tablesOf(sheet))).toMatchObject({ B1: '项目名称', D2: '部门', D3: '年限', F4: '净残值' });
});

test('bold labels over words alone, with a blank value and a blank line', () => {
  const sheet = draw`
    **Nom**     | Durand | **Prénom** | Anne
    **Service** |        | **Poste**  | Acheteuse
                |        |            |
    **Ville**   | Lyon   | **Pays**   | France`;
  expect(tablesOf(sheet)[0].fields).toEqual({
    Nom: 'Durand',
    Prénom: 'Anne',
    Service: null,
    Poste: 'Acheteuse',
    Ville: 'Lyon',
    Pays: 'France',
  });
});

test.each([
  [
    'a.csv',
    'Name:;Ott;;Abteilung:;Einkauf\nEintritt:;01.03.2020;;Stufe:;4\nGehalt:;4200;;Urlaub:;30',
    { E3: 'Urlaub:' },
  ],
  ['a.tsv', 'Ingresos\t1200\tGastos\t800\nPlantilla\t14\tMargen\t0.33', { B1: 'Ingresos', D2: 'Margen' }],
  ['a.csv', 'Naam,Visser,Afdeling,Inkoop\nGeboren,1980-02-03,Leeftijd,41\nStad,Gouda,Loon,5000', { D3: 'Loon' }],
  [
    'a.html',
    '<table><tr><th>Nave<td>Aurora<th>Bandiera<td>Malta<tr><th>Stazza<td>5400<th>Equipaggio<td>22</table>',
    { B2: 'Stazza', D2: 'Equipaggio' },
  ],
])('in a text file: %s %j', async (fileName, text, labels) => {
  const { tables } = await readTables(new TextEncoder().encode(text), { fileName });
  expect(listLabels(tables)).toMatchObject(labels);
});

test('a table under a form keeps its own header', () => {
  const form = [
    ['Bought', '2019-04-01', 'Years', '12'],
    ['Cost', '3960', 'State', 'In use'],
    ['Rate', '0.05', 'Rest', '198'],
  ];
  const table = [
    ['Year', 'Charge', 'Total', 'Left'],
    ['1', '313', '313', '3647'],
    ['2', '313', '626', '3334'],
  ];
  expect(found(sheetOf([...form, ...table]))).toEqual(['A1:B3/0', 'C1:D3/0', 'A4:D6/1']);
});

test.each([
  [['Name,Age,City,Score', 'Ann,30,Oslo,5', 'Bob,41,Bern,7', 'Cy,25,Rome,2']],
  [['Name,Maths,City,Reading', 'Ann,30,Oslo,5', 'Max,absent,Bern,exempt', 'Cy,25,Rome,2']],
  [['Name,Team,City,Role', 'Ann,Red,Oslo,Buyer', 'Bob,Blue,Bern,Clerk', 'Cy,Grey,Rome,Cook']],
  [['Name,Joined,City,Score', 'Ann,2020-01-02,Oslo,5', 'Bob,n/a,Bern,7', 'Cy,2021-03-04,Rome,-']],
])('a list is no form: %j', (lines) => {
  expect(found(sheetOf(lines.map((line) => line.split(','))))).toEqual(['A1:D4/1']);
});

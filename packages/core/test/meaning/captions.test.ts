import { draw, tablesOf } from '../draw';

test('the prominent line is the title, and the rest are notes', () => {
  const sheet = draw`
    Harbour Supplies
    **Stock**
    (in boxes)

    Part | Count
    Bolt | 40
    Nut  | 75

    Source: warehouse count.`;
  expect(tablesOf(sheet)).toMatchObject([
    { name: 'Stock', title: 'Stock', notes: ['Harbour Supplies', '(in boxes)', 'Source: warehouse count.'] },
  ]);
});

test('with no formatting, a numbered line is the title', () => {
  const sheet = draw`
    Harbour Supplies
    Table 2. Stock
    Part | Count
    Bolt | 40`;
  expect(tablesOf(sheet)).toMatchObject([{ title: 'Table 2. Stock' }]);
});

test('labelled facts are notes, and none is the title', () => {
  const sheet = draw`
    Counted by: | Night shift
    Boxes:      | 12

    Part | Bin | Count
    Bolt | A1  | 40`;
  expect(tablesOf(sheet)).toMatchObject([
    { name: 'Part', title: null, notes: ['Counted by:', 'Night shift', 'Boxes:', '12'] },
  ]);
});

test('between two tables a remark goes up and a title goes down, and the title of the sheet is a note', () => {
  const sheet = draw`
    **March report**

    Stock
    Part | Count
    Bolt | 40

    * Without returns

    Deliveries
    Day | Pallets
    Mon | 3`;
  expect(tablesOf(sheet)).toMatchObject([
    { title: 'Stock', notes: ['March report', '* Without returns'] },
    { title: 'Deliveries', notes: [] },
  ]);
});

test('distant text and bare figures belong to no table', () => {
  const sheet = draw`
    Part | Count | | | | | Draft
    Bolt | 40
    Nut  | 75

    9.5




    Printed on Monday`;
  expect(tablesOf(sheet)).toMatchObject([{ range: 'A1:B3', title: null, notes: [] }]);
});

test.each([
  ['a link', '**Retour au sommaire**'],
  ['a publisher', '**National Bureau of Statistics**'],
  ['a bare number', '**Table II.3(b)**'],
  ['a source', '**Source: the yearly count**'],
])('%s above the title is not the title', (_, line) => {
  const sheet = draw([`\n${line}\nStock by part\n\nPart | Count\nBolt | 40\nNut | 75`]);
  expect(tablesOf(sheet)).toMatchObject([{ title: 'Stock by part' }]);
});

test('labels with their values are fields', () => {
  const sheet = draw`
    **Statement**
    Account | K-1042
    Month: March

    Date       | Entry | Amount
    2024-03-01 | Rent  | 950
    2024-03-04 | Fuel  | 88`;
  expect(tablesOf(sheet)).toMatchObject([{ title: 'Statement', fields: { Account: 'K-1042', Month: 'March' } }]);
});

const titlesOf = (picture) => tablesOf(draw([`\n${picture}`])).map(({ title }) => title);

test.each([
  ['Table 4.2 Cargo, 2024', '**Harbour Yearbook**\nReleased on 14 March 2025', '**'],
  ['Tabelle 3 Umschlag 2024', '**Hafenamt Nordstadt**', ''],
  ['Trafic par port', '**Annuaire statistique 2025**\nPublié le 3 mars 2025', ''],
  ['Cargo by port', '**Northgate Shipping**', ''],
  ['Cargo landed at each port', '**Northgate Shipping**', '**'],
  ['Landings per port', '**Harbours in Figures 2025**', '**'],
  ['Balance Sheet', '**Smith & Sons**', '**'],
  ['Carga descargada', 'Boletín Mensual de Estadística\nActualizado: 3 de marzo', ''],
  ['Trafic par port', '**Chapitre 4 : Transports**', '**'],
  ['Sysselsatte etter næring', '**Statistisk sentralbyrå**', '**'],
  ['Depósitos a plazo', '**Banco del Norte**', '**'],
  ['Lagerbestand', 'Meyer & Söhne', ''],
  ['Enrolment', '**University of Eastwick**', '**'],
  ['Umschlag', '**Nordhafen GmbH & Co. KG**', '**'],
])('%s is the title under its masthead', (title, masthead, mark) => {
  const table = 'Port | 2023 | 2024\nOakby | 412 | 438\nElmby | 287 | 264';
  expect(titlesOf(`${masthead}\n${mark}${title}${mark}\n\n${table}`)).toEqual([title]);
});

test.each(['Financial Outlook Statement', 'Incidents 2013--Bluegrass College'])('%s is no masthead', (title) => {
  expect(titlesOf(`${title}\nNewtown Campus\n\nPort | 2023 | 2024\nOakby | 412 | 438\nElmby | 287 | 264`)).toEqual([
    title,
  ]);
});

test.each(['By port and year', 'All port types', 'For the year to March'])('the subtitle %s is no title', (line) => {
  expect(titlesOf(`**Cargo landed**\n${line}\n\nPort | 2023 | 2024\nOakby | 412 | 438\nElmby | 287 | 264`)).toEqual([
    'Cargo landed',
  ]);
});

describe('a heading over several tables', () => {
  const block = (corner) => `**${corner}** | **Anbau** | **Ernte**\nNord | 31.4 | 120.5\nSüd | 4.6 | 37.5`;
  const read = (picture) => tablesOf(draw([`\n${picture}`])).map(({ title, unit }) => [title, unit]);

  test('is shared in a file with no formatting', () => {
    const plain = (name) => `${name}\nProvincia | 2023 | 2024\nLeón | 120 | 130\nSoria | 45 | 80`;
    expect(read(`Cosecha por provincia\n\n${plain('Trigo')}\n\n${plain('Cebada')}`).map(([title]) => title)).toEqual([
      'Cosecha por provincia – Trigo',
      'Cosecha por provincia – Cebada',
    ]);
  });

  test('gives each its title and unit', () => {
    const blocks = ['Äpfel', 'Birnen', 'Kirschen'].map(block).join('\n\n\n');
    expect(read(`**Obst**\n(1000 t)\n\n${blocks}`)).toEqual(Array(3).fill(['Obst', '1000 t']));
  });

  test('gives its unit to tables that have titles of their own', () => {
    expect(read(`**Obst**\n(1000 t)\n\nÄpfel\n${block('Land')}\n\n\nBirnen\n${block('Land')}`)).toEqual([
      ['Obst – Äpfel', '1000 t'],
      ['Obst – Birnen', '1000 t'],
    ]);
  });

  test('holds for tables side by side', () => {
    const sheet = `**Fruit**\n(tonnes)\n
      **Apples** | **Sown** | **Cut** | | | **Pears** | **Sown** | **Cut**
      North      | 31.4     | 120.5   | | | East      | 33.1     | 118.5
      South      | 4.6      | 37.5    | | | West      | 5.2      | 41.5`;
    expect(read(sheet)).toEqual(Array(2).fill(['Fruit', 'tonnes']));
  });

  test('ends at a table of another kind', () => {
    const staff = '**Name** | **Alter**\nAda | 34\nBo | 51';
    expect(read(`**Obst**\n(1000 t)\n\n${block('Land')}\n\n\n${staff}`)[1]).toEqual([null, null]);
  });

  test('is not the unit under the title of the table above', () => {
    expect(read(`**Äpfel**\n(1000 t)\n${block('Land')}\n\n\n**Betriebe**\n${block('Land')}`)[1]).toEqual([
      'Betriebe',
      null,
    ]);
  });
});

test.each([
  ['表1 都道府県別人口（単位：千人）', ''],
  ['시도별 인구 (단위: 천명)', ''],
  ['Cargo landed (Unit: tonnes)', ''],
  ['Cargo landed', 'Data extracted on 05/04/2024 10:22:31\n'],
])('%s is a title', (title, above) => {
  expect(titlesOf(`${above}${title}\nPort | In | Out\nNorth | 41 | 37\nSouth | 12 | 19`)).toEqual([title]);
});

test.each([
  ['Staff by port', 'table with row headers in column A\nStaff by port'],
  ['Income statement', 'Income statement\nfor the year ended 31 March'],
])('a line in lower case gives way to %s', (title, lines) => {
  expect(titlesOf(`${lines}\nPort | In | Out\nNorth | 41 | 37\nSouth | 12 | 19`)).toEqual([title]);
});

describe('a line at the right margin of tables side by side', () => {
  const sides = (heading, spacer = '') =>
    tablesOf(
      draw([
        `\n${heading}
        Actif    | 2024  | 2023  | ${spacer} Passif       | 2024  | 2023
        Stocks   | 619.6 | 524.5 | ${spacer} Emprunts     | 10    | 20
        Créances | 10.5  | 414.6 | ${spacer} Fournisseurs | 373.1 | 430.3
        Banque   | 335.2 | 170.3 | ${spacer} Réserves     | 396.4 | 395.4
                 |       |       | ${spacer} Report       | 12.7  | 31.9`,
      ]),
    ).map((table) => [table.title, table.facts()[0].scale]);

  test.each([
    ["**Bilan**\n|||||(en milliers d'euros)", '', 'Bilan', 1000],
    ['**资产负债表**\n|||||会企01表\n编制单位：某公司|||||单位：万元', '', '资产负债表', 10_000],
    ['**Budget of the club**||||||Amounts in £000\n', '|', 'Budget of the club', 1000],
  ])('is that of both: %j', (heading, spacer, title, scale) => {
    expect(sides(heading, spacer)).toEqual([
      [title, scale],
      [title, scale],
    ]);
  });

  test.each(['**Bilan**\n||(in millions)||||(in thousands)', '**Bilan**\n(in millions)||||||(in thousands)'])(
    'stays with the second where the first has its own: %j',
    (heading) => expect(sides(heading, '|').map(([, scale]) => scale)).toEqual([1e6, 1000]),
  );
});

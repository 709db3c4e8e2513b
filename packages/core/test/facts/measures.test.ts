import { CellKind } from '@eparse/workbook';
import { readTables } from '../../src';
import { draw, sheetOf, tablesOf } from '../draw';

const spell = ({ unit, scale }) => `${unit ?? '-'}${scale === 1 ? '' : ` × ${scale}`}`;
const byCell = (tables) =>
  Object.fromEntries(tables.flatMap((table) => table.facts()).map((fact) => [fact.cell, spell(fact)]));
const measuresOf = (sheet, options = {}) => byCell(tablesOf(sheet, options));

/** Gives the cells that hold these values a number format. */
function formatted(sheet, numberFormat, ...values) {
  const { grid } = sheet;
  const style = grid.styles.push({ ...grid.styles[0], numberFormat }) - 1;
  grid.values.forEach((value, cell) => {
    if (grid.kinds[cell] !== CellKind.Text && values.includes(value)) grid.styleNumbers[cell] = style;
  });
  return sheet;
}

describe('a format that divides', () => {
  test("cancels the title's scale in its rows only", () => {
    const sheet = draw`
      **Umsatz in Mio. €**
      Sparte | 2023    | 2024
      Bau    | 4120500 | 2875000
      Handel | 9.6     | 7.3`;
    expect(measuresOf(formatted(sheet, '#,##0.0,,', 4120500, 2875000))).toMatchObject({ B3: '€', B4: '€ × 1000000' });
  });

  test('leaves the rest of a larger scale', () => {
    const sheet = draw`
      Région | Ventes (millions) | Effectif
      Nord   | 4120              | 41
      Sud    | 2875              | 28`;
    expect(measuresOf(formatted(sheet, '0.0,', 4120, 2875))).toMatchObject({ B2: '- × 1000', C2: '-' });
  });
});

test('a percent format makes one cell a fraction, whatever its headers say', () => {
  const sheet = draw`
    Measure    | Sales ($m) | Share (%)
    North      | 412        | 51.7
    South      | 175        | 36.2
    Of the plan | 0.93       | 48.5`;
  expect(measuresOf(formatted(sheet, '0%', 0.93))).toMatchObject({ B2: '$ × 1000000', B4: '%', C4: '% × 0.01' });
});

test('dates that are shown as months are months', () => {
  const sheet = draw`
    Month      | Output
    2024-01-15 | 412
    2024-02-15 | 175`;
  const [table] = tablesOf(formatted(sheet, 'mmm-yy', Date.parse('2024-01-15'), Date.parse('2024-02-15')));
  expect(table.facts().map(({ period }) => period)).toEqual(['2024-01', '2024-02']);
});

describe("a heading's unit does not cover", () => {
  test('amounts per share, rates and head counts', () => {
    const sheet = draw`
      **Kennzahlen (in Mio. €)**
      Posten              | 2023 | 2024
      Umsatz              | 4120 | 4385
      Ergebnis je Aktie   | 1.56 | 1.73
      Eigenkapitalquote   | 41.5 | 43.1
      Mitarbeiter         | 8210 | 8544`;
    expect(measuresOf(sheet)).toMatchObject({ B3: '€ × 1000000', B4: '€', B5: 'quote', B6: 'number' });
  });

  test('the rows under such a label, or the shares that it excepts', () => {
    const sheet = draw`
      **Results**
      (In thousands, except share and per share data)
                                      | 2023 | 2024
      Effect of exchange rate changes | 412  | 438
      Shares outstanding              | 9100 | 9250
      **Earnings per share:**
      > Basic                         | 1.56 | 1.73
      > Diluted                       | 1.51 | 1.7`;
    expect(measuresOf(sheet)).toMatchObject({ B4: '- × 1000', B5: 'number', B7: 'per share', B8: 'per share' });
  });

  test('such columns', () => {
    const sheet = draw`
      **Resultados (millones de euros)**
      Empresa | Ventas | Beneficio por acción | Empleados
      Norte   | 412    | 1.56                 | 8210
      Sur     | 175    | 0.4                  | 933`;
    expect(measuresOf(sheet)).toMatchObject({ B3: 'euros × 1000000', C3: 'euros', D3: 'number' });
  });

  test('but a number of people is in the thousands of its heading', () => {
    const sheet = draw`
      **Labour force (thousands)**
      Measure             | 2023 | 2024
      Number of employees | 4120 | 4385
      Unemployment rate   | 4.1  | 4.4`;
    expect(measuresOf(sheet)).toMatchObject({ B3: '- × 1000', B4: 'rate' });
  });
});

test.each([
  ['Preis je kg', 'je kg'],
  ['Prix au kg', 'au kg'],
  ['Цена за кг', 'за кг'],
  ['Precio (€/kg)', '€/kg'],
  ['Price/kg', '-'],
  ['Gewicht kg', 'kg'],
  ['Sales £ million', '£ × 1000000'],
  ['2024 €m', '€ × 1000000'],
  ["2002/03 R'000", 'R × 1000'],
  ['Over 5 kg', '-'],
])('the header %s gives %s', (header, measure) => {
  const { C2 } = measuresOf(draw([`\nFruit | Stock | ${header}\nApple | 4.1 | 1950\nPear | 2.8 | 2600`]));
  expect(C2).toBe(measure);
});

describe('a column of units belongs to', () => {
  test('the numbers after it, if it comes first', () => {
    const sheet = draw`
      Article | Devise | Montant | Unité | Quantité
      Farine  | EUR    | 187.5   | kg    | 250
      Huile   | CHF    | 96      | l     | 40`;
    expect(measuresOf(sheet)).toEqual({ C2: 'EUR', E2: 'kg', C3: 'CHF', E3: 'l' });
  });

  test('the quantity, and not the price', () => {
    const sheet = draw`
      Item  | Qty | Unit | Price | Cost
      Flour | 250 | kg   | 0.75  | 187.5
      Oil   | 40  | l    | 2.4   | 96`;
    expect(measuresOf(sheet)).toMatchObject({ B2: 'kg', D2: '-', E2: '-', B3: 'l' });
  });

  test('all amounts, if it is the only currency', () => {
    const sheet = draw`
      Item  | Qty | Price | Amount | Currency
      Flour | 250 | 0.75  | 187.5  | EUR
      Oil   | 40  | 2.4   | 96     | CHF`;
    expect(measuresOf(sheet)).toMatchObject({ B2: '-', C2: 'EUR', D3: 'CHF' });
  });
});

test.each([
  ['de.csv', 'Laden;Umsatz;Wachstum\nNord;4.120,50 €;4,5 %\nSüd;2.875,00 €;-1,2 %\n', '€'],
  ['pt.tsv', 'Loja\tVendas\tMargem\nNorte\tR$ 4.120,50\t4,5%\nSul\tR$ 964,25\t12,0%\n', 'R$'],
  [
    'page.html',
    '<table><tr><th>Shop<th>Takings<th>Growth<tr><td>Oakby<td>£4,120<td>4.5%<tr><td>Elmby<td>£964<td>12%</table>',
    '£',
  ],
])('the signs on the numbers of %s are their units', async (fileName, text, currency) => {
  const { tables } = await readTables(Buffer.from(text), { fileName });
  expect(byCell(tables)).toMatchObject({ B2: currency, B3: currency, C2: '%' });
  expect(tables[0].facts()[1].value).toBe(0.045);
});

test.each([
  ['a header row that starts with Unit', '     | Site | People\nUnit | Floors | Staff\nA1 | 4 | 41\nB2 | 7 | 28'],
  ['the header of week numbers', 'KW | Zugang | Abgang\n1 | 412.5 | 380\n2 | 175.5 | 291\n3 | 203.5 | 188'],
  ['the header of codes', 'PCS | Hommes | Femmes\n21a | 412 | 380\n22b | 175 | 291'],
  ['the header of serial numbers', 'Sr. No. | Item | Count\n1 | Bolt | 412\n2 | Nut | 175'],
  ['a part of a name', 'Name | Calls | Visits\nSmith, Sr. | 412 | 380\nNguyen, Yen | 175 | 291\nCash (1000) | 64 | 23'],
  ['a part of a firm', '**Costs**\nBusiness unit: Retail\nItem | Plan | Spent\nRent | 412 | 380\nFuel | 175 | 291'],
])('%s is no unit', (_, picture) => {
  expect(new Set(Object.values(measuresOf(draw([`\n${picture}`]))))).toEqual(new Set(['-']));
});

test.each([
  ['**Exports £ million seasonally adjusted**', '£ × 1000000'],
  ['**Exports**\nMillions of dollars; seasonally adjusted', 'dollars × 1000000'],
  ['**Ocupados**\nUnidades: Miles de personas', 'personas × 1000'],
  ['**Población, en miles**', '- × 1000'],
  ['**Экспорт, млн долларов США**', 'долларов США × 1000000'],
  ['**輸出**\n（単位：千人、％）', '人 × 1000'],
  ['**着工**\n(単位:千㎡,%)', '㎡ × 1000'],
  ['**Exports**\nRM million', 'RM × 1000000'],
  ['**Ausfuhr in 1 000 t**', 't × 1000'],
  ['**Harvest**\n(Million bushels)', 'bushels × 1000000'],
  ['**Cities of over 1 million inhabitants**', '-'],
  ['**Grants above £2 million**', '-'],
  ['**Thousand Oaks**', '-'],
  ['**Ventes**\nMars 2024', '-'],
])('the heading %j gives %s', (heading, measure) => {
  const measures = measuresOf(draw([`\n${heading}\n\nArea | 2023 | 2024\nNorth | 412 | 380\nSouth | 175 | 291`]));
  expect(Object.values(measures)[0]).toBe(measure);
});

test('a unit over the last header holds for all columns', async () => {
  const text = ',,£ million\nArea,2023,2024\nNorth,412,380\nSouth,175,291\n';
  const { tables } = await readTables(Buffer.from(text), { range: 'A1:C4', headerRows: 2 });
  expect(byCell(tables).B3).toBe('£ × 1000000');
});

test('stacked tables share the unit and the period of their heading', () => {
  const tables = tablesOf(draw`
    **Récolte de pommes**
    Mars 2024
    (en milliers de tonnes)

    Nord   | Stocks | Ventes
    Vallée | 31.4   | 120.5
    Côte   | 4.6    | 37.75


    Sud    | Stocks | Ventes
    Vallée | 33.1   | 118.25
    Côte   | 5.2    | 41.5`);
  expect(tables.at(-1).facts().at(-1)).toMatchObject({ period: '2024-03', unit: 'tonnes', scale: 1000 });
});

test.each([
  ['(billion chained 2009 dollars - SAAR)', 'chained 2009 dollars - SAAR × 1000000000'],
  ['[Thousands of units. Detail may not add to total]', 'units × 1000'],
  ['Revenue as a percentage of GDP', '% × 0.01'],
  [`Employment rates (%) for women ${'who have a child, '.repeat(6)}by region`, '% × 0.01'],
  ['Ksh Million', 'Ksh × 1000000'],
  ['Unidades: Miles', '- × 1000'],
  ['Datos en miles', '- × 1000'],
  ['(miles de barriles diarios)', 'barriles diarios × 1000'],
  ['单位：亿元人民币', '元人民币 × 100000000'],
  ['單位：百萬美元；％', '美元 × 1000000'],
  ['単位：人数（人）、伸率（%）', '人'],
  ['(단위: 천명, %)', '명 × 1000'],
])('the line %s over a table gives %s', (line, measure) => {
  const sheet = draw([`\n**Output**\n${line}\n\nRegion | 2022 | 2023\nNorth | 412 | 380\nSouth | 175 | 291`]);
  expect(measuresOf(sheet).B5).toBe(measure);
});

test('a unit over a middle column is no header, and its rates are percentages', () => {
  const sheet = draw`
    **租税収入**
           |        | （単位：百万円、％） |
    税目   | 予算額 | 収入額               | 前年比
    所得税 | 412    | 380                  | 101.5
    法人税 | 175    | 291                  | 97.5`;
  expect(measuresOf(sheet)).toMatchObject({ B4: '円 × 1000000', C4: '円 × 1000000', D4: '% × 0.01' });
});

test.each([
  ['', 'Pounds × 1000000'],
  ['Mil doz', 'doz × 1000000'],
])('a unit that is typed over two cells holds for all columns but one with %j', (own, measure) => {
  const sheet = draw([
    `\nPlace | Beef | Pork | Turkey | Eggs\n | | Million | Pounds | ${own}\nNorth | 412 | 380 | 57 | 9\nSouth | 175 | 291 | 64 | 23`,
  ]);
  expect(measuresOf(sheet)).toMatchObject({ B3: 'Pounds × 1000000', D3: 'Pounds × 1000000', E3: measure });
});

test('a margin is a ratio where the heading excepts those', () => {
  const sheet = draw`
    **Results**
    (in thousands of euros, except ratios)
    Item             | 2022 | 2023
    Revenue          | 4120 | 3800
    Operating margin | 8.1  | 8.4`;
  expect(measuresOf(sheet)).toMatchObject({ B4: 'euros × 1000', B5: 'margin' });
});

test('a date over the table that is shown as a month gives that month', () => {
  const sheet = draw`
    **Attendances**
    Period: | 2024-03-01

    Trust | Major | Minor
    North | 412   | 380
    South | 175   | 291`;
  expect(tablesOf(formatted(sheet, 'mmm-yy', Date.UTC(2024, 2)))[0].facts()[0].period).toBe('2024-03');
});

/** The distinct measures of a table whose rows are parted by `;`, in reading order. */
const listMeasures = (rows) =>
  [...new Set(Object.values(measuresOf(sheetOf(rows.split(';').map((row) => row.split('|'))))))].join(', ');

test.each([
  ['between dashes', 'Cattle;State|2022|2023;|--- 1,000 head ---|<;Iowa|41|52;Ohio|37|48', 'head × 1000'],
  ['over one of the years', 'Milk;State|2022|2023;|Million pounds|;Iowa|41|52;Ohio|37|48', 'pounds × 1000000'],
  [
    'as a figure among units',
    'Land|Gäste|Betten|Anteil;|1000|1000|%;Bayern|412|523|4.1;Hessen|371|489|3.7',
    '- × 1000, % × 0.01',
  ],
  [
    'as a figure in a column of units',
    'Merkmal|Einheit|2022|2023;Gäste|1000|41|52;Betten|1000|12|19;Betriebe|Anzahl|37|48',
    '- × 1000, Anzahl',
  ],
  ['after the name of a column', 'Land|Wert 1000 EUR|plus de 1 000 €;Chile|41|52;Peru|37|48', 'EUR × 1000, -'],
  ['in Spanish', 'Ocupados por sexo (miles);|2022|2023;Hombres|41|52;Mujeres|37|48', '- × 1000'],
  [
    'in a long note',
    `Tax;${'This sheet has one table. '.repeat(5)}All values are in £ million, unadjusted.;|2022|2023;VAT|41|52;Duty|37|48`,
    '£ × 1000000',
  ],
  ['for debt at a fixed rate', 'Debt (€ million);|2022|2023;Fixed rate|41|52;Floating rate|37|48', '€ × 1000000'],
  [
    'from a row of units further down',
    '|2021|2022|2023;Level|£m|£m|£m;North|410|520|630;South|370|480|290;Growth|%|%|%;North|4.1|5.2|6.3;South|3.7|4.8|2.9',
    '£ × 1000000, % × 0.01',
  ],
  ['in the corner', 'GDP;(percent change from previous year)|2022|2023;World|4.1|5.2;Japan|3.7|4.8', '% × 0.01'],
  ['ending a label', '|2022|2023;Población en miles|41|52;Reserves US$ million|37|48', '- × 1000, US$ × 1000000'],
  ['in the middle of a header', 'Year|GDP, Billions of Dollars, Annual;2022|41.5;2023|37.5', 'Dollars × 1000000000'],
  ['in Portuguese', 'Receitas (R$ bi);|2022|2023;IPI|41|52;IOF|37|48', 'R$ × 1000000000'],
  ['of ten thousand', 'Revenue (ten thousand yuan);|2022|2023;North|41|52;South|37|48', 'yuan × 10000'],
  [
    'under a ditto',
    '指标|单位|2022年|2023年;人口|万人|41|52;就业|〃|37|48;产值|亿元|12|19',
    '人 × 10000, 元 × 100000000',
  ],
  [
    'in a column of its own',
    'Subject|Units|Scale|2022|2023;GDP|National currency|Billions|41|52;Population|Persons|Millions|37|48',
    'National currency × 1000000000, Persons × 1000000',
  ],
  [
    'in a row of its own',
    'Series|Credit|Loans;Currency:|USD|USD;Multiplier:|1000000|1000000;Period|A1|A2;2024-01|41|52;2024-02|37|48',
    'USD × 1000000',
  ],
  [
    'as a merged figure',
    'Jahr|Land|Bau;|Prozent|<;2021|4.1|5.2;2022|3.7|4.8;|1000|<;2021|412|523;2022|371|489',
    '% × 0.01, - × 1000',
  ],
  [
    'for each kind of column',
    '生産;（単位：千トン、百万円）;|数量|金額;2022年|41|52;2023年|37|48',
    'トン × 1000, 円 × 1000000',
  ],
  ['beside percentages', 'Trade;(US$ million, %);|Exports|Growth;2022|410|5.2;2023|370|4.8', 'US$ × 1000000, % × 0.01'],
  ['over footnote marks', 'Banks (£m);|2022|2023;Bonds (g)|41|52;Broad money (M3)|37|48', '£ × 1000000'],
  ['over rows of currencies', 'Debt (US$ million);|2022|2023;Euro|41|52;Loans in JPY|37|48', 'US$ × 1000000'],
  ['over columns of currencies', 'Reserves (£ million);|USD|EUR;2022|41|52;2023|37|48', '£ × 1000000'],
  ['but not over a mean age', 'Patients (thousands);|Admitted|Mean age;2022|410|52;2023|370|48', '- × 1000, age'],
  [
    'but `%` is not that of counts',
    'Juges (en %);|Effectif|Part;Cours|1884|23.5;Tribunaux|6133|76.5',
    'number, % × 0.01',
  ],
])('a unit holds %s', (_, rows, measures) => expect(listMeasures(rows)).toBe(measures));

test.each([
  ['a line of its own', ['Survey', 'Currency: EUR', 'Scale: Millions'], 'EUR × 1000000'],
  ['the start of a title', ['Table 3. Thousands of visits by region'], '- × 1000'],
  ['a code of any currency', ['Sales', 'HRK thousand'], 'HRK × 1000'],
  ['such a code and a figure', ["Revenue (NGN '000)"], 'NGN × 1000'],
  ['a Turkish title', ['İllere göre ihracat (Bin TL)'], 'TL × 1000'],
  ['a Hungarian one', ['Bevételek, millió Ft'], 'Ft × 1000000'],
  ['a Romanian one', ['Venituri - mii lei -'], 'lei × 1000'],
  ['a Czech one', ['Tržby v mil. Kč'], 'Kč × 1000000'],
  ['a Greek one', ['Έσοδα (σε χιλιάδες ευρώ)'], 'ευρώ × 1000'],
  ['a Ukrainian one', ['Доходи, тис. грн'], 'грн × 1000'],
  ['a Vietnamese note', ['Doanh thu theo vùng', 'Đơn vị tính: Tỷ đồng'], 'đồng × 1000000000'],
  ['no English bin', ['Waste by container (bin)'], '-'],
  ['a note with an equivalent', ['Loans', '(in USD eq. millions)'], 'USD eq. × 1000000'],
  ['a note that runs into its figure', ['Money supply', 'Unit:100 Million Yuan'], 'Yuan × 100000000'],
  [
    'the end of a long subtitle',
    [
      'Overcrowding',
      `Share of the people ${'in the lowest income group '.repeat(4)}who lack a room, by age, in percent`,
    ],
    '% × 0.01',
  ],
])('a scale may stand in %s', (_, lines, measure) => {
  const rows = [
    ...lines.map((line) => [line]),
    [],
    ['Region', '2022', '2023'],
    ['North', '41.5', '44'],
    ['South', '17', '19'],
  ];
  expect([...new Set(Object.values(measuresOf(sheetOf(rows))))]).toEqual([measure]);
});

test('a series keeps its scale under rows that describe it, and its label loses the date of release', () => {
  const sheet = draw`
    Title        | Exports of goods £m
    Code         | BOKG
    Source       | MRET
    Currency     | £
    Unit         | m
    Release date | 10-05-2024
    Notes
    2022         | 4120
    2023         | 4375
    2023 Q1      | 1080`;
  const facts = tablesOf(sheet)[0].facts();
  expect(facts.map((fact) => `${fact.period} ${spell(fact)}`)).toEqual(
    ['2022', '2023', '2023-Q1'].map((period) => `${period} £ × 1000000`),
  );
  expect(facts[0].column_label).not.toContain('2024');
});

test.each([
  [['Income - USD ($) $ in Millions | 2023'], '- × 1000000'],
  [['Ergebnis in Mio. € | 2023'], '€ × 1000000'],
  [['Balança comercial - US$ FOB milhões', 'Item | 2023'], 'US$ FOB × 1000000'],
  [['Reserves (₹ Cr.)', 'Item | 2023'], '₹ × 10000000'],
  [['Turnover (£m) | Firms'], '-'],
])('the scale of %j', (heading, measure) => {
  const sheet = draw([`\n${heading.join('\n')}\nLow | 412\nHigh | 175`]);
  expect(Object.values(measuresOf(sheet))).toEqual([measure, measure]);
});

test.each([
  ['as % of sales | 10 | 11', 'B5'],
  ['Debt as a percentage of GDP | 10 | 11', 'B5'],
  ['Percentage change on a year earlier\nRent | 10 | 11\nWages | 3 | 4', 'B6'],
  ['Veränderung in %\nRent | 10 | 11\nWages | 3 | 4', 'B6'],
])('a percentage among millions: %j', (rows, cell) => {
  const sheet = draw([`\n€ million\nItem | 2022 | 2023\nRent | 412 | 430\nWages | 175 | 190\n${rows}`]);
  expect(measuresOf(sheet)).toMatchObject({ B3: '€ × 1000000', [cell]: '% × 0.01' });
});

test.each([
  [
    'Title | GDP; CDID | ABMI; PreUnit | £; Unit | m; Release date | 28-03-2024; Notes; 2022 | 412; 2023 | 430',
    '£ × 1000000',
  ],
  [
    '系列名称 | M2; 単位 | 億円; 収録開始期 | 2003/04; 収録終了期 | 2024/02; 最終更新日 | 2024/04/11; 2024/01 | 412; 2024/02 | 430',
    '円 × 100000000',
  ],
  [
    'Título | Reservas; Periodicidad | Mensual; Unidad | Millones de Dólares; Fecha | SF31; Ene 2024 | 412; Feb 2024 | 430',
    'Dólares × 1000000',
  ],
  [
    'Subject | < | GDP | <; Measure | < | Growth | <; Unit | < | Percentage | <; Period | < | Q2-2023 | Q3-2023; Chad | < | 0.5 | 0.3; Mali | < | 1.3 | 0.4',
    '% × 0.01',
  ],
  ['年齢 | 男【千人】; 0歳 | 409; 1歳 | 423', '人 × 1000'],
])('the rows that describe a series give its unit: %s', (picture, measure) => {
  const measures = Object.values(measuresOf(draw([`\n${picture.replaceAll(';', '\n')}`])));
  expect(new Set(measures)).toEqual(new Set([measure]));
});

test.each([
  ["$'m", '$ × 1000000'],
  ['Euro/000', 'Euro × 1000'],
  ['金额单位：人民币千元', '人民币元 × 1000'],
  ['單位：新臺幣百萬元', '新臺幣元 × 1000000'],
  ["000' tonnes", 'tonnes × 1000'],
  ['Firms with turnover over £1 million', '-'],
  ['Rounded to the nearest thousand', '-'],
])('the header %s', (header, measure) => {
  expect(measuresOf(draw([`\nArea | ${header}\nNorth | 412\nSouth | 175`]))).toEqual({ B2: measure, B3: measure });
});

test.each(['Unweighted base', 'Sample size', 'Effectifs', 'Fallzahl (n)'])('%s is no percentage', (label) => {
  const sheet = draw([`\nPercentages\nAnswer | Men | Women\nYes | 41 | 52\nNo | 59 | 48\n${label} | 1204 | 1311`]);
  expect(measuresOf(sheet)).toMatchObject({ B4: '% × 0.01', B5: 'number' });
});

describe("a heading's scale", () => {
  const under = (heading, label, corner = 'Item') =>
    measuresOf(draw([`\n${heading}\n${corner} | 2023 | 2024\nSales | 4120 | 2875\n${label} | 6.5 | 3.4`]));

  test.each([
    ['Billions of dollars except as noted', 'Total percent change (annual rate)', '% × 0.01'],
    ['млрд руб.', 'Денежная масса (М2)', 'руб. × 1000000000'],
    ['(Millones de dólares)', 'No petroleras', 'dólares × 1000000'],
    ['(in thousands, except for average revenue per member)', 'Average revenue per member', 'per member'],
    ['(In millions, except shares, which are reflected in thousands)', 'Diluted shares', '- × 1000'],
  ])('under %s, the row %s', (heading, label, measure) => expect(under(heading, label).B4).toBe(measure));

  test.each([
    ['Income - USD ($) shares in Thousands, $ in Millions', '- × 1000000', '- × 1000'],
    ['Terminal passengers (000s)', '- × 1000', '- × 1000'],
    ['Wirtschaftszweig (Mio. €)', '€ × 1000000', '€ × 1000000'],
  ])('may stand in the corner: %s', (corner, sales, shares) => {
    expect(under('', 'Diluted (in shares)', corner)).toMatchObject({ B3: sales, B4: shares });
  });

  test.each(['Year 2023', 'Année 2023'])('holds under the section %s', (section) => {
    const sheet = draw([`\n(Thousand tonnes)\nPeriod | Coal | Gas\n**${section}**\nMay | 41 | 52\nJune | 37 | 48`]);
    expect(measuresOf(sheet).B4).toBe('tonnes × 1000');
  });

  test('holds for figures whose currency sign has a cell of its own', () => {
    const sheet = draw`
      (in millions)
      Item    |   | 2023 |   | 2024
      Revenue | $ | 8533 | $ | 2659
      Costs   |   | 5591 |   | 4169`;
    expect(measuresOf(sheet)).toMatchObject({ C3: '- × 1000000', E4: '- × 1000000' });
  });

  test.each([
    ['**Retail sales (x 1,000)**', ' | Dollars', 'Dollars × 1000'],
    ['**Ventes (en millions)**', ' | euros | euros', 'euros × 1000000'],
  ])('is that of the one currency of all columns: %s', (title, units, measure) => {
    const sheet = draw([`\n${title}\nTrade | May 2024 | June 2024\n${units}\nCars | 4120 | 2875\nFood | 917 | 884`]);
    expect(measuresOf(sheet)).toMatchObject({ B4: measure, C5: measure });
  });
});

test.each([
  ['thousands (except rates) | change in %', 'Unemployment rate (%)', '- × 1000'],
  ['Mio. € | Anzahl', 'Anteil in %', '€ × 1000000'],
])('a row of percentages is not in the scale of its column: %s', (units, label, measure) => {
  const sheet = draw([
    `\nGroup | Level | Other\n | ${units}\nAll | 3963 | 1.7\nMen | 1727 | 3.3\n${label} | 6.5 | 0.3`,
  ]);
  expect(measuresOf(sheet)).toMatchObject({ B3: measure, B5: '% × 0.01' });
});

test('a percent sign may stand before its number', async () => {
  const { tables } = await readTables(Buffer.from('Şube;Oran\nAdana;%22,4\nBursa;%4,5\n'), { fileName: 'oran.csv' });
  expect(tables[0].facts().map((fact) => [fact.value, spell(fact)])).toEqual([
    [0.224, '%'],
    [0.045, '%'],
  ]);
});

test.each(['Table 1. Output: Percent Change from Preceding Period', 'Prices by group: percentage changes on a year'])(
  'the title %s states a unit',
  (title) => {
    const sheet = draw([`\n**${title}**\nItem | 2023 | 2024\nGoods | 6.5 | 3.4\nServices | 2.1 | 2.9`]);
    expect(measuresOf(sheet).B3).toBe('% × 0.01');
  },
);

test.each([
  [' | 1000 | in (%)\n**2023**', '- × 1000', '% × 0.01'],
  [' | (miles de | (euros)\n | hectáreas)', 'hectáreas × 1000', 'euros'],
  [' | Млрд | %\n | рублей', 'рублей × 1000000000', '% × 0.01'],
  [' | 千頭 | %', '頭 × 1000', '% × 0.01'],
  [' | (in sterling millions) | (variaciones, porcentuales)', 'sterling × 1000000', '% × 0.01'],
  [
    'Unité : | Euro | %\nMagnitude : | Millions (6) | Unités (0)\nSource : | Banque | Banque',
    'Euro × 1000000',
    '% × 0.01',
  ],
  ['Einheit | EUR | %\nDimension | Millionen | Eins\nQuelle | Bank | Bank', 'EUR × 1000000', '% × 0.01'],
])('the rows %j under a header', (rows, first, second) => {
  const sheet = draw([`\nPeriod | Level | Rate\n${rows}\nMay 2023 | 3280 | 7.9\nJune 2023 | 5034 | 2.7`]);
  expect(Object.values(measuresOf(sheet)).slice(0, 2)).toEqual([first, second]);
});

test('a unit between typed dashes reaches up to the next', () => {
  const sheet = draw`
    Year | Planted               | Harvested | Yield
         | ---- 1,000 acres ---- |           | Bushels
    2020 | 2911                  | 2109      | 114.8
    2021 | 3028                  | 2654      | 121`;
  expect(measuresOf(sheet)).toMatchObject({ B3: 'acres × 1000', C3: 'acres × 1000', D3: 'Bushels' });
});

test.each([
  ['Unit Description', '(1000 MT)', '(MT/HA)', 'MT × 1000', 'MT/HA'],
  ['Unit of Quantity', "'000 tonnes", '"', 'tonnes × 1000', 'tonnes × 1000'],
  ['Unit', 't', '1000 USD', 't', 'USD × 1000'],
])('the column %s', async (header, first, second, ...measures) => {
  const quoted = `"${second.replace('"', '""')}"`;
  const text = `Item,${header},Value\nTea,${first},279\nRice,${first},112\nGold,${quoted},355\nSalt,${quoted},87\n`;
  const found = byCell((await readTables(Buffer.from(text), { fileName: 'trade.csv' })).tables);
  expect(found).toEqual({ C2: measures[0], C3: measures[0], C4: measures[1], C5: measures[1] });
});

test.each(['Variations en %\nSur un an', 'Variação %\nNo mês', 'Per cent change'])(
  'the foot %j is in percent',
  (foot) => {
    const sheet = draw([
      `\n€ million\nPeriod | In | Out\nMay | 18093 | 50147\nJune | 29541 | 43746\n${foot} | 5.3 | 6.2`,
    ]);
    expect(Object.values(measuresOf(sheet)).slice(-3)).toEqual(['€ × 1000000', '% × 0.01', '% × 0.01']);
  },
);

test('a field describes the column that has its label for a header', () => {
  const sheet = draw`
    ASSETS | Total assets, Billions of Dollars, Weekly
    FUNDS  | Funds rate, Percent, Weekly

    Date       | ASSETS | FUNDS
    2024-02-21 | 6554   | 7.7
    2024-02-28 | 4194   | 1.2`;
  expect(measuresOf(sheet)).toMatchObject({ B5: 'Dollars × 1000000000', C5: '% × 0.01' });
});

test('a scale that is typed as a figure in the corner is no record', () => {
  const sheet = draw`
    1 000 t          | 2022/23 | 2023/24
    Production       | 41797   | 57388
    Rendement (q/ha) | 71      | 74.4`;
  expect(measuresOf(sheet)).toMatchObject({ B2: 't × 1000', B3: 'q/ha' });
});

test.each([
  ['Generation (GWh) [note 5] | 2022 | 2023', 'Wind', 'GWh'],
  ['Erzeugung (t) | 2022 | 2023', 'Weizen', 't'],
  ['Height (cm) | 2022 | 2023', '150 to 159', '-'],
  ['(Amounts are in thousands. Errors are percentages)\nItem | 2022 | 2023', 'Taxes', '- × 1000'],
  ['(dollar figures in millions) | 2022 | 2023', 'Number of banks', 'number'],
  ['(단위: 백만 달러, %)\n구분 | 2022 | 2023', '증감률', '% × 0.01'],
  ['Item | 2022 | 2023', 'var. % mensual', '% × 0.01'],
  ['(2020 = 100, %)\nItem | 2022 | 2023', 'Index', 'index'],
])('under %j, the rows %s', (heading, label, measure) => {
  const sheet = draw([`\n${heading}\n${label} | 41.5 | 7\n${label} | 12 | 9`]);
  expect(new Set(Object.values(measuresOf(sheet)))).toEqual(new Set([measure]));
});

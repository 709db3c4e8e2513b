import { Table } from '../../src';
import { draw, sheetOf, tablesOf } from '../draw';

/** Each distinct `row label|column label|period` of a table, in order. */
function listFacts(sheet, more = {}, options = {}) {
  const facts = tablesOf(sheet, options).flatMap(({ data }) => new Table({ ...data, ...more }).facts());
  return [...new Set(facts.map((fact) => `${fact.row_label}|${fact.column_label}|${fact.period}`))];
}

const periodsOf = (...given) => [...new Set(listFacts(...given).map((line) => line.split('|')[2]))].join(' ');

describe('parts of a period are joined', () => {
  test('across rows and columns', () => {
    const sheet = draw`
      Mes     | 2023 | 2024
      Enero   | 41   | 52
      Febrero | 37   | 48`;
    expect(listFacts(sheet)).toEqual(['||2023-01', '||2024-01', '||2023-02', '||2024-02']);
  });

  test('from columns that are named for them, wherever these stand', () => {
    const sheet = draw`
      Filiale | Umsatz | Jahr | Monat
      Nord    | 41.5   | 2023 | 12
      Nord    | 37.2   | 2024 | 1
      Süd     | 12.9   | 2024 | 1`;
    expect(listFacts(sheet)).toEqual(['Nord|Umsatz|2023-12', 'Nord|Umsatz|2024-01', 'Süd|Umsatz|2024-01']);
  });

  test('from a year that is written once', () => {
    const sheet = draw`
      年月       | 輸出 | 輸入
      2023年11月 | 412  | 380
      12月       | 175  | 291
      1月        | 203  | 188`;
    expect(periodsOf(sheet)).toBe('2023-11 2023-12 2024-01');
  });

  test('from a year that follows its quarters', () => {
    const sheet = draw`
      Item  | Q3 | Q4 | FY 2023 | Q1 | Q2 | FY 2024
      Rent  | 41 | 37 | 151     | 52 | 48 | 207
      Wages | 12 | 19 | 66      | 17 | 23 | 85`;
    expect(periodsOf(sheet)).toBe('2023-Q3 2023-Q4 2023 2024-Q1 2024-Q2 2024');
  });

  test('from numbers that go on from an era', () => {
    const sheet = draw`
      年次     | 男    | 女
      平成29年 | 412.5 | 380.1
      30       | 175.5 | 291.2
      令和元年 | 203.5 | 188.3
      2        | 211.5 | 190.4`;
    expect(periodsOf(sheet, {}, { headerColumns: 1 })).toBe('2017 2018 2019 2020');
  });

  test('from Roman numerals under a year', () => {
    const sheet = draw`
             | 2023 | <  | <   | <
      Регион | I    | II | III | IV
      Север  | 41   | 37 | 52  | 48
      Юг     | 12   | 19 | 17  | 23`;
    expect(periodsOf(sheet)).toBe('2023-Q1 2023-Q2 2023-Q3 2023-Q4');
  });

  test.each([
    ['Período', ['2023 I', 'II', 'III', 'IV', '2024 I', 'II']],
    ['Период', ['2023', 'I', 'II', 'III', 'IV', '2024', 'I', 'II']],
    ['Trimestre / Quarter', ['2023 T1', '2', '3', '4', '2024 T1', '2']],
  ])('from counts among the years under %s', (header, labels) => {
    const rows = labels.map((label, index) => `${label} | 4${index}.5 | 7${index * index}.25`);
    const periods = periodsOf(draw([`\n${header} | A | B\n${rows.join('\n')}`]), {}, { headerColumns: 1 });
    expect(periods.match(/\S+Q\d/g)).toEqual(['2023-Q1', '2023-Q2', '2023-Q3', '2023-Q4', '2024-Q1', '2024-Q2']);
  });

  test('from the title, back over the turn of the year', () => {
    const sheet = draw`
      **Arrivals, February 2024**
      Port  | Nov | Dec | Jan | Feb
      North | 41  | 37  | 52  | 48
      South | 12  | 19  | 17  | 23`;
    expect(periodsOf(sheet)).toBe('2023-11 2023-12 2024-01 2024-02');
  });

  test('from a fiscal year whose months are listed', () => {
    const sheet = draw`
      **Receipts 2023/24**
      Tax   | Oct | Nov | Dec | Jan | Feb | Mar
      Fuel  | 41  | 37  | 52  | 48  | 44  | 39
      Wine  | 12  | 19  | 17  | 23  | 11  | 16`;
    expect(periodsOf(sheet)).toBe('2023-10 2023-11 2023-12 2024-01 2024-02 2024-03');
  });
});

test('a numbered week with a date has that date, and loses its number', () => {
  const across = draw`
    Week number | 1          | 2
    Week ended  | 2021-01-08 | 2021-01-15
    North       | 412        | 380
    South       | 175        | 291`;
  expect(listFacts(across, {}, { headerRows: 2 }).slice(0, 2)).toEqual(['North||2021-01-08', 'North||2021-01-15']);
  const down = draw`
    Semana | Fecha      | Casos
    1      | 2021-01-08 | 412
    2      | 2021-01-15 | 175
    3      | 2021-01-22 | 203`;
  expect(listFacts(down)).toEqual(['|Casos|2021-01-08', '|Casos|2021-01-15', '|Casos|2021-01-22']);
});

test('months that do not narrow the period stay in the label', () => {
  const sheet = draw`
           | 2024/25 Proj. | <   | 2024    | <
    Crop   | Sep           | Oct | Jan-May | May
    Barley | 41            | 37  | 52      | 9
    Oats   | 12            | 19  | 17      | 4`;
  expect(listFacts(sheet).slice(0, 4)).toEqual([
    'Barley|Sep|2024/2025',
    'Barley|Oct|2024/2025',
    'Barley|Jan-May|2024',
    'Barley||2024-05',
  ]);
});

test.each([
  ['2011-10 2011-11 2011-12', '2011-10 2011-11 2011-12'],
  ['2009-10 2010-11 2011-12', '2009/2010 2010/2011 2011/2012'],
  ['2004-06 2007-09 2010-13', '2004/2006 2007/2009 2010/2013'],
  ['01/02/2024 13/02/2024', '2024-02-01 2024-02-13'],
  ['01/02/2024 01/13/2024', '2024-01-02 2024-01-13'],
  ['01/02/2024 01/03/2024', 'null'],
  ['2024-01-01 2024-02-01 2024-03-01', '2024-01 2024-02 2024-03'],
  ['2022-01-01 2023-01-01 2024-01-01', '2022-01-01 2023-01-01 2024-01-01'],
  ['Jan␣24 Feb␣24 Mar␣24', '2024-01 2024-02 2024-03'],
  ['2023.09 2023.1 2023.11', '2023-09 2023-10 2023-11'],
  ['令和2年 3 4 令和5年2月 3 4', '2020 2021 2022 2023-02 2023-03 2023-04'],
  ['令和5年11月 12月 6年1月 2月', '2023-11 2023-12 2024-01 2024-02'],
  ['2019年 20 21', '2019 2020 2021'],
  ['1994/␣7-␣9. 10-12. 1995/␣1-␣3. 4-␣6.', '1994-Q3 1994-Q4 1995-Q1 1995-Q2'],
  ['1000 2000 2010 4000', 'null'],
  ['2010-11 2010-167 2010-204', 'null'],
])('the labels %s are read together as %s', (labels, periods) => {
  const rows = labels.split(' ').map((label, index) => `${label} | ${index}.5 | 7${index}.25`);
  expect(periodsOf(draw([`\nWhen | In | Out\n${rows.join('\n')}`]), {}, { headerColumns: 1 })).toBe(periods);
});

test.each([
  ['years among quarters, under a row of codes', 'Series code | J5II | JW2Z', ['2023', '2023 Q4'], '2023 2023-Q4'],
  ['years under a row of codes', 'Time period | In | Out\nSeries code | J5II | JW2Z', ['2022', '2023'], '2022 2023'],
  ['a month with a footnote', '**Sales 2024**\nWhen | In | Out', ['Jan.', 'Feb.', 'Mar.3'], '2024-01 2024-02 2024-03'],
])('%s keep their periods', (_, head, labels, periods) => {
  const rows = labels.map((label, index) => `${label} | ${index}.5 | 7${index}.25`);
  expect(periodsOf(draw([`\n${head}\n${rows.join('\n')}`]), {}, { headerColumns: 1 })).toBe(periods);
});

test('a period that the next ones are indented under stays out of their labels', () => {
  const sheet = draw`
    年月       | 輸出
    令和5年4月 | 412
      5        | 175
      6        | 203`;
  expect(listFacts(sheet)).toEqual(['|輸出|2023-04', '|輸出|2023-05', '|輸出|2023-06']);
});

test('names and products among the labels are no periods', () => {
  const sheet = draw`
    **Sales 2024**
    Name        | In | Out
    May         | 41 | 37
    Office 2010 | 12 | 19
    Vision 2030 | 66 | 71
    Olga        | 23 | 15
    Pedro       | 31 | 44`;
  expect(periodsOf(sheet)).toBe('2024');
  expect(listFacts(sheet)).toEqual(expect.arrayContaining(['May|Out|2024', 'Vision 2030|In|2024']));
});

test('the total of several years has no period', () => {
  const sheet = draw`
    **Report 2024**
    Year  | Cases | Appeals
    2022  | 41    | 7
    2023  | 37    | 12
    Total | 78    | 19`;
  expect(periodsOf(sheet)).toBe('2022 2023 null');
});

test('a year and a unit in one header both leave its label', () => {
  const sheet = draw`
    Item | 2023 €m | 2024 USD m
    Rent | 412     | 380
    Fuel | 175     | 291`;
  expect(listFacts(sheet).slice(0, 2)).toEqual(['Rent||2023', 'Rent||2024']);
});

test('a date that has lost its format is read under the header Date', () => {
  const sheet = draw`
    Date  | Shop  | Takings
    45365 | Oakby | 412.5
    45366 | Elmby | 175.5`;
  expect(listFacts(sheet)).toEqual(['Oakby|Takings|2024-03-14', 'Elmby|Takings|2024-03-15']);
});

test('a date of birth is no period', () => {
  const sheet = draw`
    Name | Salary | Date of birth
    Ana  | 412    | 1990-04-12
    Bo   | 175    | 1984-11-30`;
  expect(periodsOf(sheet)).toBe('null');
});

describe('where the paths have no period', () => {
  const table = (above, corner = 'Depot') =>
    draw([`\n${above}\n\n${corner} | Stock | Sales\nNorth | 412 | 380\nSouth | 175 | 291`]);
  const names = { sheet: 'Feb 2020', file: 'reports/stock_2019_01.xlsx' };

  test.each([
    ['the corner', table('**Stock, 2022**', 'Q1 2023'), names, '2023-Q1'],
    ['the title', table('**Stock, 2022**\nMonth: March 2021'), names, '2022'],
    ['a field', table('**Stock**\nMonth: March 2021'), names, '2021-03'],
    ['two fields', table('**Stock**\nYear: 2021\nMonth: 3'), names, '2021-03'],
    ['a subtitle', table('**Stock**\nas at 31 March 2021'), names, '2021-03-31'],
    ["the sheet's name", table('**Stock**\nPublished 4 May 2021'), names, '2020-02'],
    ["the file's name", table('**Stock**'), { file: names.file }, '2019-01'],
    ["a file's name with the month first", table('**Stock**'), { file: 'stock_03_2019.xlsx' }, '2019-03'],
    ['the title and the sheet', table('**Stock 2022**'), { sheet: 'März' }, '2022-03'],
    ['the sheet and the file', table('**Stock**'), { sheet: 'März', file: 'stock2022.xlsx' }, '2022-03'],
    ['a sheet within the years of the title', table('**Stock, 2010–2022**'), names, '2020-02'],
    ['nothing, if the title names two', table('**Stock, 2021 and 2022**'), names, 'null'],
  ])('%s gives it', (_, sheet, more, period) => {
    expect(periodsOf(sheet, more)).toBe(period);
  });
});

/** Each `column label=period` of a table with one header row, or with two that are parted by a line break. */
function listColumns(title, headers) {
  const width = headers.split('\n')[0].split('|').length;
  const row = (label, step) => [label, ...Array.from({ length: width }, (_, index) => 41.5 + step * index ** 2)];
  const lines = [
    ...headers.split('\n').map((line) => ` | ${line}`),
    row('North', 7).join('|'),
    row('South', 13).join('|'),
  ];
  const facts = listFacts(draw([`\n**${title}**\n\n${lines.join('\n')}`]), {}, { headerRows: lines.length - 2 });
  return facts.flatMap((line) => (line.startsWith('North|') ? line.slice(6).replace('|', '=') : [])).join(', ');
}

test.each([
  ['Sales, May 2024', 'This month | Previous month | Same month last year', '=2024-05, =2024-04, =2023-05'],
  ['Sales, January 2024', 'Units | Last month | 2 years ago', 'Units=2024-01, =2023-12, =2022-01'],
  ['Umsatz, Mai 2024', 'Berichtsmonat | Vormonat | Vorjahresmonat', '=2024-05, =2024-04, =2023-05'],
  [
    'Ventas, T1 2024',
    'Trimestre actual | Trimestre anterior | Mismo trimestre del año anterior',
    '=2024-Q1, =2023-Q4, =2023-Q1',
  ],
  ['Ventes, mai 2024', "Mois en cours | Même mois de l'année précédente", '=2024-05, =2023-05'],
  ['Выпуск, май 2024', 'Отчетный месяц | Соответствующий период прошлого года', '=2024-05, =2023-05'],
  ['销售额 2024年5月', '本月 | 上月 | 上年同期 | 同比增长', '=2024-05, =2024-04, =2023-05, 同比增长=2024-05'],
  ['Stocks, 3 May 2024', 'This week | Last week | Year ago', '=2024-05-03, =2024-04-26, Year ago=null'],
  ['Balance at 29 February 2024', 'Current year | Prior year', '=2024-02-29, =2023-02-28'],
  ['Sales 2024', 'Sales | Sales last year | Previous month', 'Sales=2024, Sales=2023, Previous month=null'],
  [
    'Assets at 31 December 2024',
    'Beginning of year | End of year',
    'Beginning of year=2024-01-01, End of year=2024-12-31',
  ],
  ['Assets at 30 June 2024', 'Start of the year | Closing', 'Start of the year=null, Closing=2024-06-30'],
  ['Bestand am 31.05.2024', 'Monatsanfang | Bestand', 'Monatsanfang=2024-05-01, Bestand=2024-05-31'],
  ['Баланс на 31.12.2024', 'На начало года | На конец года', 'На начало года=2024-01-01, На конец года=2024-12-31'],
  ['资产负债表 2024年12月31日', '年初余额 | 期末余额', '年初余额=2024-01-01, 期末余额=2024-12-31'],
  ['Stocks au 31 décembre 2024', "Début de l'année | Solde", "Début de l'année=2024-01-01, Solde=2024-12-31"],
  ['Tills, 3 May 2024', 'Start of day | Start month', 'Start of day=2024-05-03, Start month=2024-05-03'],
  ['Assets 2024', 'Beginning of year | End of year', 'Beginning of year=2024, End of year=2024'],
  ['Sales 2024', 'Sales | Prior years', 'Sales=2024, Prior years=2024'],
  ['Sales', '2024 | Vorjahr', '=2024, =2023'],
  ['Sales', 'This year | Last year', 'This year=null, Last year=null'],
  [
    'Sales, May 2024',
    'Units | Year to date | Fiscal year to date',
    'Units=2024-05, Year to date=2024, Fiscal year to date=null',
  ],
  [
    'Sales, May 2024',
    'Month | < | Year to date | <\nThis year | Last year | This year | Last year',
    '=2024-05, =2023-05, Year to date=2024, Year to date=2023',
  ],
  [
    'Equity 2024',
    'Brought forward from last year | Prior year adjustments',
    'Brought forward from last year=2024, Prior year adjustments=2024',
  ],
])('under %j, the distances in %j are counted from the table', (title, headers, columns) => {
  expect(listColumns(title, headers)).toBe(columns);
});

test('an opening balance keeps the day of its own column', () => {
  const sheet = draw`
    Cash flow                 | 30 June 2024 | 30 June 2023
    Net inflow                | 310          | 217
    Cash at beginning of year | 1517         | 1300`;
  expect(periodsOf(sheet)).toBe('2024-06-30 2023-06-30');
});

test.each([
  [
    'Jobs, May 2024',
    'Level | Change from | <\n | April 2024 | May 2023',
    'Level=2024-05, Change from / April 2024=2024-05, Change from / May 2023=2024-05',
  ],
  [
    'Bestand, Mai 2024',
    'Bestand | Veränderung | <\n | Vormonat | Vorjahr',
    'Bestand=2024-05, Veränderung / Vormonat=2024-05, Veränderung / Vorjahr=2024-05',
  ],
  ['Paro, mayo 2024', 'Dato | Variación mensual abril 2024', 'Dato=2024-05, Variación mensual abril 2024=2024-05'],
  ['Jobs', 'May 2024 | Change: Apr. 2024 - May 2024', '=2024-05, Change: Apr. 2024=2024-05'],
  ['Prices, May 2024', 'Change | <\nMarch 2024 | April 2024', 'Change=2024-03, Change=2024-04'],
])('under %j, a change in %j is not of the period that it compares with', (title, headers, columns) => {
  expect(listColumns(title, headers)).toBe(columns);
});

test.each([
  ['Cars 2024', 'March | Jan-Mar', '=2024-03, Jan-Mar=2024'],
  ['零售 2024年', '1—2月 | 1—3月', '1—2月=2024, 1—3月=2024'],
  ['Cars 2024', 'March | Jan-Mar | Apr-Jun', '=2024-03, =2024-Q1, =2024-Q2'],
  ['Оборот 2023', 'ноябрь | декабрь | Год', '=2023-11, =2023-12, =2023'],
  ['Outlays: 1975 - 1978', '1975 | 1976 | TQ | 1977', '=1975, =1976, TQ=null, =1977'],
  ['Cars, May 2024', '2024 | 2023 | Change', '=2024-05, =2023-05, Change=2024-05'],
  ['Outlook, May 2024', '2023 | 2024 | 2025', '=2023, =2024, =2025'],
  ['Accounts, May 2024', 'Outturn 2023 | Budget 2024', 'Outturn=2023, Budget=2024'],
  ['Trade in May (tonnes)', '2021 | 2022 | 2023', '=2021-05, =2022-05, =2023-05'],
  ['Milho', '22/23 | 23/24', '=2022/2023, =2023/2024'],
])('under %j, the headers %j are read with their neighbours', (title, headers, columns) => {
  expect(listColumns(title, headers)).toBe(columns);
});

test.each(['20232)', '2023 1)', '20231)2)'])('a row of years with %s among them is a header', (marked) => {
  const sheet = draw([
    `\n**ВВП**\n | 2022 | | ${marked} |\n | Q1 | Q2 | Q1 | Q2\nСевер | 41 | 37 | 52 | 48\nЮг | 12 | 19 | 17 | 23`,
  ]);
  expect(periodsOf(sheet)).toBe('2022-Q1 2022-Q2 2023-Q1 2023-Q2');
});

test('the dates and the count that describe a series are no part of its label', () => {
  const sheet = draw`
               | Wool       | Meat
    Type       | Original   | Trend
    Frequency  | Monthly    | Monthly
    Start      | 2023-01-01 | 2023-02-01
    End        | 2023-04-01 | 2023-04-01
    Count      | 4          | 3
    Code       | A17K       | A18L
    2023-01-01 | 41.5       |
    2023-02-01 | 37.5       | 12.5
    2023-03-01 | 52.5       | 19.5
    2023-04-01 | 48.5       | 17.5`;
  expect(listFacts(sheet, {}, { headerRows: 7 })[0]).toBe('|Wool / Original / Monthly / A17K|2023-01');
});

test.each([
  [
    'Prices, June 2024',
    'Percent change | <\nJun. 2023-Jun. 2024 | May 2024-Jun. 2024',
    'Percent change / Jun. 2023-Jun. 2024=2024-06, Percent change / May 2024-Jun. 2024=2024-06',
  ],
  [
    'Prices',
    'Change in Q2 2020 from | <\nQ1 2020 | Q2 2019',
    'Change from / Q1 2020=2020-Q2, Change from / Q2 2019=2020-Q2',
  ],
  [
    '2024年 訪日客',
    '1月 | 伸率 | 2月 | 伸率 | 3月 | 伸率',
    '=2024-01, 伸率=2024-01, =2024-02, 伸率=2024-02, =2024-03, 伸率=2024-03',
  ],
  ['Exporte', '2021 | 2022 | Veränd. | 2023 | Veränd.', '=2021, =2022, Veränd.=2022, =2023, Veränd.=2023'],
  ['Eggs', '2023 | 2025 Proj. | <\n | Feb | Mar', '=2023, Feb=2025, Mar=2025'],
  ['Milk', '2025 | < | < | <\nI | II | III* | IV*', '=2025-Q1, =2025-Q2, =2025-Q3, =2025-Q4'],
  ['Taxes', 'FY23 | < | < | <\nJul-Sep | Oct-Dec | Jan-Mar | Apr-Jun', '=2022-Q3, =2022-Q4, =2023-Q1, =2023-Q2'],
  ['令和5年度 宿泊者数', '4月 | 5月', '=2023-04, =2023-05'],
  [
    'Visitors by month, 2023',
    '1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12',
    Array.from({ length: 12 }, (_, index) => `=2023-${String(index + 1).padStart(2, '0')}`).join(', '),
  ],
  ['Quarterly GDP', '2023 | < | < | <\n1 | 2 | 3 | 4', '=2023-Q1, =2023-Q2, =2023-Q3, =2023-Q4'],
  ['Prices', 'Period | < | <\n2023.3 | 2023.4 | 2024.1', '=2023-Q3, =2023-Q4, =2024-Q1'],
  ['人口', 'H30 | R元 | R2', '=2018, =2019, =2020'],
  ['Cars, May 2024', 'May | Share', '=2024-05, Share=2024-05'],
])('under %j, the headers %j have their own periods', (title, headers, columns) => {
  expect(listColumns(title, headers)).toBe(columns);
});

test('the rows after each year are of that year', () => {
  const sheet = draw`
    Año     | Urbana | Rural
    2022    | 41.5   | 37.5
    Hombres | 12.5   | 19.5
    2023    | 52.5   | 48.5
    Hombres | 17.5   | 23.5`;
  expect(listFacts(sheet, {}, { headerColumns: 1 })).toContain('Hombres|Rural|2023');
});

test('the numbers of weeks under their name are a header', () => {
  const sheet = draw`
         |       | Kalenderwoche | <  | <  | <  | <
    Jahr | Alter | 1             | 2  | 3  | 4  | 5
    2024 | jung  | 41            | 37 | 52 | 48 | 44
    2024 | alt   | 12            | 19 | 17 | 23 | 11
    2023 | jung  | 66            | 71 | 58 | 63 | 75`;
  expect(listFacts(sheet)[1]).toBe('jung||2024-W02');
});

test.each([
  ['2023 | 2024', 'Prior year||2024'],
  ['Jan 2024 | Feb 2024', '||2023-02'],
])('under %s, a row for the prior year is %s', (headers, fact) => {
  const sheet = draw([`\nTax | ${headers}\nCurrent year | 412 | 380\nPrior year | 17 | 29`]);
  expect(listFacts(sheet).at(-1)).toBe(fact);
});

test.each([
  ['initials', '||M1;2023|N|41.5;|D|52.5;2024|J|37.5;|F|48.5', '2023-11 2023-12 2024-01 2024-02'],
  ['Spanish initials', 'Ventas 2024;Zona|E|F|M|A;Norte|41|52|37|48;Sur|12|19|66|17', '2024-01 2024-02 2024-03 2024-04'],
  [
    'initials over other headers',
    'Ventas 2024;|E|F|M|A;Zona|t|t|t|t;Norte|41|52|37|48;Sur|12|19|66|17',
    '2024-01 2024-02 2024-03 2024-04',
  ],
  ['no other letters', 'Staff 2024;Grade|A|M|F|J;North|41|52|37|48;South|12|19|66|17', '2024'],
  [
    'a span over two rows',
    '|Actual,|2025–|2025–;|2024|2029|2034;Tax|41|52|370;Fees|12|19|66',
    '2024 2025/2029 2025/2034',
  ],
  ['an era that is named once', '令和5年度 6年4月末 収入額調;税目|収入;所得税|41;法人税|37', '2024-04'],
  ['a span of spans', 'Errors, 1981/82-2009/10;Crop|Mean;Corn|41;Oats|37', '1981/2010'],
  ['two languages', 'Yıl|Ay|Exports;2023|Aralık - December|41.5;2024|Ocak - January|52.5', '2023-12 2024-01'],
  ['numerals over New Year', 'Okresy||Eksport;2023|XI|41.5;|XII|52.5;2024|I|37.5', '2023-11 2023-12 2024-01'],
  ['the months that end quarters', 'Quarter|Exports;Dec-23|41;Mar-24|52;Jun-24|37', '2023-Q4 2024-Q1 2024-Q2'],
  [
    'a fiscal year that the table enters midway',
    'Year|Month|Waiting;2022/23|February|41.5;|March|52.5;2023/24|April|37.5;|May|48.5',
    '2023-02 2023-03 2023-04 2023-05',
  ],
  ['numbers that are months', '项目|2023.11|2023.12|2024.01;货币|41|52|37;存款|12|19|66', '2023-11 2023-12 2024-01'],
  [
    'weeks that start at 53',
    'Week number|53|1|2|3|4;Week ended|2021-01-01|2021-01-08|2021-01-15|2021-01-22|2021-01-29;North|41|52|37|48|12;South|19|66|17|23|85',
    '2021-01-01 2021-01-08 2021-01-15 2021-01-22 2021-01-29',
  ],
  ['an era in a column of its own', '年次|<|出生;平成|30年|41.5;令和|元年|52.5;|2年|37.5', '2018 2019 2020'],
  ['weeks after their year', 'Semana|Casos;2023-52|41.5;2024-01|52.5;2024-02|37.5', '2023-W52 2024-W01 2024-W02'],
  ['the weeks of a season', 'Flu season 2023/24;Week|Cases;51|41.5;52|52.5;1|37.5', '2023-W51 2023-W52 2024-W01'],
  ['dates under `Month`', 'Month|Sales;2023-12-31|41.5;2024-01-31|52.5', '2023-12 2024-01'],
  ['days under `Month`', 'Month|Sales;2024-01-15|41.5;2024-01-31|52.5', '2024-01-15 2024-01-31'],
  ['dates under `Year`', 'Year|Sales;2022-01-01|41.5;2023-01-01|52.5', '2022 2023'],
  ['a fiscal year from its end', 'Tax 2023/24;|Jun|May|Apr;VAT|41|52|37;Duty|12|19|66', '2023-06 2023-05 2023-04'],
])('periods are read from %s', (_, rows, periods) =>
  expect(periodsOf(sheetOf(rows.split(';').map((row) => row.split('|'))))).toBe(periods),
);

test.each([
  ['Cases, 1 - 30 November 2023', '2023-11'],
  ['Cases, February 1-29, 2024', '2024-02'],
  ['Cases for the month ended 29 February 2024', '2024-02'],
  ['Doses, 8th December 2020 to 10th January 2021', '2021-01-10'],
  ['Tax, 6 April 2023 to 5 April 2024', '2023/2024'],
  ['Beds: October - December 2023 (Q3 2023/24)', '2023-Q4'],
  ['Exported: 2023-08-14', 'null'],
  ['Datenstand: 12.03.2021, 08:00 Uhr', '2021-03-12'],
])('the figures under "%s" are of %s', (line, period) =>
  expect(periodsOf(sheetOf([[line], ['Region', 'In', 'Out'], ['North', '41', '52'], ['South', '37', '48']]))).toBe(
    period,
  ),
);

test('a very long title gives the period that ends it', () => {
  const title = `${'Graduates who worked, '.repeat(15)}by wage: 2006`;
  expect(
    periodsOf(
      sheetOf([
        ['Region', 'In'],
        ['North', '41'],
        ['South', '37'],
      ]),
      { title },
    ),
  ).toBe('2006');
});

test('rows under a gap keep a header that names months to come', () => {
  const sheet = draw`
    Deaths in 2024
    Group  |       | Jan | Feb | Mar | Apr | May | Jun | Jul | Aug | Sep | Oct
    All    |       | 410 | 520
    Usual  |       | 370 | 480


           | By age
           | Young | 12  | 19
           | Old   | 66  | 17`;
  expect(periodsOf(sheet)).toBe('2024-01 2024-02');
});

test('numbers past 2050 under another name are codes, and under `Year` years', () => {
  const periodsUnder = (name) =>
    tablesOf(
      sheetOf([
        ['Town', name, 'Homes'],
        ['Mill', '2010', '41.5'],
        ['Mill', '2064', '17'],
        ['Dock', '2031', '8'],
      ]),
      {
        headerColumns: 2,
      },
    )[0]
      .facts()
      .map(({ period }) => period);
  expect(periodsUnder('Block')).toEqual([null, null, null]);
  expect(periodsUnder('Year')).toEqual(['2010', '2064', '2031']);
});

const rowsOf = (...lines) => draw([`\n${lines.join('\n')}`]);

describe('a window of months that moves on is known by its last', () => {
  test('in rows', () => {
    const sheet = rowsOf('| Jobs', 'Oct-Dec 2022 | 41', 'Nov-Jan 2023 | 37', 'Dec-Feb 2023 | 52', 'Jan-Mar 2023 | 48');
    expect(listFacts(sheet)).toEqual(['|Jobs|2022-12', '|Jobs|2023-01', '|Jobs|2023-02', '|Jobs|2023-03']);
    expect(tablesOf(sheet)[0].facts()[1]).toMatchObject({ period_start: '2022-11-01', period_end: '2023-01-31' });
  });

  test('under the year in which it starts', () => {
    const sheet = rowsOf(
      'Año | Trimestre | Total',
      '2023 | Oct - Dic | 41',
      '2023 | Nov - Ene | 37',
      '2024 | Dic - Feb | 52',
    );
    expect(listFacts(sheet)).toEqual(['|Total|2023-12', '|Total|2024-01', '|Total|2024-02']);
  });

  test('of a year', () => {
    const sheet = rowsOf('Area | Apr 2022-Mar 2023 | Jul 2022-Jun 2023', 'Kent | 41 | 37', 'Avon | 12 | 19');
    expect(periodsOf(sheet)).toBe('2023-03 2023-06');
  });

  test('but not the quarters of a marketing year', () => {
    const sheet = rowsOf('Year | Quarter | Stocks', '2022/23 | Sep-Nov | 41', '| Dec-Feb | 37', '| Mar-May | 52');
    expect(periodsOf(sheet)).toBe('2022/2023');
  });
});

test.each([
  [['| | 2023 | | | 2024 |', '| Oct | Nov | Dec | Jan | Feb | Mar'], '2023-10 2023-11 2023-12 2024-01 2024-02 2024-03'],
  [['| Nov | Dez | 2024 Jan | Feb | Mär | Apr'], '2023-11 2023-12 2024-01 2024-02 2024-03 2024-04'],
  [['Loans | 10/23 | 11/23 | 12/23 | 01/24 | 02/24 | 03/24'], '2023-10 2023-11 2023-12 2024-01 2024-02 2024-03'],
])('a run of months dates each of them: %j', (header, periods) => {
  const sheet = rowsOf(...header, 'Cars | 41 | 37 | 44 | 39 | 47 | 52', 'Vans | 12 | 14 | 11 | 13 | 17 | 19');
  expect(listFacts(sheet).slice(0, 6)).toEqual(periods.split(' ').map((period) => `Cars||${period}`));
});

test.each([
  [['| Jan-Feb 24 | Jan-Feb 23'], ['Jan-Feb|2024', 'Jan-Feb|2023']],
  [['| 9M24 | 9M23'], ['9M|2024', '9M|2023']],
  [
    ['| 2024 | <', '| Q4 | FY'],
    ['|2024-Q4', '|2024'],
  ],
  [
    ['| Three Months Ended | <', '| June 29, 2024 | July 1, 2023'],
    ['|2024-Q2', '|2023-Q2'],
  ],
  [
    ['2023年四季度', '| 增长 | <', '| 四季度 | 全年'],
    ['增长|2023-Q4', '增长|2023'],
  ],
  [
    ['Balance sheet 2023', '| Group | Parent'],
    ['Group|2023', 'Parent|2023'],
  ],
])('the labels and periods of %j', (header, expected) => {
  const sheet = rowsOf(...header, 'Cars | 41 | 37', 'Vans | 12 | 14');
  expect(listFacts(sheet).slice(0, 2)).toEqual(expected.map((rest) => `Cars|${rest}`));
});

test('the change in a month that two years share is that of the later', () => {
  const sheet = rowsOf(
    '| March | < | % change | April | < | % change',
    '| 2024 | 2023 | ^ | 2024 | 2023 | ^',
    'Cars | 41 | 37 | 10.8 | 44 | 39 | 12.8',
    'Vans | 12 | 14 | -14.3 | 11 | 13 | -15.4',
  );
  expect(listFacts(sheet).filter((line) => line.startsWith('Cars|%'))).toEqual([
    'Cars|% change|2024-03',
    'Cars|% change|2024-04',
  ]);
});

test.each([
  [['| Nine Months Ended | <', '| June 29, 2024 | July 1, 2023'], 'Nine Months Ended|2024 Nine Months Ended|2023'],
  [['| Three Months Ended | <', '| April 30, 2024 | April 30, 2023'], '|2024-04 |2023-04'],
])("a firm's own periods: %j", (header, expected) => {
  const lines = listFacts(rowsOf(...header, 'Cars | 41 | 37', 'Vans | 12 | 14')).slice(0, 2);
  expect(lines.join(' ').replaceAll('Cars|', '')).toBe(expected);
});

test('the months in which a season was forecast stay in its label, also with their years', () => {
  const sheet = rowsOf(
    '| Safra 22/23 | Safra 23/24 | <',
    '| ^ | Dez/2023 | Jan/2024',
    'Soja | 41 | 37 | 39',
    'Milho | 12 | 14 | 15',
  );
  expect(listFacts(sheet).slice(0, 3)).toEqual(['Soja||2022/2023', 'Soja|Dez|2023/2024', 'Soja|Jan|2023/2024']);
});

test('several columns of years give a row none', () => {
  const sheet = rowsOf(
    'Country | Rate | Year | Rate | Year',
    'Chad | 16.4 | 2010 | 18.1 | 2020',
    'Mali | 3.1 | 2011 | 4.4 | 2019',
  );
  expect(periodsOf(sheet)).toBe('null');
});

test.each([
  ['Item | 2/9/24 | 2/2/24', '2024-02-09 2024-02-02'],
  ['Poste | 02/03/2024 | 09/03/2024', '2024-03-02 2024-03-09'],
  ['Item | 01/02/2024 | 01/03/2024', 'null'],
])('dates a week apart show their order: %s', (header, periods) => {
  expect(periodsOf(rowsOf(header, 'Cars | 41 | 37', 'Vans | 12 | 14'))).toBe(periods);
});

test.each([
  ['Receipts 2024-25', 'Apr | Year to date', '2024-04 2024/2025'],
  ['令和6年度 歳入', '4月 | 5月', '2024-04 2024-05'],
  ['Corn, 2024/25', 'Jul | Aug', '2024/2025'],
])('the first months of %s', (title, months, periods) => {
  expect(periodsOf(rowsOf(title, `Item | ${months}`, 'Cars | 41 | 37', 'Vans | 12 | 14'))).toBe(periods);
});

test('each change under one heading names the month that it compares with', () => {
  const sheet = rowsOf(
    'Paro registrado, marzo 2024',
    '| Dato | Variaciones | <',
    '| ^ | Mensual | Anual',
    '| ^ | Febrero 2024 | Marzo 2023',
    'Cádiz | 4100 | -37 | -310',
    'Jaén | 1200 | 14 | -95',
  );
  expect(periodsOf(sheet)).toBe('2024-03');
});

test.each([
  ['Wk 1 (5 Jan 2024) | Wk 2 (12 Jan 2024)', '|2024-01-05'],
  ['2024TI | 2024TII', '|2024-Q1'],
  ['1кв24 | 2кв24', '|2024-Q1'],
  ['1Q24A | 2Q24E', '|2024-Q1'],
  ['M01 2024 | M02 2024', '|2024-01'],
  ['M1 2024 | M2 2024', 'M1|2024'],
  ['CY23 | CY24', '|2023'],
  ['Output a/ | Price b/', 'Output|null'],
  ['X2023 | X2024', '|2023'],
  ['Sales2023 | Sales2024', 'Sales|2023'],
  ['ISO2009 | Price', 'ISO2009|null'],
])('the headers %s', (headers, expected) => {
  expect(listFacts(rowsOf(`Item | ${headers}`, 'Cars | 41.5 | 37', 'Vans | 12 | 14'))[0]).toBe(`Cars|${expected}`);
});

test.each([
  ['T1', 'Output by branch, 2023', '2023'],
  ['S2', 'Betriebe 2023', '2023'],
  ['Q1', 'Q1. How did you travel in 2023?', '2023'],
  ['Q1', 'Sales 2023', '2023-Q1'],
  ['T2', 'Ventes trimestrielles 2023', '2023-Q2'],
  ['Jan 23', 'Sales 2023', '2023-01'],
  ['Jan 17', 'Sales 2023', '2023-01-17'],
])('the sheet %s under the title %s', (sheet, title, period) => {
  expect(periodsOf(rowsOf(title, 'Item | North | South', 'Cars | 41 | 37', 'Vans | 12 | 14'), { sheet })).toBe(period);
});

test.each([
  ['Jobs, 2023', 'SIC 2007 section', '2023'],
  ['Beschäftigte 2023', 'Wirtschaftszweig (WZ 2008)', '2023'],
  ['Population, 2023', 'District (areas as in 2021)', '2023'],
  ['Umsatz nach WZ 2008 im März 2024', 'Zweig', '2024-03'],
  ['Jobs by industry (NAICS 2017)', 'Industry', 'null'],
  ['Spending under the Housing Act 1985 in 2024', 'Area', '2024'],
  ['2020-based projections for 2030', 'Area', '2030'],
  ['Prepared in 2025', 'Budget 2024', '2024'],
])('the year in a name is no period: %s, %s', (title, corner, period) => {
  expect(periodsOf(rowsOf(title, `${corner} | North | South`, 'Cars | 41 | 37', 'Vans | 12 | 14'))).toBe(period);
});

test.each([
  [['Year | Area', '1997 | 41.5', '98 | 37', '99 | 12', '2000 | 14', '1 | 19'], '1997 1998 1999 2000 2001'],
  [['Región | 2015 | 16 | 17 | 18', 'Norte | 41.5 | 37 | 33 | 39', 'Sur | 12 | 14.8 | 11 | 15'], '2015 2016 2017 2018'],
  [['Konto | Betrag', '2010 | 41.5', '11 | 37', '14 | 12', '15 | 14'], 'null'],
])('years may drop their century while each follows the last: %s', (lines, periods) => {
  expect(periodsOf(rowsOf(...lines))).toBe(periods);
});

test.each([
  ['Hours in February 2023', 28, '2023-02-02'],
  ['Zählerstände März 2024', 31, '2024-03-02'],
  ['Scores in 2023', 30, '2023'],
  ['Scores in February 2023', 20, '2023-02'],
])('under the title %s, the second of %i numbered columns is of %s', (title, count, period) => {
  const row = (label, valueAt) => [label, ...Array.from({ length: count }, (_, at) => valueAt(at))].join(' | ');
  const sheet = rowsOf(
    title,
    row('Name', (at) => at + 1),
    row('Ann', (at) => (at * 37) % 91),
    row('Bo', (at) => (at * 53) % 87),
  );
  expect(tablesOf(sheet)[0].facts()[1].period).toBe(period);
});

test.each([
  ['Milk production: February 2023 and 2024', '2023-02 2024-02'],
  ['Balance sheets as of June 30, 2024 and 2023', '2023-06-30 2024-06-30'],
  ['Einfuhr im 3. Quartal 2023 und 2024', '2023-Q3 2024-Q3'],
  ['Ventas de 2023 y 2024', '2023 2024'],
])('what stands before two years in a title holds for both: %s', (title, periods) => {
  expect(periodsOf(draw([`\n**${title}**\nState | 2023 | 2024\nOhio | 41.5 | 52\nUtah | 37 | 48.5`]))).toBe(periods);
});

test.each([
  ['January\nFebruary\nMarch', 'Total calendar year 2024', '2024-01 2024-02 2024-03 2024'],
  ['1. Quartal\n2. Quartal\n3. Quartal', 'Summe 2024', '2024-Q1 2024-Q2 2024-Q3 2024'],
])("the sheet's year is that of %j, over a total that states it too", (parts, total, periods) => {
  const rows = parts.split('\n').map((part, at) => `${part} | ${41 + at}`);
  const sheet = { ...draw([`\n | Loaded\n${rows.join('\n')}\n${total} | 126`]), name: '2024' };
  expect(periodsOf(sheet)).toBe(periods);
});

test.each([
  ['März 2024 | Februar | Januar | Dezember', '2024-03 2024-02 2024-01 2023-12'],
  ['Q2 2024 | Q1 | Q4 | Q3', '2024-Q2 2024-Q1 2023-Q4 2023-Q3'],
])('periods that run backwards go on into the year before: %s', (header, periods) => {
  expect(periodsOf(draw([`\nArea | ${header}\nNorth | 41 | 7 | 19 | 23\nSouth | 12 | 9 | 88 | 3`]))).toBe(periods);
});

test('after months that run backwards, the change in the latest is of its year', () => {
  const sheet = draw`
    Merkmal | 2024 | <       | <      | 2023     | Veränderung
    ^       | März | Februar | Januar | Dezember | März
    Männer  | 41   | 7       | 19     | 23       | 4
    Frauen  | 12   | 9       | 88     | 3        | 2`;
  expect(listFacts(sheet)).toContain('Männer|Veränderung|2024-03');
});

test.each([
  ['2024U08 | 2024U09', '2024-W08 2024-W09'],
  ['2024V52 | 2025V01', '2024-W52 2025-W01'],
  ['2023.4/4 | 2024. 1/4', '2023-Q4 2024-Q1'],
  ['4.ºTrim.23 | 1.ºTrim.24', '2023-Q4 2024-Q1'],
  ['Q3 2022/23 (Oct-Dec 2022) | Q4 2022/23 (Jan-Mar 2023)', '2022-Q4 2023-Q1'],
  ['Plan 2024 v1 | Plan 2025 v2', '2024 2025'],
  ['на 01.01.2024 | на 01.02.2024 | на 01.03.2024', '2024-01-01 2024-02-01 2024-03-01'],
  ['as at 1 May 2024 | as at 1 June 2024 | as at 1 July 2024', '2024-05-01 2024-06-01 2024-07-01'],
])('the headers %s', (header, periods) => {
  const values = (first) => header.split('|').map((_, at) => first + 7 * at);
  expect(
    periodsOf(draw([`\nArea | ${header}\nNorth | ${values(41.5).join('|')}\nSouth | ${values(12).join('|')}`])),
  ).toBe(periods);
});

test('months with a dot and a mark head groups of columns', () => {
  const sheet = sheetOf([
    ['성별', '␣2023.12', '␣2023.12', '2024.01 p)', '2024.01 p)'],
    ['성별', '취업자', '실업률', '취업자', '실업률'],
    ['남자', '5445', '8.7', '6954', '1.8'],
    ['여자', '3490', '3.1', '2359', '5.9'],
  ]);
  expect(periodsOf(sheet)).toBe('2023-12 2024-01');
});

test.each([
  ['2023 November', 'December', 'Average', '2024 January', 'February'],
  ['2023 Nov.', 'Dez.', 'Mittel', '2024 Jan.', 'Feb.'],
])('rows that are indented under %s only line up with its month', (...labels) => {
  const rows = labels.map((label, at) => `${/\d/.test(label) ? '' : '> '}${label} | ${41 + 13 * at}`);
  const sheet = draw([`\n | Output\n2021 Average | 17\n2022 Average | 19\n${rows.join('\n')}`]);
  expect(periodsOf(sheet)).toBe('2021 2022 2023-11 2023-12 2023 2024-01 2024-02');
});

test.each(['last update | 2024-05-02T10:11:12', 'Released | 13.05.2024 11:20:31'])(
  'the row %s over a series is neither its period nor in its label',
  (line) => {
    const head = `| Loans | Bonds\nUnit | EUR | USD\nCode | A1 | A2\n${line} | 2024-04-30T09:00:00`;
    const sheet = draw([`\n${head}\n2023-11 | 119.9 | 4\n2023-12 | 138 | 5\n2024-01 | 133.6 | 7`]);
    expect(listFacts(sheet).slice(0, 2)).toEqual(['|Loans / A1|2023-11', '|Bonds / A2|2023-11']);
  },
);

test('a year and a month may be named for reference', () => {
  expect(periodsOf(draw([`\nflow | refYear | refMonth | value\nOut | 2023 | 12 | 41.5\nOut | 2024 | 1 | 37`]))).toBe(
    '2023-12 2024-01',
  );
});

test.each(['Tableau 4 (suite et fin)', 'Table 4 (continued)'])(
  '%s has the year and the scale of its first part',
  (title) => {
    const part = (months) => `Pays | ${months}\nFrance | 773 | 310\nItalie | 412 | 300`;
    const sheet = draw([
      `\n**Tableau 4 - Nuitées en 2023 (en milliers)**\n${part('Mai | Juin')}\n\n**${title}**\n${part('Juillet | Août')}`,
    ]);
    expect(tablesOf(sheet)[1].facts()[0]).toMatchObject({ period: '2023-07', scale: 1000 });
  },
);

test.each([
  ['Rioja 2015, Chablis 2019, Barolo 2016', 'null'],
  ['Golf 2019, Corsa 2012, Clio 2021', 'null'],
  ['Budget 2024, Budget 2023, Plan 2025', '2024 2023 2025'],
  ['2023-01-01, 2023-04-01, 2023-07-01, 2023-10-01', '2023-Q1 2023-Q2 2023-Q3 2023-Q4'],
  ['2021-01-01, 2022-01-01, 2023-01-01, 2024-01-01', '2021-01-01 2022-01-01 2023-01-01 2024-01-01'],
])('the rows %s', (labels, periods) => {
  const rows = labels.split(', ').map((label, at) => `${label} | ${41.5 + 13 * at}`);
  expect(periodsOf(draw([`\nItem | Amount\n${rows.join('\n')}`]))).toBe(periods);
});

test.each(['Last delivery', 'Letzte Lieferung', '最終入荷日'])("the dates under %s are not the figures'", (header) => {
  const sheet = draw([
    `\n**Stock at 31 March 2024**\nItem | Qty | ${header}\nBolt | 41 | 2024-01-12\nNut | 12 | 2023-11-03`,
  ]);
  expect(periodsOf(sheet)).toBe('2024-03-31');
});

test.each([
  ['Wine', 'Rioja 2015, Barolo 2016, Chablis 2019', '2024'],
  ['', 'Census 2011, Estimate 2019, Projection 2030', '2011 2019 2030'],
  ['Model', 'Audi A4, Audi Q3, VW Golf', '2024'],
  ['Gas', 'CO2, H2, CH4', '2024'],
  ['Terminal', 'T1, T2, T3', '2024'],
  ['District', 'W1, W2, W8', '2024'],
  ['Name', 'April, May, June, Bob', '2024'],
  ['Account', '1900, 2000, 2010', '2024'],
  ['Zimmer', '2001, 2002, 2003', '2024'],
  ['Engine size (cc)', '1900, 1998, 2000', '2024'],
  ['Sales', 'Q1, Q2, Q3', '2024-Q1 2024-Q2 2024-Q3'],
  ['Ventes', 'T1, T2, T3, T4', '2024-Q1 2024-Q2 2024-Q3 2024-Q4'],
  ['Trimestre', 'T1, T2', '2024-Q1 2024-Q2'],
])('in a table of 2024, under %j, the rows %s', (header, labels, periods) => {
  const rows = labels.split(', ').map((label, at) => `${label} | ${41.5 + 13 * at}`);
  expect(periodsOf(draw([`\n**Figures for 2024**\n${header} | Count\n${rows.join('\n')}`]))).toBe(periods);
});

test.each([
  ['Mar 23 | Mar 24', '2023-03 2024-03'],
  ['Q1 2024 | Mar 24', '2024-Q1 2024-03'],
  ['Mar 11 | Mar 12', '2024-03-11 2024-03-12'],
])('in a table of 2024, the headers %s', (header, periods) => {
  expect(periodsOf(draw([`\n**Sales 2024**\nItem | ${header}\nBolt | 41.5 | 7\nNut | 12 | 9`]))).toBe(periods);
});

test.each(['IMG_2045.xlsx', 'export (2048).csv'])('the file %s has a counter, and no year', (file) => {
  expect(periodsOf(draw([`\nItem | Count\nBolt | 41.5\nNut | 12`]), { file })).toBe('null');
});

test("a rule's period overrules rows that only look like years, and completes months", () => {
  const periodsUnder = (labels) =>
    periodsOf(draw([`\nCrate | Count\n${labels.map((label) => `${label} | 41.5`).join('\n')}`]), { period: '2024' });
  expect([periodsUnder(['2001', '2002']), periodsUnder(['May', 'June'])]).toEqual(['2024', '2024-05 2024-06']);
});

test.each([
  ['за январь 2024 года', '2024 г. | 2023 г. | 2024 г. в % к 2023 г.', '2024-01 2023-01'],
  ['March 2024', '2024 | 2023 | Change in 2024', '2024-03 2023-03'],
  ['Credit', 'Feb.24, 2023 | Mar.24, 2023 | Feb.23, 2024', '2023-02-24 2023-03-24 2024-02-23'],
])('under %s, the headers %s', (title, header, periods) => {
  expect(periodsOf(draw([`\n**${title}**\nArea | ${header}\nNorth | 41.5 | 7 | 19\nSouth | 12 | 9 | 88`]))).toBe(
    periods,
  );
});

test.each(['Total 2023', 'Summe 2023'])('the row %s is of its own year', (total) => {
  const sheet = draw([
    `\nWeek ending 16 March 2024 | Corn\nAlton | 702\nOlmsted | 594\nWinfield | 950\n${total} | 78810`,
  ]);
  expect(periodsOf(sheet)).toBe('2024-03-16 2023');
});

test('stacked tables share the date above the first', () => {
  const part = (corner) => `**${corner}** | **This week** | **Change**\nLand | 314 | -5\nSea | 826 | 2`;
  expect(periodsOf(draw([`\n**Rig count**\n2024-03-22\n\n${part('Location')}\n\n${part('Type')}`]))).toBe('2024-03-22');
});

test('nothing is left of the header Full Year 2023', () => {
  expect(listFacts(draw([`\nItem | Full Year 2023\nSales | 41.5\nCosts | 12`]))).toEqual([
    'Sales||2023',
    'Costs||2023',
  ]);
});

import { cleanLabel, findPeriod, parseUnit, stripPeriod } from '../../src/internal';

/** Texts parted by `|`, under the period that each states. */
const SPELLINGS = {
  2016: '2016|2016r|2016A|2016pr|YR2016|Tax year 2016 (filing year 2017)|2016 (p)|2016**|Budget 2016|2016 г.|2016年|平成28年|民國105年|H28年|2016م|２０１６|٢٠١٦|sales_2016|FY16|CY2016|F.Y. 2016|Data set 2016|The class of 2004: 2016',
  2019: '令和元年|平成31年度(2019)|Jan–May 2019|2019年1-5月|2019年前三季度|January to December 2019|May 2019 and January to May 2019',
  '2023/2024':
    '2023/24|2023-24|2023–2024|2023‑24|2023/4|FY 2023-24|2023/24 Proj.|July 2023 to June 2024|2023/24 Sep|Safra 23/24|Q1 2023/24|2023/4-3.',
  '1899/1900': '1899-1900|1899/00',
  '2022-H2': 'H2 2022|2022-S2|2. Halbjahr 2022|2º semestre de 2022|2022年下半年|II полугодие 2022 г.|Jul-Dec 2022',
  '2023-Q1': `Q1 2023|2023Q1|1Q23|23Q1|2023 1st quarter|1st Qtr 2023|1.Vj 23|1º tri/23|Jan-Mar 23|jan-fev-mar 2023|23:Q1|2023:Q1|2023K1|2023年Ⅰ期|2023/1-3|Mar. Qtr 2023|Q1'23|1T23|2023 T1|1er trimestre 2023|1. Quartal 2023|I квартал 2023 года|2023-I
    |primer trimestre de 2023|1.º trimestre 2023|2023年第一季度|2023年1～3月期|March quarter 2023|First quarter 2023
    |Three months ended March 31, 2023|январь-март 2023|الربع الأول 2023`,
  '2024-03': `2024-03|2024M03|2024. 3|2024:03|marzec 2024|Maret 2024|2024_03|202403|03/2024|Mar-24|March, 2024|mars 2024|März 2024|MAERZ 2024|marzo de 2024|mar/24
    |março 2024|март 2024 г.|в марте 2024 года|2024年3月|令和6年3月|113年3月|2024Mar|'24.3월|Ｒ６．３|březen 2024|R6.3|2024 MAR|March 2024 vs March 2023|2024年3月 Mar.`,
  '2024-08': 'août 2024|AOUT 2024|ago-24|ago. 2024|авг. 2024|2024年八月',
  '2021-W09': '2021-W09|Week 9, 2021|KW 09/2021|semaine 9 2021|2021年第9周',
  '2003-03-31': `2003-03-31|31.03.2003|31/03/2003|3/31/2003|31-Mar-03|31MAR03|31/mar/2003|2003-Mar-31|Mar-31-2003|2003. 3. 31.|H15.3.31|At 31 March 2003|March 31st, 2003|au 31 mars 2003
    |31. März 2003|31 de marzo de 2003|на 31 марта 2003 г.|2003年3月31日現在|Week 14 (31 March 2003)|KW 14/2003 (25.03.2003 - 31.03.2003)|31. März 2003, Stand: Mai 2004`,
};

test.each(Object.entries(SPELLINGS))('every spelling of %s gives it', (period, list) => {
  const texts = list.split(/\s*\|/);
  const found = Object.fromEntries(texts.map((text) => [text, findPeriod(text)?.period]));
  expect(found).toEqual(Object.fromEntries(texts.map((text) => [text, period])));
});

test('age bands, index bases, codes, amounts and doubtful dates are no periods', () => {
  const texts =
    `15-24|2015 = 100|Index (Q1 2015=100)|Base 2010|2020 prices|constant 2021 US$|Model 2000X|Room 2014|Konto 2010
    |INV-2024|2011-167|1000 to 1999 staff|de 1001 à 2000 €|2000 kg|2000 and over|$2000|12,2019|2019.5|01/02/2024|1.2.10|31.02.2024
    |2023 and 2024|Change from 2019|gegenüber 2023|2018/2017|March|Q3|Table H108|100年`.split(/\s*\|/);
  expect(texts.filter(findPeriod)).toEqual([]);
});

test.each([
  ['2024', '2024-01-01', '2024-12-31', null],
  ['Feb 2024 (r)', '2024-02-01', '2024-02-29', 'r'],
  ['2021-W01', '2021-01-04', '2021-01-10', null],
  ['2020-W01', '2019-12-30', '2020-01-05', null],
  ['2024/25 Est.', null, null, 'Est.'],
  ['Jan–May 2024', '2024-01-01', '2024-05-31', null],
  ['FY2024', null, null, null],
  ['2010年度', null, null, null],
  ['Year ended 30 June 2024', '2023-07-01', '2024-06-30', null],
  ['YE Jun 24', '2023-07-01', '2024-06-30', null],
  ['April 2023 – March 2024', '2023-04-01', '2024-03-31', null],
])('%s runs from %s to %s, with the status %s', (text, start, end, status) => {
  expect(findPeriod(text)).toMatchObject({ start, end, status });
});

test.each([
  ['Budget 2025', 'Budget'],
  ['Year to date', 'Year to date'],
  ['Balance as at 31 March 2003', 'Balance'],
  ['Victimes en 2018 (en %)', 'Victimes (en %)'],
  ['Выпуск в 2023 году', 'Выпуск'],
  ['Q3', ''],
  ['Room 2014', 'Room 2014'],
])('%s without its period is %j', (text, rest) => {
  expect(stripPeriod(text)).toBe(rest);
});

test.each([
  ['Sales (£ thousand) 1/', 'Sales'],
  ['Trade (2)', 'Trade'],
  ['Handel 1)2)', 'Handel'],
  ['Enrolment\\2,3\\', 'Enrolment'],
  ['Deaths [note 4]', 'Deaths'],
  ['Coast*', 'Coast'],
  ['Décisions (¹)', 'Décisions'],
  ['Umsatz in Mio. €', 'Umsatz'],
  ['Выручка, тыс. руб.', 'Выручка'],
  ['輸出（百万円）', '輸出'],
  ['Growth %', 'Growth'],
])('the label of %s is %s', (text, label) => {
  expect(cleanLabel(text)).toBe(label);
});

test('a label keeps what only looks like a mark or a unit', () => {
  const labels = [
    'FSU-12',
    'PM2.5',
    'Zone 3',
    'Name(s)',
    'Top 10%',
    'Debt (% of GDP)',
    'Price per kg',
    '1/2 inch',
    'CO2',
  ];
  expect(labels.map(cleanLabel)).toEqual(labels);
});

test.each([
  ['£ thousand', '£', 1e3],
  ["$'000", '$', 1e3],
  ['1 000 t', 't', 1e3],
  ['000s', null, 1e3],
  ['TEUR', 'EUR', 1e3],
  ['k€', '€', 1e3],
  ['R$ mil', 'R$', 1e3],
  ['Miles de personas', 'personas', 1e3],
  ['тыс. человек', 'человек', 1e3],
  ['千円', '円', 1e3],
  ['万吨', '吨', 1e4],
  ['£m', '£', 1e6],
  ['Mio. €', '€', 1e6],
  ["millions d'euros", 'euros', 1e6],
  ['百万円', '円', 1e6],
  ['亿元', '元', 1e8],
  ['백만 달러', '달러', 1e6],
  ['억원', '원', 1e8],
  ['천명', '명', 1e3],
  ['인천', '인천', 1],
  ['百万円 Million Yen', '円 Yen', 1e6],
  ['£ thousands (000s)', '£', 1e3],
  ['miles de millones de pesos', 'pesos', 1e9],
  ['Mil doz', 'doz', 1e6],
  ['mil toneladas', 'toneladas', 1e3],
  ['Million Pounds /4', 'Pounds', 1e6],
  ['Quadrillion Btu', 'Btu', 1e15],
  ['US$bn', 'US$', 1e9],
  ['mil millones de pesos', 'pesos', 1e9],
  ['billion cubic feet per day', 'cubic feet per day', 1e9],
  ['dollars per million Btu', 'dollars per million Btu', 1],
  ['per 1,000 people', 'per 1,000 people', 1],
  ['miles', 'miles', 1],
  ['m', 'm', 1],
  ['千克', '千克', 1],
  ['100 kg', '100 kg', 1],
  ['Percent of total', '%', 0.01],
  ['percentage points', 'percentage points', 1],
])('%s is the unit %s at the scale %d', (text, unit, scale) => {
  expect(parseUnit(text)).toEqual({ unit, scale });
});

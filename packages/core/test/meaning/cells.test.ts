// Whole sheets with no formatting, read as a user would read them, and what some of their cells must mean.
import { readTables } from '../../src';
import { write } from './formats';

const SHEETS = [
  [
    'typed rules are no part of a header',
    `| <--- Tonnes ---> | | ------ Euros ------ |
     Point | In | Out | In | Out
     North | 1 | 2 | 3 | 4
     South | 5 | 6 | 7 | 9`,
    { C3: { c_path: 'Tonnes / Out' }, D3: { c_path: 'Euros / In' } },
  ],
  [
    'a total that is set in lies under its section',
    `| | | 2024 | 2023
     Assets
     | Cash | | 100 | 120
     | Stock | | 50 | 40
     | | Total assets | 150 | 160
     Debts
     | Loans | | 70 | 75
     | | Total debts | 70 | 75`,
    { D5: { r_path: 'Assets / Total assets' } },
  ],
  [
    'a sentence between records heads nothing',
    `Item | Qty | Sum
     Ale | 1 | 2.5
     Beer | 2 | 6

     The following were added after the stock take in March.
     They have not been checked.

     Dry | 2 | 8
     Egg | 1 | 2`,
    { B8: { r_path: 'Dry' } },
  ],
  [
    'the first section needs no gap',
    `Item | Qty | Sum
     January
     Ale | 1 | 2.5
     Beer | 2 | 6

     February
     Ale | 3 | 7.5`,
    {},
  ],
  [
    'a second line in lower case',
    `Invoice | Date | Amount | Days
     number | issued | outstanding | overdue
     A-101 | 2025-01-04 | 410.5 | 12
     A-102 | 2025-01-19 | 88 | 0`,
    { C3: { c_path: 'Amount outstanding' }, D3: { c_path: 'Days overdue' } },
  ],
  [
    'a first line that is no name by itself',
    `Account | Opening | Closing
     Name | Balance | Balance
     Cash | 410 | 520
     Bank | 1200 | 980`,
    { B3: { c_path: 'Opening Balance' }, C3: { c_path: 'Closing Balance' } },
  ],
  [
    'a line that starts with a number',
    `| Persons | Persons aged | Share living
     | under 18 | 65 and over | alone
     Kent | 410 | 388 | 12.1
     Avon | 220 | 190 | 14`,
    {
      B3: { c_path: 'Persons under 18' },
      C3: { c_path: 'Persons aged 65 and over' },
      D3: { c_path: 'Share living alone' },
    },
  ],
  [
    'options that hold words',
    `Respondent | Which do you own? | | | Age
     | Car | Bike | Boat | Response
     1 | Car | | | 34
     2 | | Bike | | 51
     3 | Car | Bike | Boat | 29`,
    { C4: { c_path: 'Which do you own? / Bike' } },
  ],
  [
    'a form with a unit after each value',
    `Länge | 12.5 | m | Breite | 4.2 | m
     Höhe | 3.1 | m | Gewicht | 840 | kg
     Leistung | 55 | kW | Spannung | 400 | V`,
    { B1: { r_header: 'Länge' }, E2: { r_header: 'Gewicht', c_path: '', unit: 'kg' } },
  ],
  [
    'a form with a day in its first row',
    `Mietvertrag
     Mieter | Jo Lang | Beginn | 2025-03-01
     Kaltmiete | 820 | Nebenkosten | 190
     Kaution | 2460 | Zimmer | 3`,
    { D3: { r_header: 'Nebenkosten' }, B4: { r_header: 'Kaution' }, D4: { c_path: '' } },
  ],
  [
    'long codes that start alike',
    `Gemeinde | AGS | Einwohner
     Kiel | 1002000 | 246000
     Lübeck | 1003000 | 216000
     Flensburg | 1001000 | 91000`,
    { B2: { role: 'label' }, C2: { role: 'data' } },
  ],
  [
    'codes under a header that ends in "number"',
    `Kunta | Kuntanro | Asukkaat
     Espoo | 49 | 305274
     Oulu | 564 | 211848
     Turku | 853 | 197900
     Vaasa | 905 | 67988`,
    { B2: { role: 'label' }, C2: { role: 'data' } },
  ],
  [
    'falling amounts before the names',
    `Points | Team | Played
     41 | Ajax | 18
     38 | Boca | 18
     30 | Celtic | 17`,
    { B2: { role: 'label' }, A2: { role: 'data' } },
  ],
  [
    'hours beside names',
    `Employee | Mon | Tue | Total
     Ann | 7:30 | 8:00 | 15:30
     Bob | 6:15 | 7:45 | 14:00
     Total | 13:45 | 15:45 | 29:30`,
    { D2: { role: 'cross-total' } },
  ],
  [
    'one figure among marks',
    `Firm | Staff | Turnover
     Abel | conf. | conf.
     Brio | conf. | conf.
     Cato | conf. | conf.
     Dune | conf. | 410
     Echo | 12 | 95`,
    { B6: { role: 'data' }, C5: { value: 410 } },
  ],
  [
    'thousands in brackets',
    `| | 2024 | | | 2023 |
     Revenue | $ | 9,410 | | $ | 8,770 |
     Costs | | (6,200 | ) | | (5,910 | )
     Other | | (45 | ) | | 12 |
     Income | $ | 3,165 | | $ | 2,872 |`,
    { C3: { value: -6200 }, F3: { value: -5910 }, C2: { value: 9410 }, C4: { value: -45 } },
  ],
  [
    'a column of currency signs',
    `| | 2024 | | | | 2023 |
     Operating | $ | 1,204.1 | | | $ | 990.3 |
     Investing | | (410.7 | ) | | | (388.2 | )
     Financing | $ | (95.0 | ) | | $ | 12.4 |`,
    { C3: { value: -410.7 }, C4: { value: -95 }, G3: { value: -388.2 }, B2: { role: 'blank' }, C2: { unit: '$' } },
  ],
  [
    'a column of percent signs',
    `Segment | Growth | | Margin |
     Retail | 4.1 | % | 12.0 | %
     Online | (2.3 | )% | 8.5 | %
     Trade | 0.8 | % | (1.2 | )%`,
    { B3: { value: -2.3 }, D4: { value: -1.2 }, C2: { role: 'blank' } },
  ],
  [
    'quantity times price is no total',
    `Pos. | Artikel | Menge | Einzelpreis | Gesamt
     1 | Stuhl | 4 | 49.9 | 199.6
     2 | Tisch | 1 | 320 | 320
     | | | Nettobetrag | 519.6
     | | | zzgl. 19 % MwSt. | 98.72
     | | | Bruttobetrag | 618.32`,
    { E2: { role: 'data' } },
  ],
  [
    'a name over an address',
    `Bäckerei Sonnenschein
     Hauptstraße 4, 79100 Freiburg
     Monatsumsätze 2025

     Monat | Laden | Markt
     Januar | 8100 | 2300
     Februar | 7650 | 2100`,
    { B6: { title: 'Monatsumsätze 2025' } },
  ],
  [
    'a name over a report',
    `Contoso
     Headcount Report

     Team | 2023 | 2024
     Sales | 41 | 42
     Ops | 38 | 37`,
    { B5: { title: 'Headcount Report' } },
  ],
  [
    'tables of different widths under one heading',
    `Energy use (GWh)

     Households
     Fuel | 2023 | 2024
     Gas | 410 | 395
     Power | 220 | 228

     Industry
     Fuel | Q1 | Q2 | Q3
     Gas | 180 | 160 | 150
     Power | 95 | 99 | 97`,
    { B10: { title: 'Energy use (GWh) – Industry', unit: 'GWh' }, B5: { unit: 'GWh' } },
  ],
  [
    'a section ends at the total that repeats its name',
    `Cost | Plan | Spent
     Venue | |
     Hall | 500 | 520
     Chairs | 80 | 75
     Venue costs | 580 | 595
     Band | 400 | 400
     Cake | 90 | 110`,
    { B6: { r_path: 'Band' }, B3: { r_path: 'Venue / Hall' } },
  ],
];

function describeCells(table) {
  return table.rows.flatMap((values, index) =>
    values.map((value, column) => {
      const row = table.headerRows + index;
      const labels = {
        r_path: table.rowPath(index).join(' / '),
        r_header: table.rowHeader(index),
        c_path: table.columns[column].path.join(' / '),
      };
      const meaning = { role: table.cellRole(row, column), unit: table.cellUnit(row, column), title: table.title };
      return [table.address(row, column), { value, ...labels, ...meaning }];
    }),
  );
}

test.each(SHEETS)('%s', async (_, picture, expected) => {
  const rows = picture.split('\n').map((line) => line.split('|').map((cell) => cell.trim()));
  for (const format of ['html', 'xlsx']) {
    const { tables } = await readTables(await write(format, rows), { fileName: `t.${format}` });
    expect(Object.fromEntries(tables.flatMap(describeCells))).toMatchObject(expected);
  }
});

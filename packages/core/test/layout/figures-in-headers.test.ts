import { draw, tablesOf } from '../draw';
import { found } from './found';

test('sums over the names are no record', () => {
  const sheet = draw`
    Total    | 46  | 1250.5 | 250.1
    Customer | Qty | Net    | VAT
    Miller   | 10  | 200.5  | 40.1
    Baker    | 12  | 350    | 70
    Cooper   | 4   | 100    | 20
    Smith    | 20  | 600    | 120`;
  expect(found(sheet)).toEqual(['A2:D6/1']);
});

test('nor beside a title', () => {
  const sheet = draw`
    Umsatz Januar |        | 46    | 1250.5 | 250.1
    Datum         | Kunde  | Menge | Netto  | MwSt
    2024-01-02    | Miller | 10    | 200.5  | 40.1
    2024-01-03    | Baker  | 12    | 350    | 70
    2024-01-04    | Cooper | 4     | 100    | 20
    2024-01-05    | Smith  | 20    | 600    | 120`;
  expect(found(sheet)).toEqual(['A2:E6/1']);
});

test('nor over one column', () => {
  const sheet = draw`
    Summe   | 900
    Kunde   | Betrag
    Müller  | 200
    Bäcker  | 350
    Küfer   | 100
    Schmidt | 250`;
  expect(found(sheet)).toEqual(['A2:B6/1']);
});

test('nor over groups', () => {
  const sheet = draw`
            | 30     | 45     | 60     | 70
            | Import |        | Export
    Pays    | Volume | Valeur | Volume | Valeur
    France  | 10     | 15     | 20     | 25
    Italie  | 5      | 10     | 15     | 20
    Suisse  | 10     | 10     | 15     | 20
    Espagne | 5      | 10     | 10     | 5`;
  expect(found(sheet)).toEqual(['A2:E7/2']);
});

test('nor are rates over years', () => {
  const sheet = draw`
    Growth  | 0.02 | 0.03 | 0.01
    Product | 2022 | 2023 | 2024
    Ale     | 10   | 20   | 30
    Beer    | 40   | 50   | 20
    Cider   | 30   | 30   | 20
    Dry     | 20   | 20   | 20`;
  expect(found(sheet)).toEqual(['A2:D6/1']);
});

test('nor two rows of statistics', () => {
  const sheet = draw`
    Max     | 20   | 30    | 50   | 100
    Mean    | 15   | 21    | 33   | 69
    Student | Quiz | Essay | Exam | Sum
    Ann     | 10   | 20    | 30   | 60
    Bob     | 20   | 25    | 40   | 85
    Cy      | 15   | 18    | 32   | 65
    Di      | 15   | 21    | 30   | 66`;
  expect(found(sheet)).toEqual(['A3:E7/1']);
});

test('a second record with words for its figures is no header', () => {
  const sheet = draw`
    Ann | 12     | 14
    Bob | absent | exempt
    Cy  | 15     | 11
    Di  | 9      | 13
    Ed  | 17     | 16`;
  expect(found(sheet)).toEqual(['A1:C5/0']);
});

test('a total under the names stays in the table', () => {
  const sheet = draw`
    Region | Q1 | Q2
    Total  | 60 | 90
    North  | 10 | 20
    South  | 20 | 30
    West   | 30 | 40`;
  expect(found(sheet)).toEqual(['A1:C5/1']);
});

test('round figures of another size head their columns', () => {
  const sheet = draw`
    Item   | 100 | 250 | 500  | 1000
    Flyer  | 0.5 | 0.4 | 0.3  | 0.2
    Poster | 2.5 | 2.1 | 1.8  | 1.5
    Card   | 0.9 | 0.7 | 0.55 | 0.4`;
  expect(found(sheet)).toEqual(['A1:E4/1']);
});

test('also beside a result in the corner', () => {
  const sheet = draw`
    1234.5 | 0.03  | 0.04   | 0.05   | 0.06
    10     | 965.6 | 1012.5 | 1060.7 | 1110.2
    15     | 690.6 | 739.7  | 790.8  | 843.9
    20     | 554.6 | 606    | 660    | 716.4
    25     | 474.2 | 527.8  | 584.6  | 644.3`;
  expect(found(sheet)).toEqual(['A1:E5/1']);
});

test('so do five figures that rise where the records do not', () => {
  const sheet = draw`
    Date       | 0.25 | 0.5  | 1    | 2    | 5    | 10
    2024-01-02 | 5.4  | 5.2  | 4.8  | 4.3  | 3.9  | 3.95
    2024-01-03 | 5.41 | 5.25 | 4.81 | 4.33 | 3.9  | 3.91
    2024-01-04 | 5.42 | 5.25 | 4.85 | 4.38 | 3.97 | 3.99`;
  expect(found(sheet)).toEqual(['A1:G4/1']);
});

test('and codes', () => {
  const sheet = draw`
    Account | 1010 | 1020 | 2150 | 3400 | Total
    Rent    | 50   | 50   | 20   | 5    | 125
    Wages   | 310  | 320  | 150  | 30   | 810
    Power   | 8    | 8    | 7    | 6    | 29`;
  expect(found(sheet)).toEqual(['A1:F4/1']);
});

test('a first record may rise like the others', () => {
  const sheet = draw`
    North | 100 | 250 | 500
    South | 90  | 270 | 480
    West  | 120 | 200 | 510
    East  | 80  | 260 | 450`;
  expect(found(sheet)).toEqual(['A1:D4/0']);
});

test('and so may a first total', () => {
  const sheet = draw`
    Total | 312 | 734 | 1442
    South | 92  | 270 | 482
    West  | 120 | 204 | 510
    East  | 100 | 260 | 450`;
  expect(found(sheet)).toEqual(['A1:D4/0']);
});

test('a pivot table has figures before the name of its total', () => {
  const sheet = draw`
    Summe von Betrag     | Spaltenbeschriftungen
    Zeilenbeschriftungen | 7                     | 16 | 19 | 21 | Gesamtergebnis
    Bier                 | 10.5                  | 20 |    | 4  | 34.5
    Brot                 | 5                     |    | 9  | 2  | 16
    Milch                |                       | 7  | 2  | 1  | 10
    Gesamtergebnis       | 15.5                  | 27 | 11 | 7  | 60.5`;
  expect(found(sheet)).toEqual(['A1:F6/2']);
});

test('even only two', () => {
  const sheet = draw`
    Count of ID | Class
    Sex         | 0     | 1   | Grand Total
    female      | 81    | 233 | 314
    male        | 468   | 109 | 577
    other       | 3     | 4   | 7
    Grand Total | 552   | 346 | 898`;
  expect(found(sheet)).toEqual(['A1:D6/2']);
});

test('day numbers start again with the month', () => {
  const sheet = draw`
         | Mon | Tue | Wed | Thu | Fri | Sat | Sun
    Name | 28  | 29  | 30  | 31  | 1   | 2   | 3
    Ann  | 8   | 8   | 7   | 8   | 8   | 0   | 0
    Bob  | 8   | 4   | 8   | 8   | 8   | 0   | 0
    Cy   | 8   | 8   | 8   | 8   | 6   | 4   | 0
    Di   | 8   | 8   | 8   | 8   | 8   | 0   | 0`;
  expect(found(sheet)).toEqual(['A1:H6/2']);
});

test('a count under a list of words makes no header of the list', () => {
  const sheet = draw`
    Team  | Lead | Analyst | Clerk
    North | AB   | CD      | EF
    South | GH   |         | IJ
    West  | KL   | MN

    Total | 3    | 2       | 2`;
  expect(found(sheet)).toEqual(['A1:D6/1']);
});

test('quarters count within their years', () => {
  const sheet = draw`
    Год     | 2023  |       |      |      | 2024
    Квартал | 1     | 2     | 3    | 4    | 1    | 2    | 3  | 4
    ВВП     | 101.5 | 102.2 | 99.3 | 98.1 | 97.5 | 96.6 | 99 | 100.2
    Ввоз    | 80.7  | 85.1  | 90.4 | 95   | 91.3 | 84.2 | 85 | 88.8`;
  expect(found(sheet)).toEqual(['A1:I4/2']);
});

test('also where the years repeat', () => {
  const sheet = draw`
    Year    | 2023  | 2023  | 2023 | 2024 | 2024 | 2024
    Quarter | 2     | 3     | 4    | 1    | 2    | 3
    Sales   | 101.5 | 102.2 | 99.3 | 98.1 | 97.5 | 96.6
    Costs   | 80.7  | 85.1  | 90.4 | 95   | 91.3 | 84.2`;
  expect(found(sheet)).toEqual(['A1:G4/2']);
});

test('so do half years', () => {
  const sheet = draw`
             | 2023  |       | 2024
    Halbjahr | 1     | 2     | 1    | 2
    Umsatz   | 101.5 | 102.2 | 99.3 | 98.1
    Kosten   | 80.7  | 85.1  | 90.4 | 95`;
  expect(found(sheet)).toEqual(['A1:E4/2']);
});

test('marks that seem to count under full names are a record', () => {
  const sheet = draw`
    Name | Q1 | Q2 | Q3 | Q4 | Q5 | Q6
    Ann  | 3  | 4  | 1  | 2  | 3  | 4
    Bob  | 2  | 2  | 5  | 1  | 3  | 3
    Cy   | 4  | 4  | 4  | 2  | 1  | 5`;
  expect(found(sheet)).toEqual(['A1:G4/1']);
});

test('a column number may say how it is worked out', () => {
  const sheet = draw`
    Area  | Men | Women | All   | Share
    A     | 1   | 2     | 3=1+2 | 4=2/3
    North | 100 | 110   | 210   | 0.52
    South | 200 | 190   | 390   | 0.49
    West  | 150 | 160   | 310   | 0.52`;
  expect(found(sheet)).toEqual(['A1:E5/2']);
});

test('and the columns of labels may have letters', () => {
  const sheet = draw`
    Наименование | Код | План | Факт | Остаток
    А            | Б   | 1    | 2    | 3
    Доходы       | 010 | 100  | 110  | 10
    Расходы      | 020 | 200  | 190  | 20
    Резерв       | 030 | 150  | 160  | 30`;
  expect(found(sheet)).toEqual(['A1:E5/2']);
});

test('a plain file keeps a record that only looks so', () => {
  const sheet = draw`
    Team | Gold | Silver | Bronze
    A    | 1    | 2      | 3
    Blue | 4    | 0      | 2
    Red  | 2    | 2      | 7`;
  expect(found(sheet)).toEqual(['A1:D4/1']);
});

test('years may be before 1900', () => {
  const sheet = draw`
    County | 1801   | 1831   | 1861   | 1891
    Kent   | 308667 | 479558 | 733887 | 1142324
    Essex  | 227682 | 317507 | 404851 | 785445
    Devon  | 340308 | 493908 | 584373 | 631808`;
  expect(found(sheet)).toEqual(['A1:E4/1']);
});

test('or of another calendar', () => {
  const sheet = draw`
    จังหวัด   | 2565 | 2566 | 2567
    เชียงใหม่ | 1792 | 1797 | 1799
    ขอนแก่น   | 1784 | 1779 | 1772
    ภูเก็ต    | 417  | 423  | 429`;
  expect(found(sheet)).toEqual(['A1:D4/1']);
});

test('rates may stand beside a name', () => {
  const sheet = draw`
    Item  | Net | 0.07 | 0.19
    Bread | 100 | 7   | 0
    Beer  | 200 | 0   | 38
    Milk  | 50  | 3.5 | 0`;
  expect(found(sheet)).toEqual(['A1:D4/1']);
});

test('figures beside a corner that is merged down are names', () => {
  const sheet = draw`
    # **Area** | # **Men** | <        | # **Women** | <
    ^          | # **15**  | # **65** | # **15**    | # **65**
    North      | 10        | 11       | 3           | 4
    South      | 7         | 8        | 2           | 2
    West       | 4         | 5        | 1           | 1`;
  expect(found(sheet)).toEqual(['A1:E5/2']);
});

test('but not under full names', () => {
  const sheet = draw`
    # **Region** | # **Q1** | # **Q2**
    ^            | 60       | 90
    North        | 10       | 20
    South        | 20       | 30
    West         | 30       | 40`;
  expect(found(sheet)).toEqual(['A1:C5/1']);
});

test('rates that are set as the names over them belong to those', () => {
  const sheet = draw`
    # **Name** | # **Gross** | # **Tax** | # **Pension** | # **Net**
               |             | # **0.2** | # **0.08**
    Ann        | 1000        | 200       | 80            | 720
    Bob        | 2000        | 400       | 160           | 1440
    Cy         | 1500        | 300       | 120           | 1080`;
  expect(found(sheet)).toEqual(['A1:E5/2']);
});

test('a record under a corner and a group stays one', () => {
  const sheet = draw`
    # **Name** | # **Scores** | < | < | <
    Ann        | 1            | 2 | 3 | 4
    Bob        | 3            | 1 | 4 | 2
    Cy         | 2            | 2 | 1 | 4`;
  expect(found(sheet)).toEqual(['A1:E4/1']);
});

describe('years that lie far apart', () => {
  test.each([
    ['Country | 1990 | 2020\nChad | 5.9 | 16.4\nMali | 8.4 | 20.2', 'A1:C3/1'],
    ['| Hommes | < | Femmes | <\nPays | 1960 | 2021 | 1960 | 2021\nFrance | 67 | 79.3 | 73.6 | 85.5', 'A1:E3/2'],
    ['País | 2020 | 1980\nChile | 19.1 | 11.4\nPerú | 33 | 17.5', 'A1:C3/1'],
    ['Land | 1995 | 2010 | 2023\nBayern | 11993 | 12539 | 13435\nBremen | 680 | 661 | 692', 'A1:D3/1'],
  ])('head their columns: %j', (picture, range) => expect(found(draw([`\n${picture}`]))).toEqual([range]));

  test('are amounts over others of their size, also after a gap', () => {
    const sheet = draw`
      Shop  | Sold | Stock
      Mill  | 1710 | 2300
      Quay  | 2480 | 1650

      Heath | 1920 | 2045
      Dock  | 2210 | 1400`;
    expect(found(sheet)).toEqual(['A1:C6/1']);
  });

  test('are amounts where each has a name above it', () => {
    const sheet = draw`
      Name | Salary | Bonus
      Ann  | 1920   | 2045
      Bob  | 3100   | 400`;
    expect(found(sheet)).toEqual(['A1:C3/1']);
  });
});

test('years with a code in brackets are a header', () => {
  const sheet = draw`
    Country | Series     | 2020 [YR2020] | 2021 [YR2021]
    Aruba   | Population | 106585        | 106537
    Angola  | Population | 33428486      | 34503774`;
  expect(found(sheet)).toEqual(['A1:D3/1']);
});

test('the rows that describe a series stay its header across a gap', () => {
  const sheet = draw`
    Title      | Deposits  | Loans
    Frequency  | Monthly   | Monthly
    Units      | $ million | $ million


    Source     | Banks     | Banks
    Type       | Original  | Adjusted
    Series ID  | DEP1      | LOA1
    2024-01-31 | 435       | 432
    2024-02-29 | 437       | 439`;
  expect(found(sheet)).toEqual(['A1:C10/8']);
});

test.each(['1995 | 1775 | 1849 | 1853', '1618 | 1705 | 1782 | 1828'])('%s are no early years', (stocks) => {
  const header = 'Oil | 2018/19 | 2019/20 | 2020/21 | 2020/21\n| | | Million pounds |';
  const sheet = draw([
    `\n${header}\nStocks | ${stocks}\nOutput | 24197 | 24911 | 23565 | 25630\nImports | 397 | 319 | 350 | 350`,
  ]);
  expect(tablesOf(sheet)[0].facts()[0]).toMatchObject({ row_label: 'Stocks', period: '2018/2019' });
});

test.each(['Days | <30 | 30-60 | ≥61', 'Alter | ≤ 17 | 18–64 | ≥ 65', 'Customer | 30 | 60 | 90'])(
  '%s is a header',
  (header) => {
    const sheet = draw([`\n${header}\nNorth | 41.5 | 37 | 120\nSouth | 300 | 39 | 14\nEast | 8 | 41 | 13`]);
    expect(found(sheet)).toEqual(['A1:D4/1']);
  },
);

test.each(['1987 | 2003 | 1995', '2040 | 2011 | 1978'])('under years, the amounts %s are a record', (amounts) => {
  const sheet = draw([
    `\nCounty | 1998 | 1999 | 2000\nAdair | ${amounts}\nTyler | 10826 | 86098 | 42346\nYork | 64097 | 9348 | 78177`,
  ]);
  expect(found(sheet)).toEqual(['A1:D4/1']);
});

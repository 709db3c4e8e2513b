import { draw } from '../draw';
import { found } from './found';

test('sections and totals under gaps stay inside', () => {
  const sheet = draw`
    **Household budget**

                     | **Jan**  | **Feb**  | **Mar**  | **Total**
    **Income**
    Salary           | 2000     | 2000     | 2000     | 6000
    Other            | 50       |          |          | 50
    **Total income** | **2050** | **2000** | **2000** | **6050**

    **Costs**
    Rent             | 1950     | 1950     | 1950     | 5850
    Food             | 300      | 310      | 290      | 900

    **Left**         | **-200** | **-260** | **-240** | **-700**`;
  expect(found(sheet)).toEqual(['A3:E13/1']);
});

test('a grouped report with subtotals is one table', () => {
  const sheet = draw`
    Customer          | Invoice | Date       | Amount
    Mill Bakery
                      | 1001    | 2025-01-03 | 50
                      | 1002    | 2025-01-09 | 70
    Total Mill Bakery |         |            | 120

    Dock Cafe
                      | 1003    | 2025-01-04 | 20
    Total Dock Cafe   |         |            | 20
    Grand total       |         |            | 140`;
  expect(found(sheet)).toEqual(['A1:D10/1']);
});

test('a total stays inside, past the blank rows of a form', () => {
  const sheet = draw`
    Invoice
    Invoice no | 10482
    Date       | 2025-03-04
    Customer   | Mill Bakery
    Terms      | 30 days

    Item       | Qty | Price | Amount
    Flour      | 10  | 12.5  | 125
    Sugar      | 4   | 8     | 32





               |     | Total | 157`;
  expect(found(sheet)).toEqual(['A7:D15/1']);
});

test('a summary whose figures stand under words is a table of its own', () => {
  const sheet = draw`
    Shop    | Region | Q1 | Q2 | Q3
    North   | A      | 1  | 2  | 3
    South   | B      | 1  | 2  | 3
    West    | A      | 1  | 2  | 3

    Summary
    Total   | 18
    Average | 2
    Largest | 3`;
  expect(found(sheet)).toEqual(['A1:E4/1', 'A7:B9/0']);
});

test('so is a narrow summary after a title', () => {
  const sheet = draw`
    Shop    | Q1 | Q2 | Q3
    North   | 1  | 2  | 3
    South   | 1  | 2  | 3
    West    | 1  | 2  | 3


    **Key figures**
    Total   | 18
    Average | 2
    Largest | 3`;
  expect(found(sheet)).toEqual(['A1:D4/1', 'A8:B10/0']);
});

test('a table in other columns is a new one', () => {
  const sheet = draw`
    Shop  | Units
    North | 1
    South | 2
    West  | 3

          |  | Van  | Miles | Cost
          |  | Ford | 1     | 2
          |  | Fiat | 1     | 2
          |  | Opel | 1     | 2`;
  expect(found(sheet)).toEqual(['A1:B4/1', 'C6:E9/1']);
});

test('a block of words with another width is a new table', () => {
  const sheet = draw`
    Name   | Role   | Office
    Ann    | Buyer  | Leeds
    Bob    | Driver | York
    Cy     | Clerk  | Hull

    Office | Phone prefix
    Leeds  | north
    York   | east
    Hull   | coast`;
  expect(found(sheet)).toEqual(['A1:C4/1', 'A6:B9/1']);
});

test('a header waits for its first record across any gap', () => {
  const sheet = draw`
    Region | Q1 | Q2









    North  | 10 | 20
    South  | 20 | 30
    West   | 30 | 40`;
  expect(found(sheet)).toEqual(['A1:C13/1']);
});

test('labelled dates under a table of figures are not its rows', () => {
  const sheet = draw`
    Area         | Men         | Women
    North        | 100         | 110
    South        | 200         | 190
    West         | 150         | 160

    Published    | 2024-03-01
    Next release | 2025-03-01
    Telephone    | 0123 456789`;
  expect(found(sheet)).toEqual(['A1:C4/1', 'A6:B8/0']);
});

test('shorter series under a gap keep the header', () => {
  const sheet = draw`
             | 2022 | 2023 | 2024 | 2025 | 2026
    Sales    | 90   | 100  | 110  | 120  | 130
    Costs    | 55   | 60   | 65   | 70   | 75
    Profit   | 35   | 40   | 45   | 50   | 55

    Reported
    Staff    | 12   | 14
    Shops    | 2    | 3
    Vans     | 1    | 1`;
  expect(found(sheet)).toEqual(['A1:F9/1']);
});

test('lines for signatures are not rows', () => {
  const sheet = draw`
    Expense claim
    Name:         | Ann Lee    |        | Period:   | March

    Date          | Purpose    | Travel | Meals     | Total
    2024-03-01    | Visit      | 40     | 12        | 52
    2024-03-04    | Fair       | 90     | 25        | 115

                  | Total      | 130    | 37        | 167

    Signed:       |            |        | Approved:
    Date:         | 2024-03-31 |        | Date:`;
  expect(found(sheet)).toEqual(['A4:E8/1']);
});

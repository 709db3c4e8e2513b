import { draw } from '../draw';
import { found } from './found';

test('a letterhead and addresses are not tables', () => {
  const sheet = draw`
    **Harbour Supplies Ltd** |         |           |
    14 Quay Street           |         | **INVOICE**
    Portsmouth PO1 2AB       |         | Number:   | 10482
                             |         | Date:     | 2025-03-04
                             |         | Due:      | 2025-04-03

    **Bill to**              |         | **Ship to**
    Mill Bakery              |         | Mill Bakery, back door
    3 High Road              |         | 5 Low Road

    **Item**                 | **Qty** | **Price** | **Amount**
    Flour                    | 10      | 12.5      | 125
    Sugar                    | 4       | 8         | 32
    Yeast                    | 2       | 3.5       | 7


                             |         | Subtotal  | 164
                             |         | VAT       | 32.8
                             |         | **Total** | **196.8**

    Pay within 30 days. Thank you!`;
  expect(found(sheet)).toEqual(['A11:D19/1']);
});

test('a few facts above a table are not one', () => {
  const sheet = draw`
    Owner: | Finance
    Date:  | 2025-01-03

    Shop   | Units
    North  | 1
    South  | 2
    West   | 3`;
  expect(found(sheet)).toEqual(['A4:B7/1']);
});

test('nor are facts in two pairs of columns', () => {
  const sheet = draw`
    Name: | Ann   | Week: | 12
    Team: | Sales | Year: | 2025
    Site: | Leeds | Rate: | 12.5


    Day   | Hours | Pay
    Mon   | 8     | 100
    Tue   | 8     | 100`;
  expect(found(sheet)).toEqual(['A6:C8/1']);
});

test('many figures with their labels are a table', () => {
  const sheet = draw`
    Inputs
    Price  | 10
    Cost   | 6
    Volume | 400
    Growth | 0.1
    Tax    | 0.2
    Rate   | 0.05
    Years  | 3

    Year   | Sales | Profit
    1      | 4000  | 1600
    2      | 4400  | 1760
    3      | 4840  | 1936`;
  expect(found(sheet)).toEqual(['A2:B8/0', 'A10:C13/1']);
});

test('so are key figures under their names', () => {
  const sheet = draw`
    **Revenue** | **Orders** | **Margin**
    1200        | 34         | 0.2

    **Shop**    | **Units**  | **Price** | **Sum**
    North       | 1          | 2.5       | 2.5
    South       | 2          | 2.5       | 5
    West        | 3          | 2.5       | 7.5`;
  expect(found(sheet)).toEqual(['A1:C2/1', 'A4:D7/1']);
});

test('one labelled sum is not a table', () => {
  const sheet = draw`
    Date       | Item | Cost
    2025-01-01 | Rent | 900 |  | check | 1400
    2025-01-02 | Food | 100
    2025-01-03 | Fuel | 200
    2025-01-04 | Food | 100
    2025-01-05 | Fuel | 100`;
  expect(found(sheet)).toEqual(['A1:C6/1']);
});

test('nor is a column of figures with no name', () => {
  const sheet = draw`
    Shop  | Units |  |  |  |  | 12.5
    North | 1     |  |  |  |  | 14
    South | 2     |  |  |  |  | 3
          |       |  |  |  |  | 8
          |       |  |  |  |  | 9`;
  expect(found(sheet)).toEqual(['A1:B3/1']);
});

test('nor is a legend', () => {
  const sheet = draw`
    Shop  | Units | Sum | Tax | Net
    North | 1     | 2.5 | 1   | 3
    South | 2     | 5   | 1   | 3

    e     | estimated
    p     | provisional
    r     | revised`;
  expect(found(sheet)).toEqual(['A1:E3/1']);
});

test('codes under a header are a table', () => {
  const sheet = draw`
    Shop  | Units | Sum
    North | 1     | 2.5
    South | 2     | 5


    Code  | Country
    DE    | Germany
    FR    | France
    IT    | Italy`;
  expect(found(sheet)).toEqual(['A1:C3/1', 'A6:B9/1']);
});

test('so is a glossary', () => {
  const sheet = draw`
    Shop  | Units | Sum
    North | 1     | 2.5
    South | 2     | 5


    Term  | Meaning
    Net   | The price without any tax or fee.
    Gross | The price with tax.
    Due   | The day by which the invoice must be paid.`;
  expect(found(sheet)).toEqual(['A1:C3/1', 'A6:B9/1']);
});

test('a sheet with only a header is an empty table', () => {
  const sheet = draw`
    Shop | Units | Sum`;
  expect(found(sheet)).toEqual(['A1:C1/1']);
});

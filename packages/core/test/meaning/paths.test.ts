import { draw, tablesOf } from '../draw';

const columnNames = (sheet) => tablesOf(sheet)[0].columns.map(({ name }) => name);

function rowPaths(sheet) {
  const [table] = tablesOf(sheet);
  return table.rows.map((_, index) => table.rowPath(index).join(' / '));
}

describe('column paths', () => {
  test('follow merges', () => {
    const sheet = draw`
      Shop | 2024  | <     | <
      ^    | Q1    | <     | Year
      ^    | Units | Price | ^
      Mill | 1     | 2     | 3`;
    expect(columnNames(sheet)).toEqual(['Shop', '2024 / Q1 / Units', '2024 / Q1 / Price', '2024 / Year']);
  });

  test('follow a label that is typed over the middle of its group', () => {
    const sheet = draw`
           |    | Plan |     |    | Fact
      Shop | In | Out  | Net | In | Out  | Net
      Mill | 1  | 2    | 3   | 4  | 6    | 9`;
    expect(columnNames(sheet).slice(1)).toEqual(
      ['Plan', 'Fact'].flatMap((group) => ['In', 'Out', 'Net'].map((name) => `${group} / ${name}`)),
    );
  });

  test('leave out the numbers of the columns', () => {
    const sheet = draw`
      Shop | Units | Price | Sum
      1    | 2     | 3     | 4
      Mill | 7     | 2.5   | 17.5`;
    expect(columnNames(sheet)).toEqual(['Shop', 'Units', 'Price', 'Sum']);
  });

  test('keep numbers that tell the columns apart', () => {
    const sheet = draw`
      Shop | Week | < | <
      ^    | 1    | 2 | 3
      Mill | 7    | 2 | 9`;
    expect(columnNames(sheet)).toEqual(['Shop', 'Week / 1', 'Week / 2', 'Week / 3']);
  });
});

describe('row paths', () => {
  const nested = ['Assets', 'Assets / Current', 'Assets / Current / Cash', 'Assets / Land', 'Debts', 'Debts / Loans'];

  test('follow indents', () => {
    const sheet = draw`
                | 2024
      Assets
      > Current | 70
      >> Cash   | 50
      > Land    | 200
      Debts
      > Loans   | 120`;
    expect(rowPaths(sheet)).toEqual(nested);
  });

  test('follow leading spaces, and drop dot leaders', () => {
    const sheet = draw`
                      | 2024
      Assets
      ␣␣Current ..... | 70
      ␣␣␣␣Cash ...... | 50
      ␣␣Land ........ | 200
      Debts
      ␣␣Loans ....... | 120`;
    expect(rowPaths(sheet)).toEqual(nested);
  });

  test('follow sections, and a total under a gap lies in none', () => {
    const sheet = draw`
      Item     | Sum
      **In**
      Sales    | 70
      **Out**
      Rent     | 50

      **Left** | **20**`;
    expect(rowPaths(sheet)).toEqual(['In', 'In / Sales', 'Out', 'Out / Rent', '', 'Left']);
  });

  test('carry a group label down, merged or not', () => {
    const sheet = draw`
      Aisle | Item  | Crates
      Fruit | Apple | 5
      ^     | Pear  | 7
      Roots | Beet  | 2
            | Leek  | 9`;
    expect(rowPaths(sheet)).toEqual(['Fruit / Apple', 'Fruit / Pear', 'Roots / Beet', 'Roots / Leek']);
  });

  test('give rows with no label the heading above them', () => {
    const sheet = draw`
      Buyer | Net  | Tax
      Mill
            | 50.5 | 5
            | 70   | 7
      Dock
            | 20   | 2`;
    expect(rowPaths(sheet)).toEqual(['Mill', 'Mill', 'Mill', 'Dock', 'Dock']);
  });

  test('take a record with no values for no section', () => {
    const sheet = draw`
      Ticket | Hours
      T-1
      T-2    | 3
      T-3    | 5`;
    expect(rowPaths(sheet)).toEqual(['T-1', 'T-2', 'T-3']);
  });

  test('are the same in any order of asking', () => {
    const [table] = tablesOf(draw`
      Item    | Sum
      In
      > Sales | 70
      Out
      > Rent  | 50`);
    expect([3, 1, 2, 0, 3].map((index) => table.rowPath(index).join())).toEqual([
      'Out,Rent',
      'In,Sales',
      'Out',
      'In',
      'Out,Rent',
    ]);
  });
});

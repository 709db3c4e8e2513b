import { classifyText } from '../../src/cell-text/cell-type';
import { isNumbered, isRemark } from '../../src/cell-text/wording';
import { draw } from '../draw';
import { found } from './found';

test.each([
  ['figure', ['1,204*', '(€ 5)', '<0.1', '12% [10-14]', '1 204,5', '12.5 p', '▲30', '١٢٣']],
  ['period', ['2024', '2023/24', '2024 (p)', '1.3.24', '01/03/2024 09:30']],
  ['mark', ['..', '—', 'n/a', 'x', '(†)', '///']],
  ['word', ['Q1', '15-24', '5 years', 'North', '北区']],
])('a text can be a %s', (type, texts) => {
  expect(texts.map(classifyText)).toEqual(texts.map(() => type));
});

test('a remark is known by its form, in any language', () => {
  const remarks = [
    'Quelle: Lager',
    '出典：台帳',
    '※返品を除く',
    '(a) Estimate',
    '1) Ohne Steuer',
    'It was shut in May.',
  ];
  expect(remarks.filter(isRemark)).toEqual(remarks);
  expect(['North', 'Open 09:30', 'Mill Ltd.', '(All)'].filter(isRemark)).toEqual([]);
});

test('so is the number of a table', () => {
  const titles = ['Table 4. Sales', 'Tab. A2: Umsatz', 'Table F.1.03. Costs', '第3表 出荷'];
  expect([...titles, 'Sales 2024'].filter(isNumbered)).toEqual(titles);
});

test('typed rules are not cells', () => {
  const sheet = draw`
    ====== | ======
    Shop   | Units
    ------ | ------
    North  | 1      | ␣␣
    South  | 2
    ====== | ======`;
  expect(found(sheet)).toEqual(['A2:B5/2']);
});

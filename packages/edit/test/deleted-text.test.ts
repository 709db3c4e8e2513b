import { xlsxOf } from '@eparse/testing';
import { cellsOf, edited, editedParts, handmade, NAMESPACES, partsOf, relationships } from './workbooks';

const holders = (parts, text) => Object.keys(parts).filter((name) => parts[name].includes(text));

test.each([
  ['deleteRows', '2'],
  ['deleteColumns', 'B'],
  ['set', 'B2', 'redacted'],
  ['set', 'B2', null],
  ['move', 'B3', 'B2'],
  ['merge', 'A2:B2'],
])('%s %s leaves no trace of a text', async (how, ...args) => {
  const book = xlsxOf({
    Data: [
      ['Name', 'Mail'],
      ['Ann', { text: 'SECRET@example.org', hyperlink: 'mailto:SECRET@example.org' }],
      ['Bo', 'none'],
    ],
    Other: [['Ann', 'none']],
  });
  const bytes = await edited(book, (book) => book[how](`Data!${args[0]}`, ...args.slice(1)));
  expect(holders(await partsOf(bytes), 'SECRET')).toEqual([]);
  expect(await cellsOf(bytes, 'Other')).toEqual({ A1: 'Ann', B1: 'none' });
});

describe('the copies in charts, pivot caches and filters', () => {
  const rows = [1, 2, 3].map((row) => `<row r="${row}"><c r="A${row}" t="s"><v>${row - 1}</v></c></row>`).join('');
  const filter =
    '<autoFilter ref="A1:A3"><filterColumn colId="0"><filters><filter val="SECRET"/></filters></filterColumn></autoFilter>';
  const parts = {
    'xl/strings.xml': '<sst><si><t>Name</t></si><si><r><t>SEC</t></r><r><t>RET</t></r></si><si><t>Bo</t></si></sst>',
    'xl/_rels/sheet1.xml.rels': relationships(['drawing', 'drawing.xml']),
    'xl/drawing.xml': '<wsDr/>',
    'xl/_rels/drawing.xml.rels': relationships(['chart', 'chart.xml']),
    'xl/chart.xml':
      '<chartSpace><strRef><f>Data!$A$2:$A$3</f><strCache><pt><v>SECRET</v></pt></strCache></strRef></chartSpace>',
    'xl/cache.xml': `<pivotCacheDefinition ${NAMESPACES} r:id="rId1"><worksheetSource ref="A1:A3" sheet="Data"/><sharedItems><s v="SECRET"/><s v="Bo"/></sharedItems></pivotCacheDefinition>`,
    'xl/_rels/cache.xml.rels': relationships(['pivotCacheRecords', 'records.xml']),
    'xl/records.xml': '<pivotCacheRecords><r><s v="SECRET"/></r></pivotCacheRecords>',
  };
  const links = [
    ['sharedStrings', 'strings.xml'],
    ['pivotCacheDefinition', 'cache.xml'],
  ];
  const book = () => handmade({ Data: `<sheetData>${rows}</sheetData>${filter}` }, { links, parts });

  test('go with their cells', async () => {
    const after = await editedParts(book(), (book) => book.insertRows('1').set('A3', 'x'));
    expect(holders(after, 'SEC')).toEqual([]);
    expect(after['xl/cache.xml']).toMatch(/main" xmlns:r="[^"]*" saveData="0" refreshOnLoad="1">.*<s v="Bo"/);
  });

  test('stay if other cells go', async () => {
    expect(await editedParts(book(), (book) => book.deleteRows('9'))).toMatchObject(parts);
  });
});

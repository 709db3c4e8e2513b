// Everything outside the cells that lies on them or points at them.
import { editedParts, found, handmade, relationships, sheetData } from './workbooks';

const withoutNamespaces = (xml) =>
  xml.replace(/^<worksheet[^>]*>|<\/worksheet>$|<sheetData(?:\/>|>.*<\/sheetData>)/g, '');

async function frameAfter(frame, edit) {
  const parts = await editedParts(handmade({ Data: `<sheetData/>${frame}` }), edit);
  return withoutNamespaces(parts['xl/sheet1.xml']);
}

const format = (sqref, formula) =>
  `<conditionalFormatting sqref="${sqref}"><cfRule><formula>${formula}</formula></cfRule></conditionalFormatting>`;
const merges = (...refs) =>
  `<mergeCells count="${refs.length}">${refs.map((ref) => `<mergeCell ref="${ref}"/>`).join('')}</mergeCells>`;
const view = (pane) => `<sheetViews><sheetView>${pane}</sheetView></sheetViews>`;
const validation = (sqref, source) =>
  `<extLst><ext><x14:dataValidations count="1"><x14:dataValidation><x14:formula1><xm:f>${source}</xm:f></x14:formula1>` +
  `<xm:sqref>${sqref}</xm:sqref></x14:dataValidation></x14:dataValidations></ext></extLst>`;
const sparkline = (source, cell) =>
  '<extLst><ext><x14:sparklineGroups><x14:sparklineGroup><x14:colorSeries/><x14:sparklines><x14:sparkline>' +
  `<xm:f>${source}</xm:f><xm:sqref>${cell}</xm:sqref></x14:sparkline></x14:sparklines></x14:sparklineGroup></x14:sparklineGroups></ext></extLst>`;

test.each([
  ['insertRows', '3', merges('A1:B1', 'A2:A3', 'A5:B5'), merges('A1:B1', 'A2:A4', 'A6:B6')],
  ['deleteRows', '3', merges('A1:B1', 'A2:A3', 'C3:D3'), merges('A1:B1')],
  ['deleteColumns', 'A:B', merges('A1:B1'), ''],
  ['insertRows', '3', format('A2:A5 C3', 'A2&gt;$E$4'), format('A2:A6 C4', 'A2&gt;$E$5')],
  ['deleteRows', '2', format('A2:A5', 'A2=$B2'), format('A2:A4', 'A2=$B2')],
  ['insertRows', '4', format('A2:A5', 'A2=A1'), format('A2:A4 A6', 'A2=A1') + format('A5', 'A5=A3')],
  ['insertRows', '4', format('A1:A1048576', 'A1=1'), format('A1:A1048576', 'A1=1')],
  ['deleteColumns', 'A', format('A2:A5', 'A2=1'), ''],
  ['insertColumns', 'A', validation('B2:B9', 'Data!$E$1:$E$3'), validation('C2:C9', 'Data!$F$1:$F$3')],
  ['deleteColumns', 'B', validation('B2:B9', 'Data!$E$1:$E$3'), ''],
  ['insertColumns', 'B', sparkline('Data!A2:C2', 'D2'), sparkline('Data!A2:D2', 'E2')],
  ['deleteRows', '2', sparkline('Data!A2:C2', 'D2'), ''],
  [
    'insertRows',
    '1',
    '<hyperlinks><hyperlink ref="A1" location="Data!B7"/></hyperlinks>',
    '<hyperlinks><hyperlink ref="A2" location="Data!B8"/></hyperlinks>',
  ],
  [
    'deleteColumns',
    'B',
    '<autoFilter ref="A1:C9"><filterColumn colId="1"/><filterColumn colId="2"/></autoFilter>',
    '<autoFilter ref="A1:B9"><filterColumn colId="1"/></autoFilter>',
  ],
  [
    'insertColumns',
    'C',
    '<cols><col min="2" max="2" width="9"/><col min="3" max="16384"/></cols>',
    '<cols><col min="2" max="3" width="9"/><col min="4" max="16384"/></cols>',
  ],
  ['insertRows', '2', '<rowBreaks><brk id="5" man="1"/></rowBreaks>', '<rowBreaks><brk id="6" man="1"/></rowBreaks>'],
  [
    'insertRows',
    '1',
    view('<pane ySplit="1" topLeftCell="A2" state="frozen"/>'),
    view('<pane ySplit="2" topLeftCell="A3" state="frozen"/>'),
  ],
  [
    'insertRows',
    '2',
    view('<pane ySplit="1" topLeftCell="A2" state="frozen"/>'),
    view('<pane ySplit="1" topLeftCell="A2" state="frozen"/>'),
  ],
  [
    'deleteRows',
    '1',
    view('<pane ySplit="1" topLeftCell="A2" state="frozen"/><selection pane="bottomLeft"/>'),
    view(''),
  ],
])('%s %s: %s', async (method, lines, before, expected) => {
  expect(await frameAfter(before, (book) => book[method](lines))).toBe(expected);
});

test('formats and merges move with their cells', async () => {
  const frame = await frameAfter(merges('A1:B1') + format('A1:A4', 'A1=1'), (book) => book.move('A1:B2', 'D7'));
  expect(frame).toBe(merges('D7:E7') + format('A3:A4 D7:D8', 'A3=1'));
});

describe('other parts', () => {
  const marker = (name, row) =>
    `<xdr:${name}><xdr:col>1</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>${row}</xdr:row><xdr:rowOff>9</xdr:rowOff></xdr:${name}>`;
  const anchor = (editAs) =>
    `<xdr:twoCellAnchor editAs="${editAs}">${marker('from', 1)}${marker('to', 8)}</xdr:twoCellAnchor>`;
  const box = (row) =>
    `<v:shape><div>a<br>b</div><x:ClientData ObjectType="Note"><x:Anchor>1, 15, ${row}, 2, 3, 15, ${row + 4}, 4</x:Anchor><x:Row>${row}</x:Row><x:Column>0</x:Column></x:ClientData></v:shape>`;
  const parts = {
    'xl/_rels/sheet1.xml.rels': relationships(
      ['drawing', 'drawing.xml'],
      ['comments', 'notes.xml'],
      ['vmlDrawing', 'boxes.vml'],
      ['threadedComment', 'threads.xml'],
    ),
    'xl/drawing.xml': `<xdr:wsDr>${['twoCell', 'oneCell', 'absolute'].map(anchor).join('')}</xdr:wsDr>`,
    'xl/_rels/drawing.xml.rels': relationships(['chart', 'chart.xml'], ['image', 'picture.png']),
    'xl/chart.xml': '<c:chartSpace><c:f>Data!$B$1</c:f><c:f>(Data!$B$2:$B$6,Data!$B$9)</c:f></c:chartSpace>',
    'xl/notes.xml': '<comments><commentList><comment ref="A3"/><comment ref="A5"/></commentList></comments>',
    'xl/threads.xml': '<ThreadedComments><threadedComment ref="A5"/></ThreadedComments>',
    'xl/boxes.vml': `<xml>${box(2)}${box(4)}</xml>`,
    'xl/_rels/sheet2.xml.rels': relationships(['pivotTable', 'pivot.xml']),
    'xl/pivot.xml': '<pivotTableDefinition name="Sums"><location ref="A3:B6"/></pivotTableDefinition>',
    'xl/cache.xml':
      '<pivotCacheDefinition><cacheSource><worksheetSource ref="A1:B6" sheet="Data"/></cacheSource></pivotCacheDefinition>',
    'xl/calcChain.xml': '<calcChain><c r="A9" i="1"/></calcChain>',
    'xl/picture.png': 'A1 is no reference here',
    'xl/vbaProject.bin': 'Range("A5")',
    'xl/unknown.xml': '<a ref="A5"/>',
  };
  const links = [
    ['pivotCacheDefinition', 'cache.xml'],
    ['calcChain', 'calcChain.xml'],
  ];
  const sheets = { Data: sheetData({ A9: '=1+1' }), Pivot: sheetData({ A1: '=SUM(Data!A:A)' }) };
  const book = () => handmade(sheets, { parts, links });

  test('follow a deletion', async () => {
    const after = await editedParts(book(), (book) => book.deleteRows('Data!3'));
    expect(found(after['xl/drawing.xml'], /row>(\d+)/g).join()).toBe('1,7,1,8,1,8');
    expect(found(after['xl/chart.xml'], /<c:f>([^<]*)/g)).toEqual(['Data!$B$1', '(Data!$B$2:$B$5,Data!$B$8)']);
    expect(found(after['xl/notes.xml'] + after['xl/threads.xml'], /ref="(\w+)"/g)).toEqual(['A4', 'A4']);
    expect(after['xl/boxes.vml']).toBe(`<xml>${box(3)}</xml>`);
    expect(after['xl/cache.xml']).toContain('ref="A1:B5"');
    expect(JSON.stringify(after)).not.toContain('calcChain');
  });

  test('are kept byte for byte where nothing in them changes', async () => {
    const [before, after] = await Promise.all([
      editedParts(book(), () => {}),
      editedParts(book(), (book) => book.insertRows('Pivot!1')),
    ]);
    expect(before).toMatchObject(parts);
    const changed = Object.keys(before).filter((name) => before[name] !== after[name]);
    expect(changed.sort()).toEqual([
      '[Content_Types].xml',
      'xl/_rels/workbook.xml.rels',
      'xl/calcChain.xml',
      'xl/pivot.xml',
      'xl/sheet2.xml',
      'xl/workbook.xml',
    ]);
    expect(after['xl/pivot.xml']).toContain('ref="A4:B7"');
  });

  test('a pivot table is not cut', async () => {
    for (const edit of [
      (book) => book.insertRows('Pivot!4'),
      (book) => book.deleteColumns('Pivot!B'),
      (book) => book.set('Pivot!A3', 1),
    ])
      await expect(editedParts(book(), edit)).rejects.toThrow('the pivot table "Sums" in A3:B6');
  });
});

test('a link that goes takes its address along, unless another cell uses it', async () => {
  const links = '<hyperlink ref="A1" r:id="rId1"/><hyperlink ref="B1" r:id="rId2"/><hyperlink ref="B2" r:id="rId2"/>';
  const parts = {
    'xl/_rels/sheet1.xml.rels': relationships(
      ['hyperlink', 'https://example.com/a'],
      ['hyperlink', 'https://example.com/b'],
    ),
  };
  const after = await editedParts(
    handmade({ Data: `<sheetData/><hyperlinks>${links}</hyperlinks>` }, { parts }),
    (book) => book.deleteRows('1'),
  );
  expect(found(after['xl/_rels/sheet1.xml.rels'], /Id="(\w+)"/g)).toEqual(['rId2']);
  expect(after['xl/sheet1.xml']).toContain('<hyperlinks><hyperlink ref="B1" r:id="rId2"/></hyperlinks>');
});

describe('what names a table', () => {
  const book = (parts) =>
    handmade(
      { Data: '<sheetData/>' },
      {
        links: [
          ['slicerCache', 'slicer.xml'],
          ['pivotCacheDefinition', 'cache.xml'],
        ],
        parts: {
          'xl/_rels/sheet1.xml.rels': relationships(
            ['table', 'table.xml'],
            ['pivotTable', 'pivot.xml'],
            ['drawing', 'drawing.xml'],
          ),
          'xl/table.xml':
            '<table id="7" name="Stock" ref="A1:B3"><tableColumns><tableColumn id="1" name="Part"/><tableColumn id="2" name="Bin"/></tableColumns></table>',
          'xl/pivot.xml': '<pivotTableDefinition name="Sums"><location ref="E1:F4"/></pivotTableDefinition>',
          'xl/cache.xml': '<cache><worksheetSource name="Stock"/></cache>',
          'xl/drawing.xml': '<wsDr/>',
          'xl/_rels/drawing.xml.rels': relationships(['chart', 'chart.xml']),
          ...parts,
        },
      },
    );
  const columnSlicer = { 'xl/slicer.xml': '<cache><x15:tableSlicerCache tableId="7" column="2"/></cache>' };

  test.each([
    ['a slicer uses the column "Bin"', 'B', columnSlicer],
    [
      'a slicer or timeline uses the pivot table "Sums"',
      'E:F',
      { 'xl/slicer.xml': '<cache><pivotTable tabId="1" name="Sums"/></cache>' },
    ],
    [
      'a pivot chart uses the pivot table "Sums"',
      'E:F',
      { 'xl/chart.xml': '<chart><c:pivotSource><c:name>[a.xlsx]Data!Sums</c:name></c:pivotSource></chart>' },
    ],
  ])('keeps it from being deleted: %s', async (reason, columns, parts) => {
    await expect(editedParts(book(parts), (book) => book.deleteColumns(columns))).rejects.toThrow(reason);
  });

  test('lets the rest go', async () => {
    const after = await editedParts(book(columnSlicer), (book) => book.deleteColumns('E:F').deleteColumns('A'));
    expect([after['xl/pivot.xml'], after['xl/table.xml']]).toEqual([undefined, expect.stringContaining('ref="A1:A3"')]);
  });

  test('a pivot table that loses its source gives a warning', () =>
    editedParts(book({}), (book) =>
      expect(book.deleteColumns('A:B').warnings).toMatchObject([{ code: 'pivot-source-deleted' }]),
    ));
});

test('a rule that compares a whole range stays whole where its neighbour is split', async () => {
  const rules =
    '<cfRule type="duplicateValues" priority="1"/><cfRule type="expression" priority="2"><formula>A2=A1</formula></cfRule>';
  const book = handmade({ Data: `<sheetData/><conditionalFormatting sqref="A2:A7">${rules}</conditionalFormatting>` });
  const xml = (await editedParts(book, (book) => book.insertRows('5')))['xl/sheet1.xml'];
  expect(found(xml, /sqref="([^"]*)"><cfRule type="duplicateValues"[^>]*><\/cond/g)).toEqual(['A2:A8']);
  expect(found(xml, /<formula>([^<]*)/g)).toEqual(['A2=A1', 'A6=A4']);
  expect(found(xml, /type="(\w+)"/g)).toEqual(['duplicateValues', 'expression', 'expression']);
});

test('the cells of an XML map, a query and a sheet view follow', async () => {
  const parts = {
    'xl/_rels/sheet1.xml.rels': relationships(['tableSingleCells', 'mapped.xml'], ['namedSheetView', 'view.xml']),
    'xl/mapped.xml': '<singleXmlCells><singleXmlCell r="B3"/></singleXmlCells>',
    'xl/view.xml': '<namedSheetViews><nsvFilter ref="A2:B9"/></namedSheetViews>',
    'xl/connections.xml': '<connections><parameter cell="Data!$B$2"/></connections>',
  };
  const book = () => handmade({ Data: '<sheetData/>' }, { links: [['connections', 'connections.xml']], parts });
  const after = await editedParts(book(), (book) => book.insertRows('1'));
  expect(
    found(
      Object.keys(parts)
        .map((name) => after[name])
        .join(),
      / (?:r|ref|cell)="([^"]*)"/g,
    ),
  ).toEqual(['B4', 'A3:B10', 'Data!$B$3']);
  expect(await editedParts(book(), (book) => book.deleteRows('3'))).not.toHaveProperty(['xl/mapped.xml']);
});

import { CellKind } from '../../src';
import { read } from './read';

const readCell = (cell, options) => read(`<table><tr><td>Item</td>${cell}</tr></table>`, options);

test.each([
  ['<td><s>80</s><b>700</b>', '80 700'],
  ['<td><span style="text-decoration: line-through">1</span> 200', '1 200'],
  ['<td><del>80</del>', 80],
  ['<td>10<sup>-3</sup>', '10⁻³'],
  ['<td>275<span style="vertical-align: super">1</span>', '275¹'],
  ['<td>101<sub>2</sub>', '101₂'],
  ['<td>CO<sub>2</sub>', 'CO2'],
  ['<td><a href="x"><img alt="Yes"></a>', 'Yes'],
  ['<td><svg><title>No</title></svg>', 'No'],
  ['<td><img alt="Flag"> 12', 12],
  ['<td sdval="4" sdnum="1033;"><a class="comment-indicator"></a><comment>Check 1</comment>4', 4],
  ['<td sdval="0,075" sdnum="1036;0;0,0%">7,5%', 0.075],
  ['<td sdval="45352" sdnum="1036;0;JJ/MM/AAAA">01/03/2024', '2024-03-01'],
  ['<td sdval="45352" sdnum="1033;1031;TT.MM.JJ">01.03.24', '2024-03-01'],
  ['<td sdval="0,5" sdnum="1043;0;UU:MM">12:00', '12:00:00'],
  ['<td sdval="1,5" sdnum="1053;0;[TT]:MM">36:00', '36:00:00'],
  ['<td sdval="1.25" sdnum="1033;0;HH:MM">06:00', '30:00:00'],
  ['<td sdval="42" sdnum="1043;0;Standaard">42', 42],
  ['<td sdval="0" sdnum="1035;0;TOTUUSARVO">EPÄTOSI', false],
  ['<td x:num>7300451298760031001', '7300451298760031001'],
])('%s is %j', async (cell, value) => {
  expect((await readCell(cell)).rows[0][1]).toBe(value);
});

test.each(['#NV', '#¡VALOR!', 'Err:502', 'Fehler:511'])("LibreOffice's %s is an error", async (error) => {
  const { rows, sheet } = await readCell(`<td sdval="0" sdnum="1031;">${error}`);
  expect([rows[0][1], sheet.grid.kinds[1]]).toEqual([error, CellKind.Error]);
});

test('links, comments, formulas and strikethrough are read on request', async () => {
  const cells = '<td><a href="/saw">Saw</a><td x:num x:fmla="=2*3" title="Net">6<td><s>8</s> 7<comment>Old</comment>';
  expect((await readCell(cells)).sheet.annotations).toBeUndefined();
  expect((await readCell(cells, { annotations: true })).sheet.annotations).toEqual([
    { row: 0, column: 1, link: '/saw' },
    { row: 0, column: 2, formula: '=2*3', comment: 'Net' },
    { row: 0, column: 3, comment: 'Old', struck: true },
  ]);
});

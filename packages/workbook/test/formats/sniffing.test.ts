import fc from 'fast-check';
import { gzipSync } from 'node:zlib';
import { readWorkbook } from '../../src';
import { firstSheetOf, relationships, zipOf } from '../xlsx/handmade';
import { compoundOf, failureOf, join, written } from './writers';

const office = (main) => zipOf({ '_rels/.rels': relationships(['officeDocument', main]), [main]: '<document/>' });
const table = { Data: [['Bolt', 40]] };

test.each([
  ['a PDF', join('%PDF-1.7\n1 0 obj\n')],
  ['an image', join('\x89PNG\r\n\x1a\n')],
  ['an RTF document', join('{\\rtf1\\ansi a,b}')],
  ['a Word document', office('word/document.xml')],
  ['a Word document', compoundOf({ WordDocument: 'text', 'ObjectPool/_1/Workbook': 'embedded' })],
  ['a PowerPoint presentation', office('ppt/presentation.xml')],
  ['an Office document of another kind', office('visio/document.xml')],
  ['an OpenDocument file', zipOf({ 'content.xml': '<document-content><body><text/></body></document-content>' })],
  ['an Apple Numbers', zipOf({ 'Index/Document.iwa': 'data' })],
  ['a zip archive', zipOf({ 'report.xlsx': written('xlsx', table) })],
  ['a zip archive', zipOf({})],
  ['a compressed file', gzipSync('a,b\n1,2\n')],
  ['an OLE compound file', compoundOf({ Catalog: 'thumbnails' })],
  ['a SQLite database', join('SQLite format 3\0')],
  ['a SYLK file', written('sylk', table)],
  ['a DIF file', written('dif', table)],
  ['a Lotus 1-2-3 worksheet', written('wk1', table)],
  ['the lock that Excel keeps', join([3], 'Ada'.padEnd(54), [3, 0], Buffer.from('Ada'.padEnd(54), 'utf16le'))],
  ['a Git LFS pointer', join('version https://git-lfs.github.com/spec/v1\n')],
  ['an email message', join('From: a@example.com\r\nMIME-Version: 1.0\r\nContent-Type: multipart/mixed\r\n\r\n')],
  ['JSON', join('{"error": "not found", "status": 404}')],
  ['XML with the root <Error>', join('<?xml version="1.0"?><Error><Code>AccessDenied</Code></Error>')],
  ['XML with the root <orders>', join('<orders>\n<order>1</order>\n</orders>\n')],
])('%s is refused as that', async (kind, bytes) => {
  expect(await failureOf(bytes)).toEqual({
    code: 'unsupported',
    message: expect.stringContaining(`the file is ${kind}`),
  });
});

test.each([0, 5000])('%d zero bytes are an empty file', async (length) => {
  expect(await failureOf(Buffer.alloc(length))).toMatchObject({ code: 'empty' });
});

test('random bytes are never read as text', async () => {
  const property = fc.asyncProperty(fc.noBias(fc.uint8Array({ minLength: 200, maxLength: 3000 })), async (bytes) => {
    expect(await failureOf(bytes)).toMatchObject({ code: 'unsupported' });
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each([
  ['csv', 'ID;Part\n1;Bolt\n'],
  ['csv', 'PK,BM,MZ\n1,2,3\n'],
  ['csv', '<5,5-10\n1,2\n'],
  ['csv', '<b>Part</b>,Count\nBolt,<b>40</b>\n'],
  ['csv', 'Part,Page\nBolt,"<table><tr><td>1</td></tr></table>"\n'],
  ['csv', 'Date: today\nPart,Count\n'],
  ['csv', 'Part,Count\nBolt\0,40\n\x1a\0\0\0\0\0\0'],
  ['html', '\n <!-- export --><TABLE><TR><TD>1'],
  ['html', '<h1>Stock, by part</h1><table><tr><td>1</td></tr></table>Printed today'],
  ['html', 'Stock, by part<br><table><tr><td>1</td></tr></table>'],
  ['html', '<?xml version="1.0"?><!DOCTYPE html><html><body><table><tr><td>1</td></tr></table></body></html>'],
])('%s: %j', async (format, text) => {
  expect(await readWorkbook(Buffer.from(text))).toMatchObject({ format });
  expect(await readWorkbook(Buffer.from(`\uFEFF${text}`, 'utf16le'))).toMatchObject({ format });
});

test('text that is delimited by a control character is read once that is named', async () => {
  const bytes = Buffer.from('a\x01b\nc\x01d\n');
  expect((await failureOf(bytes)).message).toContain('`delimiter`');
  expect(await firstSheetOf(bytes, { delimiter: '\x01' })).toEqual([
    ['a', 'b'],
    ['c', 'd'],
  ]);
});

test.each(['xlsx', 'biff8'])('blank lines that a download put before an %s are passed over', async (bookType) => {
  expect(await firstSheetOf(join('\xef\xbb\xbf\r\n', written(bookType, table)))).toEqual(table.Data);
});

import { isAscii } from 'node:buffer';
import { chooseEncoding } from '../text/decode';
import type { WorkbookBuilder } from '../workbook-builder';
import { Rec } from './record-types';
import { type Dialect, recordsOf } from './records';

/** By the type of the first record, or for the last type by the version that it states. */
const VERSIONS: Record<number, Dialect['version']> = {
  0x0009: 2,
  0x0209: 3,
  0x0409: 4,
  0x0300: 3,
  0x0400: 4,
  0x0500: 5,
  0x0600: 8,
};

/** The code pages whose name is not `cp` and their number. */
const ENCODINGS: Record<number, string> = {
  367: 'cp1252',
  1200: 'cp1252',
  10000: 'macintosh',
  10001: 'shiftjis',
  10002: 'big5',
  10003: 'euckr',
  10006: 'macgreek',
  10007: 'maccyrillic',
  10008: 'gbk',
  10029: 'maccenteuro',
  10079: 'maciceland',
  10081: 'macturkish',
  32768: 'macintosh',
  32769: 'cp1252',
};

/** Where the text starts in the records that end with one. */
const TEXT_OFFSETS: Record<number, number> = { [Rec.Label]: 8, [Rec.Label2]: 8, [Rec.BoundSheet]: 7, [Rec.String]: 2 };
const DEFAULT_ENCODING = 'cp1252';
const SPACE = Buffer.from(' ');

/** The dialect as far as the first record tells it, which is enough to walk the records. */
export function basicDialect(stream: Buffer): Dialect {
  const version = VERSIONS[stream.readUInt16LE(0)] ?? VERSIONS[stream.readUInt16LE(4)] ?? 2;
  return { version, decode: (bytes) => bytes.toString('latin1') };
}

/** The code page that the file states, and those of its texts that depend on one. */
function surveyTexts(stream: Buffer): { stated: string | undefined; sample: Buffer } {
  let codePage = 0;
  const texts: Buffer[] = [];
  for (const { type, start, end } of recordsOf(stream)) {
    if (type === Rec.CodePage && end - start >= 2) codePage ||= stream.readUInt16LE(start);
    const offset = TEXT_OFFSETS[type];
    const text = offset === undefined ? undefined : stream.subarray(start + offset, end);
    if (text && !isAscii(text) && !text.includes(0)) texts.push(text, SPACE);
  }
  return { stated: codePage ? (ENCODINGS[codePage] ?? `cp${codePage}`) : undefined, sample: Buffer.concat(texts) };
}

/** Export scripts often state no code page, or the default one whatever they write. Then it is chosen as for a text file. */
export async function readDialect(stream: Buffer, book: WorkbookBuilder): Promise<Dialect> {
  const basic = basicDialect(stream);
  if (basic.version === 8) return basic;
  const { default: iconv } = await import('iconv-lite');
  const { stated, sample } = surveyTexts(stream);
  const given = book.options.encoding;
  const known = stated !== undefined && iconv.encodingExists(stated) ? stated : DEFAULT_ENCODING;
  const isInDoubt = given !== undefined || (known === DEFAULT_ENCODING && sample.length > 0);
  const encoding = isInDoubt ? await chooseEncoding(sample, book, stated) : known;
  return { version: basic.version, decode: (bytes) => iconv.decode(bytes, encoding) };
}

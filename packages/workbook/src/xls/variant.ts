import { u16At } from '../binary';
import { concatBytes, decodeLatin1, encodeLatin1 } from '../text/bytes';
import { chooseEncoding } from '../text/decode';
import type { WorkbookBuilder } from '../workbook-builder';
import { Rec } from './record-types';
import { type BiffVariant, walkRecords } from './records';

/** By the type of the first record, or for the last type by the version that it states. */
const VERSIONS: Record<number, BiffVariant['version']> = {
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
const SPACE = encodeLatin1(' ');

/** The variant as far as the first record tells it, which is enough to walk the records. */
export function basicVariant(stream: Uint8Array): BiffVariant {
  const version = VERSIONS[u16At(stream, 0)] ?? VERSIONS[u16At(stream, 4)] ?? 2;
  return { version, decode: (bytes) => decodeLatin1(bytes) };
}

/** The code page that the file states, and those of its texts that depend on one. */
function surveyTexts(stream: Uint8Array): { stated: string | undefined; sample: Uint8Array } {
  let codePage = 0;
  const texts: Uint8Array[] = [];
  for (const { type, start, end } of walkRecords(stream)) {
    if (type === Rec.CodePage && end - start >= 2) codePage ||= u16At(stream, start);
    const offset = TEXT_OFFSETS[type];
    const text = offset === undefined ? undefined : stream.subarray(start + offset, end);
    if (text?.some((byte) => byte > 0x7f) && !text.includes(0)) texts.push(text, SPACE);
  }
  return { stated: codePage ? (ENCODINGS[codePage] ?? `cp${codePage}`) : undefined, sample: concatBytes(texts) };
}

/** Export scripts often state no code page, or the default one whatever they write. Then it is chosen as for a text file. */
export async function readVariant(stream: Uint8Array, book: WorkbookBuilder): Promise<BiffVariant> {
  const basic = basicVariant(stream);
  if (basic.version === 8) return basic;
  const { default: iconv } = await import('iconv-lite');
  const { stated, sample } = surveyTexts(stream);
  const given = book.options.encoding;
  const known = stated !== undefined && iconv.encodingExists(stated) ? stated : DEFAULT_ENCODING;
  const isInDoubt = given !== undefined || (known === DEFAULT_ENCODING && sample.length > 0);
  const encoding = isInDoubt ? await chooseEncoding(sample, book, stated) : known;
  return { version: basic.version, decode: (bytes) => iconv.decode(bytes, encoding) };
}

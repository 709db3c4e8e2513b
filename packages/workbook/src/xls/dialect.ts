import { EparseError, optionName } from '../errors';
import type { WorkbookBuilder } from '../workbook-builder';
import { Rec } from './record-types';
import { type Dialect, Records } from './records';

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
  65001: 'utf8',
};

/** The dialect as far as the first record tells it, which is enough to walk the records. */
export function basicDialect(stream: Buffer): Dialect {
  const version = VERSIONS[stream.readUInt16LE(0)] ?? VERSIONS[stream.readUInt16LE(4)] ?? 2;
  return { version, decode: (bytes) => bytes.toString('latin1') };
}

function statedEncoding(records: Records): string | undefined {
  while (records.next()) {
    const codePage = records.type === Rec.CodePage ? records.u16() : 0;
    if (codePage !== 0) return ENCODINGS[codePage] ?? `cp${codePage}`;
  }
  return undefined;
}

/** The dialect with the file's code page. A file that states none takes the `encoding` option, or else is guessed at. */
export async function readDialect(stream: Buffer, book: WorkbookBuilder): Promise<Dialect> {
  const basic = basicDialect(stream);
  if (basic.version === 8) return basic;
  const { default: iconv } = await import('iconv-lite');
  const known = statedEncoding(new Records(stream, 0, basic)) ?? book.options.encoding;
  const encoding = known ?? 'cp1252';
  const isSupported: boolean = iconv.encodingExists(encoding);
  if (!isSupported)
    throw new EparseError(
      'unsupported',
      `the text is in the unknown encoding ${encoding}. Save the file again as xlsx.`,
    );

  let isSure = known !== undefined;
  const decode = (bytes: Buffer): string => {
    if (!isSure && bytes.some((byte) => byte > 0x7f)) {
      isSure = true;
      book.warn(
        'guessed-encoding',
        `the file names no code page, so its text was read as windows-1252. If letters look wrong, set ${optionName('encoding')}.`,
      );
    }
    return iconv.decode(bytes, encoding);
  };
  return { version: basic.version, decode };
}

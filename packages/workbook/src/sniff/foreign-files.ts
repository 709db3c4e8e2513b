import { EparseError, optionName } from '../errors';
import { decodeLatin1 } from '../text/bytes';
import { findMarkedEncoding } from '../text/marked-encoding';
import type { TextOptions } from '../workbook';
import { CHECK_NAME, COPY_TABLES, EXPORT, foreign, type ForeignKind, UNPACK } from './refusal';

const HEAD_BYTES = 8192;
/** Random bytes have a control character in ten. Text has at most a stray one. */
const MAX_CONTROLS = 0.02;
const STRAY_CONTROLS = 1;
/** Tab to carriage return, then Ctrl-Z, escape, and the four separators that some exports use. */
const isControl = (code: number): boolean => code < 0x09 || (code > 0x0d && code < 0x1a);

/* eslint-disable no-control-regex -- these match bytes */
/** Each pattern is long enough, or binary enough, that no line of CSV starts with it. */
const SIGNATURES: [RegExp, ...ForeignKind][] = [
  [/^\s*%PDF-\d/, 'a PDF', COPY_TABLES],
  [/^\{\\rtf\d/, 'an RTF document', COPY_TABLES],
  [/^(\x89PNG\r\n|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|BM[^]{4}\0{4}|RIFF[^]{4}WEBP)/, 'an image', CHECK_NAME],
  [/^(RIFF[^]{4}(WAVE|AVI )|\0[^]{3}ftyp|ID3[\x02-\x04]|OggS\0)/, 'a picture, a sound or a video', CHECK_NAME],
  [/^(\x1f\x8b\x08|BZh\d1AY&SY|\xfd7zXZ\0|\x28\xb5\x2f\xfd)/, 'a compressed file (gzip, bzip2, xz or zstd)', UNPACK],
  [/^(7z\xbc\xaf|Rar!\x1a|[^]{257}ustar(\0| {2}\0))/, 'an archive (7z, rar or tar)', UNPACK],
  [/^SQLite format 3\0/, 'a SQLite database', EXPORT],
  [/^\0\x01\0\0Standard (Jet|ACE) DB/, 'an Access database', EXPORT],
  [/^PAR1\x15/, 'a Parquet file', EXPORT],
  [/^(\0\0\x02\0[\x04\x06][\x04\x51]|\0\0\x1a\0[\0-\x05]\x10)/, 'a Lotus 1-2-3 worksheet', EXPORT],
  [/^ID;P[^\r\n]*[\r\n]+[BCFOP];[A-Z]/, 'a SYLK file', EXPORT],
  [/^TABLE\r?\n0,1\r?\n"/, 'a DIF file', EXPORT],
  [/^\0\x05\x16\x07/, 'the metadata that macOS keeps beside a file', 'Read the file whose name lacks the "._".'],
  [
    /^[\x01-\x36][^]{54}[\x01-\x36]\0[^]{108}$/,
    'the lock that Excel keeps beside an open workbook',
    'Read the file whose name lacks the "~$".',
  ],
  [/^(L\0\0\0\x01\x14\x02\0|book\0{4}mark)/, 'a shortcut', 'Read the file that it points to.'],
  [/^version https:\/\/git-lfs\./, 'a Git LFS pointer', 'Fetch the real file with "git lfs pull".'],
  [/^(\x7fELF|MZ[^]{1,62}\0\0)/, 'a program', CHECK_NAME],
];
/* eslint-enable no-control-regex */

function looksBinary(head: Uint8Array): boolean {
  const encoding = findMarkedEncoding(head) ?? 'utf-8';
  const width = encoding.startsWith('utf-32') ? 4 : encoding.startsWith('utf-16') ? 2 : 1;
  const isBigEndian = encoding.endsWith('be');
  let [count, controls] = [0, 0];
  for (let at = 0; at + width <= head.length; at += width, count++) {
    let code = 0;
    for (let byte = 0; byte < width; byte++) code = code * 256 + head[at + (isBigEndian ? byte : width - 1 - byte)]!;
    if (isControl(code)) controls++;
  }
  return controls > STRAY_CONTROLS + MAX_CONTROLS * count;
}

/** Throws for a file that is of a known other kind, or is not text at all. */
export function refuseForeign(bytes: Uint8Array, { encoding, delimiter }: TextOptions): void {
  const start = decodeLatin1(bytes, 0, 512);
  const [, ...kind] = SIGNATURES.find(([signature]) => signature.test(start)) ?? [];
  if (kind.length === 2) throw foreign(kind);

  // Old programs pad a text with zeros.
  const length = bytes.findLastIndex((byte) => byte !== 0) + 1;
  if (length === 0) throw new EparseError('empty', 'the file holds only zero bytes. Copy or download it again.');
  const head = bytes.subarray(0, Math.min(length, HEAD_BYTES));
  const isExpected = /^(utf|ucs)\W?(16|32|2)/i.test(encoding ?? '') || isControl(delimiter?.charCodeAt(0) ?? Infinity);
  if (!isExpected && looksBinary(head)) {
    throw new EparseError(
      'unsupported',
      `the file is binary data of no known kind, not a spreadsheet. ${CHECK_NAME} If it is text, set ${optionName('encoding')} or ${optionName('delimiter')}.`,
    );
  }
}

import type Iconv from 'iconv-lite';
import { EparseError, optionName } from '../errors';
import type { WorkbookBuilder } from '../workbook-builder';
import { concatBytes, encodeUtf8, fastView, isUtf8 } from './bytes';
import { findMarkedEncoding } from './marked-encoding';
import { checkTextOptions } from './options';

/** iconv-lite declares Node's own type of bytes. */
type IconvBytes = Parameters<ReturnType<typeof Iconv.getDecoder>['write']>[0];

/** What decoding needs of a `WorkbookBuilder`. */
export type Decoding = Pick<WorkbookBuilder, 'options' | 'warn'>;

const CHUNK_BYTES = 2 ** 24;
const END_OF_FILE_MARK = 0x1a;

/** Drops a byte-order mark, and the padding or Ctrl-Z that old programs end a file with. */
function trimMarks(text: Uint8Array): Uint8Array {
  let [start, end] = [0, text.length];
  while (text[start] === 0xef && text[start + 1] === 0xbb && text[start + 2] === 0xbf) start += 3;
  while (end > start && (text[end - 1] === 0 || text[end - 1] === END_OF_FILE_MARK)) end--;
  return text.subarray(start, end);
}

/** Node's own TextDecoder lacks several of these encodings, and some versions read Windows-1252 as Latin-1. */
async function transcode(bytes: Uint8Array, encoding: string, book: Decoding): Promise<Uint8Array> {
  const { default: iconv } = await import('iconv-lite');
  const decoder = iconv.getDecoder(encoding);
  const chunks: Uint8Array[] = [];
  let pending = '';
  let hasInvalidBytes = false;
  const addChunk = (text: string): void => {
    hasInvalidBytes ||= text.includes('\uFFFD');
    chunks.push(encodeUtf8(text));
  };
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    const text = pending + decoder.write(fastView(bytes.subarray(start, start + CHUNK_BYTES)) as IconvBytes);
    // The halves of a surrogate pair must be encoded together.
    pending = /[\uD800-\uDBFF]/.test(text.slice(-1)) ? text.slice(-1) : '';
    addChunk(text.slice(0, text.length - pending.length));
  }
  addChunk(pending + (decoder.end() ?? ''));
  if (hasInvalidBytes) {
    const message = `some bytes are not valid ${encoding}, and were read as \uFFFD. If the file has another encoding, name it with ${optionName('encoding')}.`;
    book.warn('invalid-characters', message);
  }
  return concatBytes(chunks);
}

/** The name that iconv-lite knows an encoding by. As on the web, Latin-1 means its superset, Windows-1252. */
async function resolveEncoding(label: string): Promise<string | undefined> {
  const { default: iconv } = await import('iconv-lite');
  const name = label
    .trim()
    .replace(/^(?:latin-?1|iso[-_]?8859-1|(?:us-)?ascii|ansi)$/i, 'windows-1252')
    .replace(/^x-|-sig$/i, '');
  return !/^(?:base64|hex)$/i.test(name) && iconv.encodingExists(name) ? name : undefined;
}

/** The encoding of a text. Where it has to be guessed, among `candidates` if they are given, a warning says so. */
export async function chooseEncoding(
  bytes: Uint8Array,
  book: Decoding,
  declared: string | undefined,
  candidates?: string[],
): Promise<string> {
  const given = book.options.encoding;
  const name = given === undefined ? undefined : await resolveEncoding(given);
  if (given !== undefined && !name) {
    const reason = `${JSON.stringify(given)} is not a known encoding. Set ${optionName('encoding')} to a name such as utf-8, windows-1252 or shift_jis.`;
    throw new EparseError('bad-option', reason);
  }
  // A file that marks itself as Unicode is, so one setting can serve a folder of mixed files.
  const marked = findMarkedEncoding(bytes);
  if (marked ?? name) return (marked ?? name)!;
  // Other encodings almost never make valid UTF-8, while pages often declare the wrong one.
  if (isUtf8(bytes)) return 'utf-8';
  // As on the web, what the server declares wins over what the page does.
  for (const label of [book.options.encodingHint, declared]) {
    const declaredName = label === undefined || /^utf|^unicode/i.test(label) ? undefined : await resolveEncoding(label);
    if (declaredName) return declaredName;
  }

  const encoding = (await import('./guess-encoding')).guessEncoding(bytes, candidates);
  book.warn(
    'ambiguous-encoding',
    `the text is not UTF-8, and was read as ${encoding}, which is a guess. If letters look wrong, name the encoding with ${optionName('encoding')}.`,
  );
  return encoding;
}

/** A text file as UTF-8. `declared` is the encoding that the text itself names. */
export async function toUtf8(bytes: Uint8Array, book: Decoding, declared?: string): Promise<Uint8Array> {
  checkTextOptions(book.options);
  const encoding = await chooseEncoding(bytes, book, declared);
  return trimMarks(
    /^utf-?8$/i.test(encoding) && isUtf8(bytes) ? fastView(bytes) : await transcode(bytes, encoding, book),
  );
}

import { EparseError } from '../errors';
import { decodeLatin1, encodeUtf8 } from '../text/bytes';

/** Enough to hold the XML declaration. */
export const HEAD_BYTES = 128;

export const findDeclaredEncoding = (head: Uint8Array): string | undefined =>
  /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(decodeLatin1(head, 0, HEAD_BYTES))?.[1];

function sniffEncoding(head: Uint8Array): string {
  if ((head[0] === 0xff && head[1] === 0xfe) || (head[0] === 0x3c && head[1] === 0)) return 'utf-16le';
  if ((head[0] === 0xfe && head[1] === 0xff) || (head[0] === 0 && head[1] === 0x3c)) return 'utf-16be';
  const declared = findDeclaredEncoding(head);
  // A declaration that is readable byte by byte cannot be in UTF-16, whatever it says.
  return declared === undefined || /^utf/i.test(declared) ? 'utf-8' : declared;
}

/** Looks at the start of a document, and returns the function that turns its chunks into UTF-8. */
export function transcoderFor(head: Uint8Array): (chunk: Uint8Array) => Uint8Array {
  const encoding = sniffEncoding(head);
  if (encoding === 'utf-8') return (chunk) => chunk;
  try {
    const decoder = new TextDecoder(encoding);
    return (chunk) => encodeUtf8(decoder.decode(chunk, { stream: true }));
  } catch (cause) {
    throw new EparseError(
      'unsupported',
      `the XML is in the unknown encoding ${encoding}. Save the file again as xlsx.`,
      { cause },
    );
  }
}

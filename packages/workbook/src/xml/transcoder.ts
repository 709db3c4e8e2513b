import { EparseError } from '../errors';
import { encodeUtf8 } from '../text/bytes';
import { findXmlEncoding } from '../text/marked-encoding';

/** Looks at the start of a document, and returns the function that turns its chunks into UTF-8. */
export function transcoderFor(head: Uint8Array): (chunk: Uint8Array) => Uint8Array {
  const encoding = findXmlEncoding(head);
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

import { EparseError, extractTables } from '@eparse/core';
import type { ParseRequest, ParseResult } from './messages';

async function parse({ file, password, rules }: ParseRequest): Promise<ParseResult> {
  try {
    return { extraction: await extractTables(file, { fileName: file.name, password, rules }) };
  } catch (error) {
    if (error instanceof EparseError) return { failure: { code: error.code, reason: error.reason } };
    // The browser refuses to read a folder, or a file that has changed since it was chosen.
    if (error instanceof DOMException)
      return { failure: { reason: 'it cannot be read. If it is a folder, drop the files that are in it.' } };
    return { failure: { reason: `it could not be parsed: ${String(error)}` } };
  }
}

addEventListener('message', ({ data }: MessageEvent<ParseRequest>) => {
  void parse(data).then((result) => postMessage(result));
});

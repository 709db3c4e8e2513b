import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { hashContent } from './hash';

/** The packages whose code decides what records a file gives. */
const PARSING_PACKAGES = ['@eparse/workbook', '@eparse/core', '@eparse/serializer'];

let digest: string | undefined;

function listParserFiles(): string[] {
  try {
    return PARSING_PACKAGES.flatMap((name) => {
      const folder = dirname(require.resolve(name));
      const scripts = readdirSync(folder).filter((file) => file.endsWith('.js'));
      return scripts.sort().map((file) => join(folder, file));
    });
  } catch {
    // A bundler has put them all into this file.
    return [__filename];
  }
}

/**
 * A digest of the parsing code as it is installed. It is part of each file's fingerprint, so any upgrade that could
 * change a result parses every file again. It is not made at build time, since each package can be upgraded alone.
 */
export function parserDigest(): string {
  return (digest ??= hashContent(
    listParserFiles()
      .map((path) => hashContent(readFileSync(path)))
      .join(),
  ));
}

import { readFileSync, statSync } from 'node:fs';
import { EparseError, type ParsedRules, parseRules } from '@eparse/core/internal';
import { describeError, isMissing } from '../find/path-errors';

const MAX_BYTES = 1_000_000;

export interface RulesFile extends ParsedRules {
  /** What messages call it. */
  name: string;
  /** Its full path. */
  path: string;
}

function readBytes(name: string, path: string): Uint8Array {
  const refuse = (reason: string, cause?: unknown): EparseError =>
    new EparseError('bad-option', reason, { file: name, cause });
  try {
    // A pipe or a device may never end.
    const stats = statSync(path, { bigint: true });
    if (!stats.isFile()) throw refuse('the rules must be in an ordinary file. Check the path.');
    if (stats.size > MAX_BYTES) throw refuse('the rules file is over 1 MB. Use globs, or split it among folders.');
    return readFileSync(path);
  } catch (error) {
    if (error instanceof EparseError) throw error;
    throw isMissing(error)
      ? refuse('there is no such rules file. Check the path.', error)
      : refuse(`the rules file cannot be read (${describeError(error)}). Check your access to it.`, error);
  }
}

export async function readRulesFile(name: string, path: string): Promise<RulesFile> {
  return { name, path, ...(await parseRules(readBytes(name, path), name)) };
}

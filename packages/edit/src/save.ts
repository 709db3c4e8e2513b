import { extname } from 'node:path';
import type { Source } from '@eparse/core';
import { findTarget, Inputs, StagedFile, type Target } from '@eparse/files';
import { EparseError } from '@eparse/workbook';
import type { Book } from './package/book';

/** The file that a workbook was opened from, as it was then. */
export interface SourceFile {
  path: string;
  target: Target;
}

/** Undefined for bytes, a stream or a URL. */
export function findSourceFile(source: Source, name: string | null): SourceFile | undefined {
  if (name === null || name === '-' || (typeof source !== 'string' && !(source instanceof URL))) return undefined;
  try {
    const target = findTarget(name);
    return target.stats && { path: name, target };
  } catch {
    // It is a URL, or loading it will say what is wrong.
    return undefined;
  }
}

/** Each kind of workbook states itself in its content type, and Excel opens it only under its own extension. */
function findExtension({ parts, partName }: Book): string {
  const type = parts.findOverride(partName)?.get('ContentType') ?? '';
  if (type.includes('addin')) return '.xlam';
  return (type.includes('template') ? '.xlt' : '.xls') + (type.includes('macroEnabled') ? 'm' : 'x');
}

function checkExtension(book: Book, path: string, source: SourceFile | undefined): void {
  const [wanted, given] = [findExtension(book), extname(path).toLowerCase()];
  if (given === '' || given === wanted || given === extname(source?.path ?? '').toLowerCase()) return;
  const reason = `the workbook stays an ${wanted.slice(1)}, which would not open as ${given}. End the name in ${wanted}.`;
  throw new EparseError('bad-option', reason, { file: path });
}

async function stage(book: Book, path: string, inputs: Inputs, basis?: Target): Promise<Target> {
  const file = await StagedFile.open(path, inputs);
  try {
    await book.parts.write((bytes) => file.write(bytes));
    return await file.commit(basis);
  } finally {
    await file.discard();
  }
}

export async function saveAs(book: Book, path: string, source: SourceFile | undefined): Promise<void> {
  checkExtension(book, path, source);
  await stage(book, path, new Inputs(source ? [source.path] : []));
}

/** Replaces the source, unless another program has changed it since it was read. */
export async function saveOver(book: Book, source: SourceFile): Promise<void> {
  const { path } = source;
  if (!source.target.stats?.isFile())
    throw new EparseError('write-failed', 'it is not a file that can be replaced. Save under a new name.', {
      file: path,
    });
  source.target = await stage(book, path, new Inputs(), source.target);
}

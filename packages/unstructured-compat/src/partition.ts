import {
  EparseError,
  extractTables,
  isWebAddress,
  loadSource,
  type ReadOptions,
  type Source,
  sourceName,
} from '@eparse/core/internal';
import type { Element } from './element';
import { elementsOf } from './elements-of';
import { readModifiedTime } from './file-metadata';
import { checkElementOptions, type ElementOptions, warningListener } from './options';

/** Give exactly one of `filename`, `file` and `url`. */
export interface PartitionOptions extends ElementOptions, ReadOptions {
  /** A local path. */
  filename?: string;
  /** Bytes, a Blob or a stream. */
  file?: Exclude<Source, string | URL>;
  /** An http(s) address. */
  url?: string | URL;
  /** The name in the metadata and the IDs, in place of the path or URL. Unstructured's word for `fileName`. */
  metadataFilename?: string;
}

function refuse(reason: string): never {
  throw new EparseError('bad-option', reason);
}

/** Each is held to its kind, so that a `filename` from a stranger fetches nothing and a `url` reads no local file. */
function chooseSource({ filename, file, url }: PartitionOptions): Source {
  const [source, ...others] = [filename, file, url].filter((given) => given != null);
  if (source === undefined || others.length > 0)
    refuse('give exactly one of filename, file and url. To name the bytes in file, use metadataFilename.');
  // An uploaded `File` has a name too, but that is no place to read from.
  const location = source instanceof Blob ? null : sourceName(source);
  if (source === url && !isWebAddress(location ?? ''))
    refuse('url must start with http:// or https://. Give a local path as filename.');
  if (source === filename && (location === null || isWebAddress(location)))
    refuse('filename must be a local path. Give bytes as file, and an http(s) address as url.');
  if (source === file && location !== null)
    refuse('file must be bytes, a Blob or a stream. Give a path as filename, and an http(s) address as url.');
  return source;
}

const OWN_OPTIONS = {
  ...{ filename: 0, file: 0, url: 0, metadataFilename: 0, maxCharacters: 0, lengthFunction: 0, onWarning: 0 },
  ...{ eparseMode: 0, eparseMaxRows: 0, eparseMaxCols: 0, eparseMaxNames: 0, includeHidden: 0 },
} satisfies Record<Exclude<keyof PartitionOptions, keyof ReadOptions>, 0>;

function pickReadOptions(options: PartitionOptions): ReadOptions {
  const read: ReadOptions = Object.fromEntries(Object.entries(options).filter(([name]) => !(name in OWN_OPTIONS)));
  return { ...read, formatted: read.formatted ?? options.eparseMode === 'markdown' };
}

/** `partition`, one element at a time. */
export async function eachElement(options: PartitionOptions): Promise<Iterable<Element>> {
  checkElementOptions(options);
  const source = chooseSource(options);
  const location = sourceName(source);
  const fileName = options.metadataFilename ?? options.fileName ?? location ?? (source as { name?: string }).name;
  const { bytes, modified, charset } = await loadSource(source, options).catch((error: unknown) => {
    if (!(error instanceof EparseError)) throw error;
    throw new EparseError(error.code, error.reason, { file: location ?? fileName, cause: error.cause });
  });
  const extraction = await extractTables(bytes, { encodingHint: charset, ...pickReadOptions(options), fileName });
  const warn = warningListener(options, extraction.file);
  for (const warning of extraction.warnings) warn(warning);
  return elementsOf(extraction, { ...options, lastModified: modified ?? readModifiedTime(location) });
}

/**
 * A spreadsheet of any format as Unstructured's elements: its titles, tables, notes and loose text, in reading order.
 * Rejects with an `EparseError` that names the file and the cause.
 *
 * @example
 * const elements = await partition({ filename: 'report.xlsx', eparseMode: 'markdown', maxCharacters: 2000 });
 */
export async function partition(options: PartitionOptions): Promise<Element[]> {
  return [...(await eachElement(options))];
}

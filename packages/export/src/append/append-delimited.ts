import type { StagedFile } from '@eparse/files';
import { DelimitedLines, type Encoder, type Warn } from '@eparse/serializer/internal';
import type { OutputOptions } from '../options';
import { type Rows, rowsOfRecords, rowsOfTable, writeLines } from '../rows';
import { Alignment } from './alignment';
import { readHeader, readLines, unguarded } from './delimited-header';
import { existingText, refusal } from './existing-file';
import { KnownSources } from './known-sources';
import { LinePadder } from './line-padder';

interface Continuation {
  alignment: Alignment;
  lines: DelimitedLines;
  sources: KnownSources;
}

async function readSources(file: StagedFile, header: string[], delimiter: string): Promise<KnownSources> {
  const sources = new KnownSources(header);
  if (!sources.areNamed) return sources;
  const add = (fields: string[]): void => sources.add((name) => unguarded(fields[header.indexOf(name)] ?? ''));
  let rest = '';
  for await (const piece of existingText(file)) rest = readLines(rest + piece, delimiter, add);
  readLines(`${rest}\n`, delimiter, add);
  return sources;
}

/** Copies the old file, widened by the columns that only the new rows have. */
async function copyOld(
  file: StagedFile,
  format: 'csv' | 'tsv',
  columns: readonly string[],
  { formulaGuard }: OutputOptions,
): Promise<Continuation> {
  const pieces = existingText(file);
  try {
    const first = ((await pieces.next()).value as string | undefined) ?? '';
    const { names, start, end, ...dialect } = readHeader(first, format);
    if (end === first.length && file.target.stats!.size > Buffer.byteLength(first))
      throw refusal(file, 'its first line is over 1 MB long. Check the path, or write a new file.');
    const lines = new DelimitedLines({ ...dialect, formulaGuard });
    if (start === end) {
      await file.write(first + lines.header(columns));
      return { alignment: new Alignment(columns, columns), lines, sources: new KnownSources([]) };
    }
    const alignment = new Alignment(
      names.map((name) => (columns.includes(name) ? name : unguarded(name))),
      columns,
    );
    const { added } = alignment;
    if (added.length === columns.length)
      throw refusal(file, 'its first line names none of the new columns. Check the path, or write a new file.');

    const { delimiter, lineEnd } = dialect;
    const padder = new LinePadder(delimiter, delimiter.repeat(added.length));
    await file.write(first.slice(0, end) + added.map((name) => delimiter + lines.field(name)).join(''));
    await file.write(padder.pad(first.slice(end) || lineEnd));
    for await (const piece of pieces) await file.write(padder.pad(piece));
    if (padder.isInQuotes) throw refusal(file, 'it ends inside a quoted field. Fix it, or write a new file.');
    if (!padder.isAtLineStart) await file.write(padder.pad(lineEnd));
    if (added.length > 0 && padder.width > names.length)
      throw refusal(file, 'it has lines with more fields than its header. Name those columns, or write a new file.');
    return { alignment, lines, sources: await readSources(file, names, delimiter) };
  } finally {
    await pieces.return(undefined);
  }
}

/** New lines take the old file's delimiter, line ends and decimal mark. */
export function appendDelimited(file: StagedFile, format: 'csv' | 'tsv', options: OutputOptions, warn: Warn): Encoder {
  let continuation: Continuation | undefined;
  async function add(rows: Rows): Promise<void> {
    const { alignment, lines, sources } = (continuation ??= await copyOld(file, format, rows.columns, options));
    alignment.warnOfDifferences(file.path, warn);
    await writeLines(
      alignment.arrange(sources.leaveOut(rows, file.path, warn)).batches,
      (row) => lines.row(row),
      (text) => file.write(text),
    );
  }
  return {
    oneTableFormat: format.toUpperCase(),
    table: (table) => add(rowsOfTable(table)),
    records: (batches, fields) => add(rowsOfRecords(batches, fields)),
    finish: () => Promise.resolve(),
  };
}

import type { Column, Value } from '@eparse/core';
import type { StagedFile } from '@eparse/files';
import { existingText, refusal } from './existing-file';
import { KnownSources } from './known-sources';

/** What a JSON Lines file holds: tables, each with its columns, or flat objects with the keys of the first. */
export interface ExistingLines {
  tables: Column[][];
  keys: string[] | undefined;
  sources: KnownSources;
}

function parsedLine(file: StagedFile, line: string): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(line.trim());
    if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as Record<string, unknown>;
  } catch {
    // Refused below, like any other line that is not an object.
  }
  const start = JSON.stringify(line.slice(0, 40));
  throw refusal(file, `the line that starts ${start} is not a whole JSON object. Fix it, or write a new file.`);
}

const isColumn = (column: unknown): column is Column => typeof (column as Column | null)?.name === 'string';

/** Copies the old file, and ends its last line. Of flat objects, only the first and the last are read, unless they name their sources. */
export async function copyLines(file: StagedFile): Promise<ExistingLines> {
  const found: ExistingLines = { tables: [], keys: undefined, sources: new KnownSources([]) };
  function read(line: string): void {
    const object = parsedLine(file, line);
    const { columns, rows } = object;
    if (Array.isArray(rows) && Array.isArray(columns) && columns.every(isColumn)) {
      found.tables.push(columns);
      addSources(
        columns.map(({ name }) => name),
        rows,
      );
    } else addSources((found.keys ??= Object.keys(object)), [object]);
  }
  function addSources(names: string[], rows: unknown[]): void {
    if (!found.sources.areNamed) found.sources = new KnownSources(names);
    if (!found.sources.areNamed) return;
    for (const row of rows as Record<string, Value>[])
      found.sources.add((name) => row[Array.isArray(row) ? names.indexOf(name) : name]);
  }

  let [rest, unread] = ['', ''];
  function take(line: string): void {
    if (line.trim() === '') return;
    if (found.keys && !found.sources.areNamed) unread = line;
    else read(line);
  }
  for await (const piece of existingText(file)) {
    await file.write(piece);
    const lines = piece.split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop()!;
    lines.forEach(take);
  }
  take(rest);
  if (unread !== '') read(unread);
  if (rest.trim() !== '') await file.write('\n');
  return found;
}

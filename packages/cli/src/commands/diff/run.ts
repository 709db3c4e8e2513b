import { type ReadResult, resultOf } from '@eparse/core';
import { readFiles } from '@eparse/crawler';
import { CHANGE_FIELDS, diffTables } from '@eparse/series/internal';
import type { Context } from '../../context';
import { find, listInputs } from '../../files/find';
import { toRunOptions } from '../../files/read-options';
import { UsageError } from '../../grammar/usage-error';
import { resolveDestination } from '../../output/destination';
import { writing } from '../../output/write';
import { counted } from '../../terminal/wording';
import type { DiffSettings } from './options';
import { summarize, SUMMARY_FIELDS } from './summary';

export async function run(settings: DiffSettings, context: Context): Promise<void> {
  const { terminal, signal } = context;
  const paths = [...(settings.file ?? []), ...settings.operands];
  if (paths.length !== 2) throw new UsageError('diff compares two files. Name the old one, then the new one.');
  const destination = await resolveDestination(settings, 'stdout:///', context);
  if (destination.kind === 'database') throw new UsageError('changes cannot go into a database. Give a file as -o.');

  const editions: ReadResult[] = [];
  const inputs: string[] = [];
  for (const path of paths) {
    const { files, folders } = await find({ ...settings, file: [], operands: [path] }, destination, context);
    if (folders.length > 0 || files.length > 1)
      throw new UsageError(`${path} is not one file. For a folder of editions, use "eparse series".`);
    inputs.push(...listInputs(files));
    for await (const outcome of readFiles(files, toRunOptions(settings, context))) {
      if ('error' in outcome) throw outcome.error;
      editions.push(resultOf(outcome.extraction));
      for (const warning of editions.at(-1)!.warnings) terminal.warn(warning, outcome.file.name);
    }
  }
  const [before, now] = editions;
  if (!before || !now || signal.aborted) return;
  if (settings.table !== undefined && before.tables.length + now.tables.length === 0)
    throw new UsageError(
      `no table matches ${JSON.stringify(settings.table)}. List the tables with "eparse scan --tables -vv".`,
    );

  const changes = diffTables(before.tables, now.tables, {
    oldLooseText: before.looseText,
    newLooseText: now.looseText,
  });
  const isText = 'format' in destination && destination.format === 'text';
  await writing(destination, settings, inputs, context, async (writer) => {
    if (!isText) await writer.writeRecords(changes, CHANGE_FIELDS);
    else if (changes.length > 0) await writer.writeRecords(summarize(changes), SUMMARY_FIELDS);
  });
  terminal.remark(changes.length > 0 ? counted(changes.length, 'change') : 'no changes');
  if (settings.exitCode && changes.length > 0) terminal.errors++;
}

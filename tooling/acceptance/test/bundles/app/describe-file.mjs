// The one program that runs under Node and in every bundle.
import { EparseError, readTables } from '@eparse/core';
import { cellRecords, openWriter, tableToCsv, tableToHtml, tableToMarkdown } from '@eparse/serializer';

async function toTerminalText(table) {
  let text = '';
  const writer = openWriter({ write: (piece, done) => ((text += piece), done()) }, 'text');
  await writer.writeTable(table);
  await writer.finish();
  return text;
}

async function describeTable(table) {
  // Only Node knows a file's place on the disk.
  const records = [...cellRecords(table)].slice(0, 200).map((record) => ({ ...record, f_path: null }));
  const texts = [tableToCsv(table), tableToHtml(table), tableToMarkdown(table), await toTerminalText(table)];
  return { table, records, texts };
}

/** All that the three packages say about a source, as JSON. */
export async function describeFile(source, options, withFacts = options?.facts) {
  try {
    const { tables, looseText, warnings } = await readTables(source, options);
    const facts = withFacts ? tables.flatMap((table) => table.facts()) : undefined;
    return JSON.stringify({ tables: await Promise.all(tables.map(describeTable)), facts, looseText, warnings });
  } catch (error) {
    if (!(error instanceof EparseError)) throw error;
    return JSON.stringify({ code: error.code, message: error.message });
  }
}

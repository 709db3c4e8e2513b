import { openWriter } from '../src';

/** All that a writer puts on its stream. */
export async function written(format, fill, options = {}) {
  let text = '';
  const stream = {
    write(piece, done) {
      text += piece;
      done();
    },
  };
  const writer = openWriter(stream, format, options);
  await fill(writer);
  await writer.finish();
  return text;
}

export const tablesAs = (format, tables, options) =>
  written(
    format,
    async (writer) => {
      for (const table of tables) await writer.writeTable(table);
    },
    options,
  );

export const recordsAs = (format, records, options) =>
  written(format, (writer) => writer.writeRecords(records), options);

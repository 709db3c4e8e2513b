// `node program.js NAME PATH` runs a peer or a probe. Each loads only its own library.
import { createReadStream, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { finished } from 'node:stream/promises';
import { createInflateRaw } from 'node:zlib';
import { LIBRARY_PROGRAMS } from './libraries';

/** ExcelJS's streaming reader, visiting every cell. */
async function exceljs(path: string): Promise<number> {
  const { stream } = await import('exceljs');
  let cells = 0;
  for await (const sheet of new stream.xlsx.WorkbookReader(createReadStream(path), {
    sharedStrings: 'cache',
    styles: 'cache',
  })) {
    for await (const row of sheet) row.eachCell((cell) => (cells += Number(cell.value !== null)));
  }
  return cells;
}

/** SheetJS reading each file of a folder, in dense mode. */
async function sheetjs(folder: string): Promise<number> {
  const { read } = await import('@e965/xlsx');
  console.error = () => {};
  return readdirSync(folder).reduce(
    (sheets, name) => sheets + read(readFileSync(join(folder, name)), { dense: true }).SheetNames.length,
    0,
  );
}

/** The floor: inflating every part and looking at none of it. */
async function inflate(path: string): Promise<number> {
  const { readDirectory } = await import('../../../../packages/workbook/src/zip/directory');
  const zip = readFileSync(path);
  let bytes = 0;
  for (const { headerOffset, packedSize } of readDirectory(zip)) {
    const start = headerOffset + 30 + zip.readUInt16LE(headerOffset + 26) + zip.readUInt16LE(headerOffset + 28);
    const part = createInflateRaw({ chunkSize: 1 << 20 }).end(zip.subarray(start, start + packedSize));
    await finished(part.on('data', (chunk: Buffer) => (bytes += chunk.length)));
  }
  return bytes;
}

/** Times reading and detection apart, which cannot be seen from outside the process. */
async function steps(path: string): Promise<string> {
  const { readWorkbook } = await import('@eparse/workbook');
  const { applyRule } = await import('@eparse/core/internal');
  const started = performance.now();
  const { sheets } = await readWorkbook(readFileSync(path));
  const read = performance.now();
  const tables = sheets.flatMap((sheet) => applyRule(sheet, undefined).tables).length;
  return JSON.stringify({ reading: (read - started) / 1000, detection: (performance.now() - read) / 1000, tables });
}

/** The same for a folder, on the third pass, when the compiler has done its work. */
async function warmSteps(folder: string): Promise<string> {
  const { readWorkbook } = await import('@eparse/workbook');
  const { applyRule } = await import('@eparse/core/internal');
  const files = readdirSync(folder).map((name) => readFileSync(join(folder, name)));
  let [reading, detection] = [0, 0];
  for (let pass = 0; pass < 3; pass++) {
    [reading, detection] = [0, 0];
    for (const bytes of files) {
      const started = performance.now();
      const { sheets } = await readWorkbook(bytes);
      const read = performance.now();
      for (const sheet of sheets) applyRule(sheet, undefined);
      reading += (read - started) / 1000;
      detection += (performance.now() - read) / 1000;
    }
  }
  return JSON.stringify({ reading, detection });
}

/** Times the reader, and the calculator with its loading where the file needs it. */
async function calculation(path: string): Promise<string> {
  const { lacksResults, readWorkbook } = await import('@eparse/workbook/internal');
  const bytes = readFileSync(path);
  const started = performance.now();
  let workbook = await readWorkbook(bytes);
  if (lacksResults(workbook)) workbook = await (await import('@eparse/calculate')).calculate(workbook, bytes);
  return JSON.stringify({
    seconds: (performance.now() - started) / 1000,
    cells: workbook.sheets[0]!.grid.kinds.length,
  });
}

/** Times a process's first search, which pays for all that is set up on first use. */
async function firstSearch(target: string): Promise<number> {
  const { adapter } = await (target.includes('://') ? import('@eparse/db-postgres') : import('@eparse/db-sqlite'));
  const store = await adapter.open(target, { readOnly: true });
  const started = performance.now();
  await store.search('How many women were unemployed in September 2015?')[Symbol.asyncIterator]().next();
  const seconds = (performance.now() - started) / 1000;
  await store.close();
  return seconds;
}

const PROGRAMS = { calculation, firstSearch, exceljs, sheetjs, inflate, steps, warmSteps, ...LIBRARY_PROGRAMS };
const [name, path] = process.argv.slice(2) as [keyof typeof PROGRAMS, string];
void PROGRAMS[name](path).then(console.log);

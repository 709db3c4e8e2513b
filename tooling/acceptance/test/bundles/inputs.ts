import * as XLSX from '@e965/xlsx';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { fixturePath, temporaryFolder } from '@eparse/testing';
import officeCrypto from 'officecrypto-tool';
import { run } from '../workspace';

export const APP = join(__dirname, 'app');
const PASSWORD = 'sésame';
const ROWS = [
  ['Part', 'Count', 'Share'],
  ['Écrou', 40, { t: 'n', v: 0.075, z: '0.0%' }],
  ['Bolt', 2.5, { t: 'n', v: 0.5, z: '0.0%', f: 'C2*2' }],
];

function write(bookType, rows = ROWS) {
  const workbook = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet(structuredClone(rows)), 'Data');
  return XLSX.write(workbook, { type: 'buffer', bookType, compression: true });
}

/** The formats, ciphers and encodings of which there is no fixture. */
function generatedFiles() {
  // Its sheet is too large to be inflated in one piece.
  const longRows = [['Part', 'Note'], ...Array.from({ length: 400 }, (_, row) => [row, `漢 ${row} `.repeat(400)])];
  return {
    'parts.xlsb': write('xlsb'),
    'parts.fods': write('fods'),
    'excel-95.xls': write('biff5'),
    'utf-16.txt': write('txt'),
    'long.xlsx': write('xlsx', longRows),
    'parts.csv.gz': gzipSync(write('csv')),
    'standard.xlsx': officeCrypto.encrypt(write('xlsx'), { password: PASSWORD, type: 'standard' }),
    'agile.xlsx': officeCrypto.encrypt(write('xlsx'), { password: PASSWORD }),
    'shift-jis.csv': Buffer.from('96bc914f2c90940a938c8b9e2c310a91e58de32c320a82d082e782aa82c82c330a', 'hex'),
    'page.mht':
      'MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary="b"\r\n\r\n--b\r\nContent-Type: text/html; charset=utf-8\r\n' +
      `Content-Transfer-Encoding: base64\r\n\r\n${write('html').toString('base64')}\r\n--b--\r\n`,
  };
}

function listFixtures(...folder) {
  const names = readdirSync(fixturePath(...folder)).filter((name) => /\.(?!md$|jsonl$)\w+$/.test(name));
  return names.map((name) => fixturePath(...folder, name));
}

const passwordFor = (path) => (path.endsWith('password-argon2.ods') ? 'secret' : PASSWORD);

/** Files of every format with their options, and a function that runs a program like app/command.mjs on them. */
export function prepareInputs() {
  const folder = temporaryFolder();
  const generated = Object.entries(generatedFiles()).map(([name, content]) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  });
  const fixtures = ['cases/files', 'cases/values', 'formats', 'samples'].flatMap((name) => listFixtures(name));
  const inputs = [...generated, ...fixtures].map((path) => ({ path, options: { password: passwordFor(path) } }));
  // These options load libraries of their own.
  for (const path of [fixturePath('samples/loan.xlsx'), fixturePath('formats/features.ods'), generated[0]])
    inputs.push({ path, options: { formatted: true, annotations: true } });
  inputs.push({ path: fixturePath('samples/depots.xlsx'), options: { facts: true } });

  const list = join(folder, 'inputs.json');
  writeFileSync(list, JSON.stringify(inputs));
  const describeWith = async (program) =>
    (await run(folder, process.execPath, [program, list]))
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
  return { inputs, describeWith };
}

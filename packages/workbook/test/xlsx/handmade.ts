// Writes workbooks part by part, for the spellings and faults that no writing library produces.
import { crc32, deflateRawSync } from 'node:zlib';
import { findCell, readWorkbook, valueOf } from '../../src';

function littleEndian(...fields) {
  return Buffer.concat(fields.map(([width, value]) => Buffer.from(BigUint64Array.of(BigInt(value)).buffer, 0, width)));
}

/** `declared` overrides the sizes that the directory states. */
export function zipOf(parts, { zip64 = false, stored = false, declared = {} } = {}) {
  const [body, directory] = [[], []];
  let offset = 0;
  for (const [path, content] of Object.entries(parts)) {
    const [name, plain] = [Buffer.from(path), Buffer.from(content)];
    const packed = stored ? plain : deflateRawSync(plain);
    const size = declared[path] ?? plain.length;
    const short = (value) => [4, zip64 ? 0xffffffff : value];
    const extra = zip64 ? littleEndian([2, 1], [2, 24], [8, size], [8, packed.length], [8, offset]) : Buffer.alloc(0);
    const common = littleEndian(
      [2, 45],
      [2, 0],
      [2, stored ? 0 : 8],
      [4, 0],
      [4, crc32(plain)],
      short(packed.length),
      short(size),
      [2, name.length],
      [2, extra.length],
    );
    directory.push(
      littleEndian([4, 0x02014b50], [2, 45]),
      common,
      littleEndian([6, 0], [4, 0], short(offset)),
      name,
      extra,
    );
    body.push(littleEndian([4, 0x04034b50]), common, name, extra, packed);
    offset += 30 + name.length + extra.length + packed.length;
  }
  const [index, count] = [Buffer.concat(directory), Object.keys(parts).length];
  const end64 = littleEndian(
    [4, 0x06064b50],
    [8, 44],
    [4, 45],
    [8, 0],
    [8, count],
    [8, count],
    [8, index.length],
    [8, offset],
  );
  const locator = littleEndian([4, 0x07064b50], [4, 0], [8, offset + index.length], [4, 1]);
  const end = littleEndian(
    [4, 0x06054b50],
    [4, 0],
    [2, count],
    [2, count],
    [4, index.length],
    [4, zip64 ? 0xffffffff : offset],
    [2, 0],
  );
  return Buffer.concat([...body, index, ...(zip64 ? [end64, locator] : []), end]);
}

export const relationships = (...list) =>
  `<Relationships>${list.map(([type, target], index) => `<Relationship Id="r${index}" Type="http://purl.oclc.org/ooxml/officeDocument/relationships/${type}" Target="${target}"/>`).join('')}</Relationships>`;

export const sheetXml = (rows, after = '') => `<worksheet><sheetData>${rows}</sheetData>${after}</worksheet>`;

/** The parts of a workbook with the sheets S0, S1 and so on. */
export function partsOf(...sheets) {
  return {
    '_rels/.rels': relationships(['officeDocument', 'xl/workbook.xml']),
    'xl/workbook.xml': `<workbook><sheets>${sheets.map((_, index) => `<sheet name="S${index}" r:id="r${index}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships(...sheets.map((_, index) => ['worksheet', `s${index}.xml`])),
    ...Object.fromEntries(sheets.map((xml, index) => [`xl/s${index}.xml`, xml])),
  };
}

/** A grid's values from A1 on. */
export function valuesOf(grid) {
  const { bottom, right } = grid.bounds ?? { bottom: -1 };
  return Array.from({ length: bottom + 1 }, (_, row) =>
    Array.from({ length: right + 1 }, (_, column) => valueOf(grid, findCell(grid, row, column))),
  );
}

export const firstSheetOf = async (bytes, options) => valuesOf((await readWorkbook(bytes, options)).sheets[0].grid);

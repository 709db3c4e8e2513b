import type { Table } from '@eparse/core';
import { markdownLine, markdownText } from '@eparse/serializer/internal';
import { oneLine, sectionLines } from './table-lines';

/** A row for each level of the headers. A header over several columns stands only in the first. */
function headerRows({ columns }: Table): string[][] {
  const depth = columns.reduce((deepest, { path }) => Math.max(deepest, path.length), 1);
  return Array.from({ length: depth }, (_, level) =>
    columns.map(({ path }, column) => {
      const leftPath = columns[column - 1]?.path ?? [];
      const continuesLeft = path.slice(0, level + 1).every((header, index) => header === leftPath[index]);
      return continuesLeft ? '' : (path[level] ?? '');
    }),
  );
}

/** The units of these rows that no header spells out, since a number format or a note may be all that gave them. */
function unitLines(table: Table): string[] {
  const rowUnits = table.data.rows.units.slice(table.headerRows);
  const units = new Set([...rowUnits, ...(rowUnits.length > 0 && rowUnits.every(Boolean) ? [] : [table.unit])]);
  const ofColumns = table.columns.filter(
    ({ name, unit }) => unit !== null && unit !== table.unit && !name.includes(unit),
  );
  const all = [...units, ...ofColumns.map(({ name, unit }) => `${unit} (${name})`)].filter(Boolean);
  return all.length > 0 ? [`Unit: ${all.join('; ')}`] : [];
}

function bodyLines(table: Table): string[] {
  const reader = table.reader();
  const lines: string[] = [];
  for (let row = table.headerRows; row < table.height; row++) {
    const cells = reader.read(row).values().map(oneLine);
    if (cells.some(Boolean)) lines.push(markdownLine(cells));
  }
  return lines;
}

/** A table, or a chunk of one, that makes sense alone: its title, fields, unit and section, then its rows. */
export function markdownTable(table: Table): string {
  const title = oneLine(table.title);
  const fields = Object.entries(table.fields).map(([label, value]) => `${label}: ${oneLine(value)}`);
  // A note such as `Unit: tonnes` is a field too.
  const context = new Set([
    ...(table.name.includes(title) ? [] : [title]),
    ...fields,
    ...unitLines(table),
    ...sectionLines(table),
  ]);
  const [head, ...lowerHeads] = headerRows(table).map(markdownLine);
  const rule = `|${' --- |'.repeat(table.width)}`;
  const heading = `## ${markdownText(table.name)}`;
  return [heading, ...[...context].map(markdownText), '', head, rule, ...lowerHeads, ...bodyLines(table)].join('\n');
}

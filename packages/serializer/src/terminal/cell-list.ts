import type { Value } from '@eparse/core';
import { ColumnLayout, type Fit } from './column-layout';
import { printable } from './printable';
import { paragraph } from './wrap';

type CellFields = Partial<Record<string, Value>>;

/** A database in Python eparse's layout has no paths. */
const COLUMNS: Record<string, (record: CellFields) => Value | undefined> = {
  value: ({ value }) => value,
  unit: ({ unit }) => unit,
  r_path: ({ r_path, r_header }) => r_path ?? r_header,
  c_path: ({ c_path, c_header }) => c_path ?? c_header,
  excel_RC: ({ excel_RC }) => excel_RC,
};

function heading({ title, name, f_name, sheet }: CellFields, width: number | undefined): string {
  const place = [f_name, sheet].filter(Boolean).join(', ');
  return paragraph(printable(`${title ?? name ?? ''}  (${place})`.trim()), width);
}

/**
 * Cell records for a person: the title, file and sheet once above their cells, which leaves the line to the paths.
 * `gap` stands between the first records and the last.
 */
export function cellList(first: object[], gap: string, last: object[], fit: Fit): string {
  const records = [...first, ...last] as CellFields[];
  const columns = Object.entries(COLUMNS).filter(([name]) => name !== 'unit' || records.some(({ unit }) => unit));
  const rows = records.map((record) => columns.map(([, read]) => read(record) ?? null));
  const layout = new ColumnLayout(
    columns.map(([name]) => [name]),
    fit,
  );
  for (const values of rows) layout.measure(values);
  layout.fit();

  let lastHeading = '';
  const lines = records.map((record, index) => {
    const ownHeading = heading(record, fit.width);
    const above = ownHeading === lastHeading ? '' : `${index > 0 ? '\n' : ''}${ownHeading}`;
    lastHeading = ownHeading;
    return (index === first.length ? gap : '') + above + layout.line(rows[index]!);
  });
  return layout.headLines() + lines.join('');
}

import { readdirSync } from 'node:fs';
import { fixturePath } from './folders';

/** Paths of workbooks that between them have every common layout and every kind of cell. */
export function caseWorkbooks(): string[] {
  const layouts = readdirSync(fixturePath('cases/layouts')).filter((name) => name.endsWith('.xlsx'));
  const files = ['dates-and-times.xlsx', 'escapes.xlsx', 'formula-results.xlsx', 'text-stays-text.xlsx'];
  return [
    ...layouts.map((name) => fixturePath('cases/layouts', name)),
    ...files.map((name) => fixturePath('cases/files', name)),
  ];
}

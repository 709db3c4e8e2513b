import type { EditableSheet } from '../corrections/editable-sheet';
import { files } from './report';

/** What is on show, as indexes. It lives in the address, so that links, reloading and going back all work. */
export interface Route {
  file: number;
  sheet: number;
  table?: number;
}

export const linkTo = ({ file, sheet, table }: Route): string =>
  `#${[file, sheet, ...(table === undefined ? [] : [table])].map((index) => index + 1).join('.')}`;

export const sheetAt = ({ file, sheet }: Route): EditableSheet | undefined => files[file]?.sheets[sheet];

/** Undefined for a sheet whose file has been closed. */
export function routeTo(shown: EditableSheet, table?: number): Route | undefined {
  const file = files.findIndex(({ sheets }) => sheets.includes(shown));
  return file < 0 ? undefined : { file, sheet: files[file]!.sheets.indexOf(shown), table };
}

/** The file's first sheet that has a table, if any has. */
export function routeToFile(file: number): Route {
  const sheet = files[file]?.sheets.findIndex(({ plans }) => plans.length > 0) ?? 0;
  return { file, sheet: Math.max(0, sheet) };
}

export function currentRoute(): Route {
  const [file = -1, sheet = -1, table = -1] = location.hash
    .slice(1)
    .split('.')
    .map((number) => Number(number) - 1);
  const shown = sheetAt({ file, sheet });
  if (!shown) return routeToFile(files[file] ? file : 0);
  return shown.plans[table] ? { file, sheet, table } : { file, sheet };
}

let listener: (route: Route) => void;

export function followRoute(show: (route: Route) => void): void {
  listener = show;
  addEventListener('hashchange', () => show(currentRoute()));
  show(currentRoute());
}

/** Shows the route at once, without waiting for the browser's event, so that the caller can move the focus there. */
export function goTo(route: Route): void {
  location.hash = linkTo(route);
  listener(currentRoute());
}

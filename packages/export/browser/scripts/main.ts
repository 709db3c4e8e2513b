import { part } from './dom';
import { markInList, startList } from './list/list';
import { failures, files, tableCount } from './report';
import { followRoute, goTo, linkTo, type Route } from './route';
import { focusSheet, selectInSheet, showSheet } from './sheet';
import { showTable } from './table-panel';
import { counted } from './words';

let shown: Route | undefined;

function show(route: Route): void {
  if (shown && linkTo(shown) === linkTo(route)) return;
  if (shown?.file !== route.file || shown.sheet !== route.sheet) showSheet(route);
  shown = route;
  showTable(route, closeTable);
  selectInSheet(route.table);
  markInList(route);
}

function closeTable(): void {
  if (shown?.table === undefined) return;
  const hadFocus = part('table').contains(document.activeElement);
  goTo({ file: shown.file, sheet: shown.sheet });
  if (hadFocus) focusSheet();
}

function showTotals(): void {
  const sheets = files.reduce((sum, file) => sum + file.sheets.length, 0);
  const tables = files.reduce((sum, file) => sum + tableCount(file), 0);
  const totals = [counted(files.length, 'file'), counted(sheets, 'sheet'), counted(tables, 'table')];
  if (failures.length > 0) totals.push(`${failures.length.toLocaleString('en')} failed`);
  part('totals').textContent = totals.join(' · ');
}

/** The page follows the system until the button is pressed. */
function startTheme(): void {
  const [button, system, { dataset }] = [
    part('theme'),
    matchMedia('(prefers-color-scheme: dark)'),
    document.documentElement,
  ];
  const isDark = (): boolean => (dataset.theme ? dataset.theme === 'dark' : system.matches);
  const update = (): void => button.setAttribute('aria-pressed', String(isDark()));
  button.addEventListener('click', () => {
    dataset.theme = isDark() ? 'light' : 'dark';
    update();
  });
  system.addEventListener('change', update);
  update();
}

function onShortcut(event: KeyboardEvent): void {
  if (event.target === part('search')) return;
  if (event.key === 'Escape') closeTable();
  if (event.key !== '/' || event.metaKey) return;
  event.preventDefault();
  (part('search') as HTMLInputElement).select();
  part('search').focus();
}

showTotals();
startTheme();
startList();
followRoute(show);
part('skip').addEventListener('click', focusSheet);
addEventListener('keydown', onShortcut);

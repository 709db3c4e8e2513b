// The open table's clean form, its command and its downloads.
import type { EditableSheet, View } from '../../corrections/editable-sheet';
import { nameDownloads, SHAPE_SUFFIXES } from '../../downloads/file-names';
import type { NamedTable } from '../../downloads/write';
import { runJob } from '../../jobs/run-job';
import { commandForView } from '../../../src/model/command';
import type { Shape, TableModel } from '../../../src/model/types';
import { checkedValue, element, fill, input, onChange, onClick, part, span } from '../dom';
import { explain, notify, notifyOf } from '../notice';
import { allSheets, isText } from '../report';
import { currentRoute, sheetAt } from '../route';
import { copyButton, download } from '../save';
import { counted } from '../words';
import { captionList, cleanTable } from './clean-table';

/** Ends the work on a form that is no longer wanted. */
let shaping = new AbortController();

/** A text file shows its fields as they were written, and the page has only their values. A fact is always a number. */
const canFormat = ({ file }: EditableSheet, shape: Shape): boolean => shape !== 'facts' && !isText(file);

function viewOf(sheet: EditableSheet): View {
  const shape = checkedValue('shapes') as Shape;
  return { shape, formatted: input('formatted').checked && canFormat(sheet, shape) };
}

function showCommand({ command, isByRule }: TableModel, sheet: EditableSheet, { shape, formatted }: View): void {
  // Each option is a block, so that a long command breaks between options.
  const options = commandForView(command, shape, formatted).split(/(?<= )(?=--)/);
  const code = element('code', {}, ...options.map((option) => span('', option)));
  fill(part('command'), [
    isByRule && sheet.isCorrected && span('muted', 'Once the rules are saved:'),
    code,
    copyButton(code),
  ]);
}

const caution = (text: string): HTMLElement => element('p', { className: 'doubt' }, text);

export async function showForm(): Promise<void> {
  shaping.abort();
  const { signal } = (shaping = new AbortController());
  const route = currentRoute();
  const [sheet, index] = [sheetAt(route), route.table];
  if (!sheet || index === undefined) return;
  const [table, view] = [sheet.tables[index]!, viewOf(sheet)];
  const canDownload = sheet.held.coverage.isComplete;
  showCommand(table, sheet, view);
  input('formatted').disabled = !canFormat(sheet, view.shape);
  input('download').disabled = !canDownload;
  part('download').title = canDownload ? '' : 'The page holds only a part of this sheet. Run the command instead.';
  part('form-size').textContent = '';
  part('clean').ariaBusy = 'true';
  try {
    const { form, isExact } = await sheet.cleanForm(index, view, signal);
    if (signal.aborted) return;
    const columnCount = form.columns.reduce((sum, column) => sum + ('skipped' in column ? column.skipped : 1), 0);
    if (isExact) part('form-size').textContent = `${counted(form.rowCount, 'row')} × ${counted(columnCount, 'column')}`;
    fill(part('clean'), [
      !isExact && caution('From only the cells that are drawn in the sheet. The command and the rules read them all.'),
      cleanTable(form),
      captionList(table),
    ]);
  } catch (error) {
    if (signal.aborted) return;
    fill(part('clean'), [caution(explain(error))]);
  }
  part('clean').ariaBusy = 'false';
}

export function nextShape(): void {
  const choices = [...part('shapes').querySelectorAll('input')];
  choices[(choices.findIndex(({ checked }) => checked) + 1) % choices.length]!.checked = true;
  void showForm();
}

async function downloadTable(): Promise<void> {
  const [route, sheets] = [currentRoute(), allSheets()];
  const sheet = sheetAt(route)!;
  const { shape, formatted } = viewOf(sheet);
  const fileName = nameDownloads(sheets, shape)[sheets.indexOf(sheet)]![route.table!]!;
  const table = await sheet.tableAt(route.table!, formatted);
  const options = { label: `Writing ${fileName}`, cells: sheet.held.cellCount };
  download(fileName, await runJob('csv', { table, shape }, options));
}

/** Every table of every file, in the form that is on show. */
async function downloadAll(): Promise<void> {
  const sheets = allSheets();
  const shape = checkedValue('shapes') as Shape;
  const names = nameDownloads(sheets, shape);
  const tables: NamedTable[] = [];
  let cells = 0;
  for (const [place, sheet] of sheets.entries()) {
    if (!sheet.held.coverage.isComplete) continue;
    cells += sheet.held.cellCount;
    for (const [index, fileName] of names[place]!.entries())
      tables.push({ fileName, table: await sheet.tableAt(index, viewOf(sheet).formatted) });
  }
  const zipName = `tables${SHAPE_SUFFIXES[shape]}.zip`;
  if (tables.length > 0)
    download(zipName, await runJob('zip', { tables, shape }, { label: `Writing ${zipName}`, cells }));
  const leftOut = names.flat().length - tables.length;
  if (leftOut > 0)
    notify(
      `Left out ${counted(leftOut, 'table')} of sheets that the page holds only in part. Run the command for those.`,
    );
}

export function startFormView(): void {
  onChange('shapes', showForm);
  onChange('formatted', showForm);
  onClick('download', () => void downloadTable().catch(notifyOf));
  onClick('download-all', () => void downloadAll().catch(notifyOf));
}

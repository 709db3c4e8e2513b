// What the drop page uses of the viewer: it adds the files that it has parsed, and the person may close them.
import type { Extraction, ReadOptions, Rule } from '@eparse/core';
import { fileModel, pageSettings } from '../../src/model/file-model';
import type { FailureModel, RulesFile } from '../../src/model/types';
import { dropHistoryOf } from './corrections';
import { part } from './dom';
import { doubtfulTables } from './doubts';
import { revealFailures } from './list/list';
import { clearNotice, notify } from './notice';
import { type Failure, failures, type FileActions, files, type OpenFile, openFile } from './report';
import { currentRoute, type Route, routeTo, routeToFile, sheetAt } from './route';
import { restoreCorrections } from './storage';
import { showChange, showFiles } from './viewer';

export { type Background, isCancelled, useBackground } from '../jobs/run-job';
export { button, element, fill, input, onClick, part } from './dom';
export { READ_OPTION_LABELS } from './messages';
export { explain, notify } from './notice';
export { files } from './report';
export { download } from './save';
export { startViewer } from './viewer';

interface DroppedFile extends Pick<FileActions, 'readAgain'> {
  /** Whether the file goes on show, at its first doubt or table. */
  open: boolean;
  /** The options that it was read with. */
  read: ReadOptions;
  /** The rules that fit it, and the file that they came from. */
  rules?: Rule[];
  rulesFile?: RulesFile;
}

function firstRouteIn(file: number): Route {
  const start = routeToFile(file);
  const doubted = doubtfulTables().find(({ route }) => route.file === file)?.route;
  return doubted ?? (sheetAt(start)?.plans.length ? { ...start, table: 0 } : start);
}

function closeFile(file: OpenFile): void {
  const route = currentRoute();
  const shown = sheetAt(route);
  const index = files.indexOf(file);
  files.splice(index, 1);
  dropHistoryOf(file.sheets);
  showChange((shown && routeTo(shown, route.table)) ?? firstRouteIn(Math.max(0, Math.min(index, files.length - 1))));
}

/** Takes a file off the list of those that failed. */
export function forgetFailure(path: string): void {
  const index = failures.findIndex((failure) => failure.path === path);
  if (index >= 0) {
    failures.splice(index, 1);
    clearNotice();
  }
  showFiles();
}

/** Adds a file. It takes the place of one with the same name and size, which is the same file read again. */
export async function showExtraction(extraction: Extraction, dropped: DroppedFile): Promise<void> {
  const { open, read, rules, rulesFile, readAgain } = dropped;
  const settings = pageSettings(read);
  const model = { ...fileModel(extraction, { settings, rules, withCells: false }), rulesFile };
  const file = { ...openFile(model, settings, extraction.sheets), readAgain, close: (): void => closeFile(file) };
  await restoreCorrections(file.sheets);

  const same = files.findIndex(({ path, bytes }) => path === file.path && bytes === file.bytes);
  const index = same < 0 ? files.length : same;
  dropHistoryOf(files[index]?.sheets ?? []);
  files[index] = file;
  forgetFailure(file.path);
  // Drawing the panel again would wipe what is being typed in it.
  const field = part('table').querySelector<HTMLInputElement>('input:read-write:focus');
  const isTyping = field !== null && field.value !== field.defaultValue;
  if (currentRoute().file === index || (open && !isTyping)) showChange(firstRouteIn(index));
}

export function showFailure(failure: FailureModel & Pick<Failure, 'readAgain'>): void {
  forgetFailure(failure.path);
  failures.unshift({ ...failure, close: () => forgetFailure(failure.path) });
  if (files.length === 0) showChange(currentRoute());
  else showFiles();
  revealFailures();
  notify(`${failure.path} could not be read. The list gives the cause.`);
}

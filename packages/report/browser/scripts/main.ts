// The script of a report that `renderReport` wrote: its files come from the page's own data blocks.
import type { FailureModel, FileModel, PageSettings } from '../../src/model/types';
import { failures, files, openFile } from './report';
import { startViewer } from './viewer';

const readBlocks = <Model>(kind: string): Model[] =>
  Array.from(document.querySelectorAll(`script.${kind}-data`), (block) => JSON.parse(block.textContent) as Model);

const [settings] = readBlocks<PageSettings>('settings');
for (const file of readBlocks<FileModel>('file')) files.push(openFile(file, settings!));
for (const failure of readBlocks<FailureModel>('failure')) failures.push(failure);
void startViewer();

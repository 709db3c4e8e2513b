import { files, input, onClick, part, startViewer, useBackground } from '@eparse/report/viewer';
import { addFiles, startAddingFiles } from './add-files';
import { runInWorker } from './background';
import { startSeriesDialog } from './series-dialog';

useBackground(runInWorker);
startAddingFiles(startViewer({ isDropPage: true }));
startSeriesDialog();

const chooser = input('files');
chooser.addEventListener('change', () => {
  addFiles([...chooser.files!]);
  // Otherwise the same file cannot be chosen twice.
  chooser.value = '';
});
part('totals').before(part('add-files'));
for (const id of ['choose-files', 'add-files']) onClick(id, () => chooser.click());

// A page cannot open the files again by itself.
addEventListener('beforeunload', (event) => {
  if (files.length > 0) event.preventDefault();
});
addEventListener('dragover', (event) => {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  document.body.classList.add('is-drop-target');
});
addEventListener('dragleave', () => document.body.classList.remove('is-drop-target'));
addEventListener('drop', (event) => {
  event.preventDefault();
  document.body.classList.remove('is-drop-target');
  addFiles([...(event.dataTransfer?.files ?? [])]);
});

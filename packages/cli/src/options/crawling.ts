import { amount, text, texts, toggle, wholeNumber } from '../grammar/option';

export const FOLDER_OPTIONS = {
  include: texts('GLOB', "A folder's files to read, instead of those with a spreadsheet's extension"),
  exclude: texts('GLOB', "A folder's files to pass over"),
  archives: toggle('Open the .zip and .gz files in folders too'),
};

export const THREAD_OPTIONS = {
  jobs: wholeNumber(1, 'Files to read at once; by default up to one for each core'),
  fileTimeoutSeconds: amount('Seconds that one file may take'),
  fileMemoryMb: amount('Megabytes of memory that one file may take'),
};

export const SAVE_OPTIONS = {
  into: text('NAME', 'Also put the rows into an ordinary SQL table of this name, with typed columns'),
  force: toggle('Parse files again even if they have not changed'),
  replaceMigrated: toggle('Replace the records migrated from Python eparse under the same file name'),
};

export const CRAWLING_GROUP = { 'Folders and threads': { ...FOLDER_OPTIONS, ...THREAD_OPTIONS } };

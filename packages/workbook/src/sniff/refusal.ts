import { EparseError } from '../errors';

/** What a file is, and the step that would make it readable. */
export type ForeignKind = readonly [description: string, nextStep: string];

export const COPY_TABLES = 'Copy its tables into a spreadsheet first.';
export const UNPACK = 'Unpack it, and read the spreadsheets inside.';
export const EXPORT = 'Export its data as xlsx or CSV.';
export const CHECK_NAME = 'Check that it is the file you meant.';

export const EMAIL: ForeignKind = ['an email message', 'Save its attachments, and read those.'];

export const foreign = ([description, nextStep]: ForeignKind): EparseError =>
  new EparseError('unsupported', `the file is ${description}, not a spreadsheet that eparse reads. ${nextStep}`);

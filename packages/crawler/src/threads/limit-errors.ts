import { EparseError, optionName } from '@eparse/workbook/internal';
import type { Resources } from '../options';
import type { Task } from '../read/task';

const limitError = ({ name }: Task, what: string, remedy: string): EparseError =>
  new EparseError('limit', `parsing ${what}. If you trust the file, raise ${remedy}.`, { file: name });

export const outOfTime = (task: Task, { fileTimeoutSeconds }: Resources): EparseError =>
  limitError(task, `passed the time limit of ${fileTimeoutSeconds} s`, optionName('fileTimeoutSeconds'));

export const outOfMemory = (task: Task, { fileMemoryMb }: Resources): EparseError =>
  limitError(task, `passed the memory limit of ${fileMemoryMb} MB`, optionName('fileMemoryMb'));

/** A heap limit that Node was started with overrules ours. */
export const outOfHeap = (task: Task): EparseError =>
  limitError(
    task,
    'ran out of memory',
    `${optionName('fileMemoryMb')}, and Node's --max-old-space-size if that is set`,
  );

import { EparseError } from '@eparse/core';

/** Takes the place of `write-report.ts` where there is no file system. */
export const writeReport = (): Promise<never> =>
  Promise.reject(new EparseError('write-failed', 'there is no file system here. Take the page from `renderReport`.'));

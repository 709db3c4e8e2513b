// Most runs match no glob, so Node loads the library on first use. `picomatch.web.ts` takes this file's place elsewhere.
import type picomatch from 'picomatch/posix';

// eslint-disable-next-line @typescript-eslint/no-require-imports -- globs are matched at once, so import() will not do
export const loadPicomatch = (): typeof picomatch => require('picomatch/posix') as typeof picomatch;

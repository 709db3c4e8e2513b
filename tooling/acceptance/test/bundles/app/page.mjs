import { describeFile } from './describe-file.mjs';

Object.assign(globalThis, { describeFile });

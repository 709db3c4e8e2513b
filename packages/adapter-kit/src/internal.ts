// What eparse's own packages share. It promises nothing, and may change in any release.
// eslint-disable-next-line no-restricted-syntax -- the index names them
export * from './index';
export { findMentions, hasPairs, quoteName, runScript } from '@eparse/store/sql';
export { type CodePointRange, findRanges } from './code-points';
export { createCompiler } from './compiler';

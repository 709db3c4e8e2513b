// What eparse's other packages write files with. It is no part of the public API, and may change in any release.
export { StagedFile } from './staged-file';
export { findTarget, Inputs, type Target } from './target';
export { getErrorCode, writeError, writing } from './write-error';

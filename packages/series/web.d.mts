// The types of dist/web.mjs, which is an ES module.
export * from './dist/types/index.js';

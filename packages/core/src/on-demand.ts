// What a plain read does not need. It is imported on demand and as one part, which keeps a page's first download small.
export { checkOptions } from './check-options';
export { applyRule, extractWithOptions } from './extract-sheets';
export { checkRules } from './rules/find-problems';
export { shapeTable } from './shape/shape-table';
export { doubtUncalculated } from './uncalculated';

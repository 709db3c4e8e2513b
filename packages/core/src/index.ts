export {
  type Area,
  CellKind,
  EparseError,
  type ErrorCode,
  type Format,
  type Limits,
  type Sheet,
  type SheetInfo,
  type Value,
  type Warning,
} from '@eparse/workbook';
export { isMissingValue } from './detect/corners/missing-values';
export { type Extraction, extractTables } from './extract';
export type { Fact } from './facts/fact';
export type { LooseText } from './loose-text';
export { checkOptions as checkReadOptions, type ReadOptions } from './options';
export type { DetectedTable, Detector, DetectorName, ShapeOptions } from './table-options';
export type { Rule, TableRule } from './rules/rule';
export { shapeTable, unshapeTable } from './shape/shape-table';
export { readRows, type RowError, type RowsOptions, type RowsResult, type SkippedRow } from './rows/read-rows';
export { readTables, type ReadResult } from './read-tables';
export { resultOf } from './result-of';
export { loadSource, type LoadedSource, type Source, sourceName } from './source/load';
export { uniqueNames } from './table/column-names';
export { columnTypes, joinTypes } from './table/column-types';
export { answersTo } from './table/answers-to';
export type { Doubt, DoubtCode, Reading } from './table/doubt';
export { type CellRole, type ColumnRole, filledCellRole, ROW_ROLES, type RowRole, RowRoleCode } from './table/roles';
export type {
  Caption,
  CellAnnotation,
  CellBlock,
  Column,
  ColumnData,
  ColumnType,
  RowsData,
  TableData,
  TableSummary,
} from './table/data';
export type { RowReader } from './table/row-reader';
export { rangeOf, sheetPosition } from './table/places';
export { pickRows, toColumnData, toRowsData } from './table/rows';
export { pathSteps, pathTexts, type Steps, StepsBuilder, stepText } from './table/steps';
export { describeCells } from './describe-cells';
export { withPythonRecords } from './detect/corners/python-records';
export { Table } from './table/table';
export { pythonValue } from './python-value';

// Plumbing between eparse's own packages.
export { FACT_FIELDS } from './facts/fact';
export { FactReader } from './facts/fact-reader';
export { cleanLabel } from './facts/labels';
export { type Measure, parseUnit } from './facts/measure';
export type { Period, PeriodParts } from './facts/periods/period';
export { findPeriod, readPeriodText, stripPeriod } from './facts/periods/period-text';
export { memoize } from './memoize';
export { closestName } from './closest-name';
export { applyRule } from './extract-sheets';
export { toRoleKey } from './meaning/labels/label';
export type { RuleProblem } from './rules/check-schema';
export { ColumnHistory, compareColumns } from './rules/drift';
export { checkRules, findRuleProblems } from './rules/find-problems';
export { indexInRule } from './rules/find-by-rule';
export { createRowFinder } from './rules/given-roles';
export { findGlobProblem, matchesGlob } from './rules/glob';
export { ruleForSheet, rulesForFile, rulesForName } from './rules/match';
export { type ParsedRules, parseRules } from './rules/parse-rules';
export { columnKey } from './shape/column-key';
export { type ComputedRow, ComputedTable } from './shape/computed-table';
export { selectColumns } from './shape/select-columns';

// The trainer takes its ranges and features from the detector's own source, so that the two cannot differ.
// They are no part of any package's interface.
export { listTables } from '../../../../packages/core/src/detect/layout';
export { listAlternatives } from '../../../../packages/core/src/detect/layout/confidence/alternatives';
export { findSurroundings } from '../../../../packages/core/src/detect/layout/confidence/choose-ranges';
export { describeRange } from '../../../../packages/core/src/detect/layout/confidence/features';
export {
  LEAF,
  type Model,
  sumLogOdds,
  toProbability,
} from '../../../../packages/core/src/detect/layout/confidence/model';
export { packModel } from '../../../../packages/core/src/detect/layout/confidence/packed-model';
export { findBlocks, type SheetBlocks } from '../../../../packages/core/src/detect/layout/find-blocks';
export { fillsSheetPlainly } from '../../../../packages/core/src/detect/layout/plain-table';

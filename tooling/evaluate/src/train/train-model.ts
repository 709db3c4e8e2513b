import { createHash } from 'node:crypto';
import { formatArea } from '@eparse/workbook';
import type { LabelledSheet, MarkedTable } from '../labels';
import { type Example, round, trainTrees } from './boosted-trees';
import {
  describeRange,
  fillsSheetPlainly,
  findSurroundings,
  listAlternatives,
  listTables,
  type Model,
  type SheetBlocks,
} from './detector';

const FOLDS = 5;
/** The rules were tuned on the labelled sheets, so they are wrong less often there than on others. */
const WEIGHTS = { wrongRange: 1.5, rightAlternative: 3 };
/** The first features say how a range differs from that of the rules. */
const KEY_FEATURES = 5;

export interface TrainingSheet {
  label: LabelledSheet;
  found: SheetBlocks;
  /** Each range of the rules, and its alternatives. */
  examples: Example[];
  /** Whether each plain table that fills the sheet is the labelled one. */
  plainTables: boolean[];
}

export function toTrainingSheet(label: LabelledSheet, found: SheetBlocks): TrainingSheet {
  const labelled = new Set(label.tables.map(({ range }) => range));
  const surroundings = findSurroundings(found);
  const plain = found.blocks.filter(({ region }) => fillsSheetPlainly(region));
  const examples = found.blocks.flatMap((origin) =>
    [origin, ...listAlternatives(origin, surroundings)].map((block) => {
      const isRight = labelled.has(formatArea(block.area));
      const weight = block === origin ? (isRight ? 1 : WEIGHTS.wrongRange) : isRight ? WEIGHTS.rightAlternative : 1;
      return { features: describeRange(block, origin.area, surroundings), isRight, weight };
    }),
  );
  return { label, found, examples, plainTables: plain.map(({ area }) => labelled.has(formatArea(area))) };
}

export function trainModel(sheets: TrainingSheet[]): Model {
  const plain = sheets.flatMap(({ plainTables }) => plainTables);
  // One more of each outcome keeps a small sample from claiming certainty.
  const plainTable = (plain.filter(Boolean).length + 1) / (plain.length + 2);
  return {
    plainTable: round(plainTable),
    trees: trainTrees(
      sheets.flatMap(({ examples }) => examples),
      KEY_FEATURES,
    ),
  };
}

/** The tables of each sheet, by a model that was trained without the sheet's file. */
export function crossValidate(sheets: TrainingSheet[]): MarkedTable[][] {
  const findFold = ({ label }: TrainingSheet): number => createHash('sha256').update(label.file).digest()[8]! % FOLDS;
  const models = Array.from({ length: FOLDS }, (_, fold) =>
    trainModel(sheets.filter((sheet) => findFold(sheet) !== fold)),
  );
  return sheets.map((sheet) =>
    listTables(sheet.found, models[findFold(sheet)]!).map(({ area, headerRows, confidence = 1 }) => ({
      range: formatArea(area),
      headerRows,
      confidence,
    })),
  );
}

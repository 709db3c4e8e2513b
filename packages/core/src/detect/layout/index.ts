// Rules find each table's range. A model says how likely it is right, and may move an edge. Then its header is read.
import type { Doubt } from '../../table/doubt';
import type { Detector, FoundTable } from '../detector';
import { chooseRanges, type ScoredBlock } from './confidence/choose-ranges';
import { type Model, SHIPPED_MODEL } from './confidence/model';
import { findBlocks, type SheetBlocks } from './find-blocks';
import { listPairColumns } from './forms/columns';
import { findForm } from './forms/find-form';
import { countHeaderRows } from './headers/header-rows';
import { LOW_CONFIDENCE } from './thresholds';

const LOW_CONFIDENCE_DOUBT: Doubt = {
  code: 'low-confidence',
  message: 'its range may be wrong. Look at it with "eparse report", and correct it with a rule.',
};

function toFoundTable({ region, area, confidence }: ScoredBlock): FoundTable {
  const form = findForm(region);
  if (form?.end === region.length) return { area, headerRows: 0, confidence, pairColumns: listPairColumns(form) };
  const doubts = confidence < LOW_CONFIDENCE ? [{ ...LOW_CONFIDENCE_DOUBT }] : [];
  return { area, headerRows: countHeaderRows(region), confidence, doubts };
}

/** The tables that a model makes of the rules' blocks, in reading order. */
export function listTables(found: SheetBlocks, model: Model): FoundTable[] {
  const declared = found.declared.map(({ name, area, headerRows }) => ({ name, area, headerRows }));
  const tables: FoundTable[] = [...declared, ...chooseRanges(found, model).map(toFoundTable)];
  return tables.sort((a, b) => a.area.top - b.area.top || a.area.left - b.area.left);
}

export const detectLayout: Detector = (sheet) => listTables(findBlocks(sheet), SHIPPED_MODEL);

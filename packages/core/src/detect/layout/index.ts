// Rules find each table's range. A model says how likely it is right, and may move an edge. Then its header is read.
import { type AreaFinder, createAreaFinder } from '../../table/area-finder';
import type { Detector, FoundTable } from '../detector';
import { chooseRanges, type ScoredBlock } from './confidence/choose-ranges';
import type { Model } from './confidence/model';
import packedModel from './confidence/model.json';
import { unpackModel } from './confidence/packed-model';
import { findBlocks, type SheetBlocks } from './find-blocks';
import { listPairColumns } from './forms/columns';
import { findForm } from './forms/find-form';
import { countHeaderRows } from './headers/header-rows';
import { findQuestion } from './questions';

function toFoundTable(block: ScoredBlock, tablesIn: AreaFinder): FoundTable {
  const { region, area, confidence } = block;
  const form = findForm(region);
  if (form?.end === region.length) return { area, headerRows: 0, confidence, pairColumns: listPairColumns(form) };
  const headerRows = countHeaderRows(region);
  return { area, headerRows, confidence, question: findQuestion(block, headerRows, tablesIn) };
}

/** The tables that a model makes of the rules' blocks, in reading order. */
export function listTables(found: SheetBlocks, model: Model): FoundTable[] {
  const declared = found.declared.map(({ name, area, headerRows }) => ({ name, area, headerRows }));
  const blocks = chooseRanges(found, model);
  const tablesIn = createAreaFinder([...declared, ...blocks].map(({ area }) => area));
  const tables: FoundTable[] = [...declared, ...blocks.map((block) => toFoundTable(block, tablesIn))];
  return tables.sort((a, b) => a.area.top - b.area.top || a.area.left - b.area.left);
}

let shippedModel: Model | undefined;

export const detectLayout: Detector = (sheet) =>
  listTables(findBlocks(sheet), (shippedModel ??= unpackModel(packedModel)));

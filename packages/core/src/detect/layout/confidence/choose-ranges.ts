// The model scores each range of the rules. Where it doubts one, it may choose a close alternative instead.
import { type Area, overlaps } from '@eparse/workbook/internal';
import { createAreaFinder } from '../../../table/area-finder';
import type { Block } from '../asides';
import type { SheetBlocks } from '../find-blocks';
import { findForm } from '../forms/find-form';
import { fillsSheetPlainly } from '../plain-table';
import { listAlternatives } from './alternatives';
import { describeRange, type Surroundings } from './features';
import { type Model, sumLogOdds, toProbability } from './model';

export interface ScoredBlock extends Block {
  confidence: number;
  /** The next most likely range, where others were tried. */
  runnerUp: Area | undefined;
}

/** No trained model is certain: 1 is for a range that somebody gave. */
function withConfidence({ region, area }: Block, probability: number, runnerUp?: Area): ScoredBlock {
  return { region, area, confidence: Math.min(0.99, Math.round(100 * probability) / 100), runnerUp };
}

export function findSurroundings({ declared, blocks }: SheetBlocks): Surroundings {
  const areas = [...declared, ...blocks].map(({ area }) => area);
  return { tableCount: areas.length, tablesIn: createAreaFinder(areas) };
}

export function chooseRanges(found: SheetBlocks, { trees, plainTable }: Model): ScoredBlock[] {
  const surroundings = findSurroundings(found);
  const moved: Block[] = [];
  return found.blocks.map((origin) => {
    if (fillsSheetPlainly(origin.region)) return withConfidence(origin, plainTable);
    const score = (block: Block): number => sumLogOdds(trees, describeRange(block, origin.area, surroundings));
    const scored = [{ block: origin, logOdds: score(origin) }];
    // A range that is more likely right than wrong is not worth the search, and a plain file loses no row or field.
    const mayMove = scored[0]!.logOdds < 0 && !origin.region.sheet.isPlainFile && !findForm(origin.region);
    // A table must keep its labels, and two neighbours may both reach for the rows between them.
    const isAllowed = ({ area }: Block): boolean =>
      area.left <= origin.area.left && !moved.some((other) => overlaps(other.area, area));
    for (const block of mayMove ? listAlternatives(origin, surroundings).filter(isAllowed) : [])
      scored.push({ block, logOdds: score(block) });
    const { block, logOdds } = scored.sort((a, b) => b.logOdds - a.logOdds)[0]!;
    if (block !== origin) moved.push(block);
    return withConfidence(block, toProbability(logOdds), block === origin ? scored[1]?.block.area : origin.area);
  });
}

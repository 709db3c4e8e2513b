// The model scores each range of the rules. Where it doubts one, it may choose a close alternative instead.
import { overlaps } from '@eparse/workbook';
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
}

/** No trained model is certain: 1 is for a range that somebody gave. */
function withConfidence({ region, area }: Block, probability: number): ScoredBlock {
  return { region, area, confidence: Math.min(0.99, Math.round(100 * probability) / 100) };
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
    let best = { block: origin, logOdds: score(origin) };
    // A range that is more likely right than wrong is not worth the search, and a plain file loses no row or field.
    const mayMove = best.logOdds < 0 && !origin.region.sheet.isPlainFile && !findForm(origin.region);
    const alternatives = mayMove ? listAlternatives(origin, surroundings) : [];
    for (const block of alternatives) {
      const logOdds = score(block);
      // Two neighbours may both reach for the rows between them.
      if (logOdds > best.logOdds && !moved.some(({ area }) => overlaps(area, block.area))) best = { block, logOdds };
    }
    if (best.block !== origin) moved.push(best.block);
    return withConfidence(best.block, toProbability(best.logOdds));
  });
}

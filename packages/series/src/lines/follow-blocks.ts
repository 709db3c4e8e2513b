import { addTo } from '@eparse/core/internal';
import { entryOf } from '../collections';
import { labelKey } from '../labels/keys';
import { followLines } from './follow-lines';
import { KnownLines } from './known-lines';
import { type Block, type Line, ownLabel, type Sighting, type Track } from './line';
import { lineUp } from './line-up';
import { findVariants } from './variants';

/** A table has been turned if this many of its labels are known on the other axis, and fewer on their own. */
const MIN_TURNED_LABELS = 2;

/** Follows the rows and the columns of some tables through their editions. */
export class BlockFollower {
  private readonly rows = new KnownLines();
  private readonly columns = new KnownLines();
  private readonly tracks = new Map<Line, Track>();

  /**
   * Takes the tables of the next edition. Returns them in layers: the tables of one layer have figures for the same
   * columns and periods, so that their rows are different rows. A block for another year is in a layer of its own.
   */
  follow(blocks: readonly Block[]): Block[][] {
    for (const block of blocks) {
      if (this.isTurned(block)) turn(block);
      this.followAxis(lineUp(block.columns), this.columns);
    }
    const layers = this.toLayers(blocks);
    for (const layer of layers) {
      const rows = layer.flatMap((block) => block.rows);
      this.followAxis(lineUp(rows, findVariants(layer)), this.rows);
    }
    return layers;
  }

  /** Only for the lines of a block that was followed. */
  trackOf(line: Line): Track {
    return this.tracks.get(line)!;
  }

  private followAxis(sightings: readonly Sighting[], known: KnownLines): void {
    followLines(sightings, known);
    for (const { line, track } of sightings) this.tracks.set(line, track!);
  }

  private isTurned({ rows, columns }: Block): boolean {
    const countKnown = (lines: Line[], known: KnownLines): number =>
      lines.filter((line) => known.hasLabel(labelKey(ownLabel(line)))).length;
    const turned = countKnown(rows, this.columns) + countKnown(columns, this.rows);
    return turned >= MIN_TURNED_LABELS && turned > countKnown(rows, this.rows) + countKnown(columns, this.columns);
  }

  private toLayers(blocks: readonly Block[]): Block[][] {
    if (blocks.length === 1) return [[...blocks]];
    const layers = new Map<Block, Block[]>();
    const founders = new Map<Track, Map<string | null, Block>>();
    for (const block of blocks) {
      const slots = block.entries.map(({ column, fact }) => [this.trackOf(column), fact.period] as const);
      const shared = slots.find(([track, period]) => founders.get(track)?.has(period));
      const founder = shared ? founders.get(shared[0])!.get(shared[1])! : block;
      addTo(layers, founder, block);
      for (const [track, period] of slots) entryOf(founders, track, () => new Map()).set(period, founder);
    }
    return [...layers.values()];
  }
}

function turn(block: Block): void {
  [block.rows, block.columns] = [block.columns, block.rows];
  for (const entry of block.entries) [entry.row, entry.column] = [entry.column, entry.row];
}

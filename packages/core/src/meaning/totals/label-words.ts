// A word marks a total only where it sets a row apart. `Labour force, total` in every row names an indicator.
import type { TableParts } from '../table-parts';
import { createTotalWordFinder, TotalWord } from '../words/totals';

const MIN_COMMON_LINES = 4;
const MAX_COMPARED_LINES = 24;

/** Returns the function that gives the `TotalWord` of a text cell, or none where most of its column says the same. */
export function createLabelWordFinder({ body }: TableParts): (cell: number) => TotalWord {
  const findWord = createTotalWordFinder(body.grid);
  const commonWords = new Map<number, TotalWord>();

  const findCommonWord = (column: number): TotalWord => {
    const stride = Math.ceil(body.length / MAX_COMPARED_LINES);
    let lines = 0;
    let phrases = 0;
    let alone = 0;
    for (let line = 0; line < body.length; line += stride, lines++) {
      const cell = body.cellAt(line, column);
      const word = cell >= 0 && body.isWord(cell) ? findWord(cell) : TotalWord.None;
      if (word === TotalWord.Alone) alone++;
      else if (word !== TotalWord.None) phrases++;
    }
    if (alone === lines) return TotalWord.Alone;
    return lines >= MIN_COMMON_LINES && phrases > 0.75 * lines ? TotalWord.InPhrase : TotalWord.None;
  };

  return (cell) => {
    const word = findWord(cell);
    if (word === TotalWord.None) return word;
    const column = body.column(cell);
    if (!commonWords.has(column)) commonWords.set(column, findCommonWord(column));
    return word > commonWords.get(column)! ? word : TotalWord.None;
  };
}

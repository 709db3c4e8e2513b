// A word marks a total only where it sets a row apart. `Labour force, total` in every row names an indicator.
import type { Body } from '../body';
import { createTotalWordFinder, TotalWord } from '../words/totals';

const MIN_COMMON_LINES = 4;
const MAX_COMPARED_LINES = 24;
const MIN_COMMON_SHARE = 0.75;

export class LabelWords {
  private readonly findWord: (cell: number) => TotalWord;
  private readonly commonWords = new Map<number, TotalWord>();

  constructor(private readonly body: Body) {
    this.findWord = createTotalWordFinder(body.grid);
  }

  /** The `TotalWord` of a cell, or none where most of its column says the same. */
  find(cell: number): TotalWord {
    const word = this.body.isWord(cell) ? this.findWord(cell) : TotalWord.None;
    if (word === TotalWord.None) return word;
    const column = this.body.column(cell);
    if (!this.commonWords.has(column)) this.commonWords.set(column, this.findCommonWord(column));
    return word > this.commonWords.get(column)! ? word : TotalWord.None;
  }

  private findCommonWord(column: number): TotalWord {
    const { body } = this;
    let lines = 0;
    let phrases = 0;
    let alone = 0;
    for (let line = 0; line < body.length; line += Math.ceil(body.length / MAX_COMPARED_LINES), lines++) {
      const cell = body.cellAt(line, column);
      const word = cell >= 0 && body.isWord(cell) ? this.findWord(cell) : TotalWord.None;
      if (word === TotalWord.Alone) alone++;
      else if (word !== TotalWord.None) phrases++;
    }
    if (alone === lines) return TotalWord.Alone;
    return lines >= MIN_COMMON_LINES && phrases > MIN_COMMON_SHARE * lines ? TotalWord.InPhrase : TotalWord.None;
  }
}

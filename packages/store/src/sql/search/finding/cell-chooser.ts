import { type BlockRow, findCellId, type TextCell } from './block-cells';
import type { MatchedBlock, Place, RowMatch } from './block-match';
import { hasAll, type Matcher } from './matcher';
import { addUp, WEIGHTS } from './scoring';

export interface ChosenCell {
  cellId: number;
  /** False for a header or a label. */
  isValue: boolean;
  /** Set if the cell's own text has words. */
  text?: TextCell;
}

/** Finds the cell that stands for a place: a text that has the words, else its first number, else its first text. */
export class CellChooser {
  constructor(
    private readonly block: MatchedBlock,
    private readonly matcher: Matcher,
    private readonly isEligible: (cellId: number) => boolean,
  ) {}

  choose({ row, column }: Place): ChosenCell | undefined {
    const { table, match } = this.block;
    const rows = row ? [row.row] : this.block.rows;
    const texts = row?.texts.filter(({ id }) => this.isEligible(id)) ?? [];
    const text = column ? texts.find((cell) => cell.column === column.position) : this.findBestText(texts, row);
    if (text) return { cellId: text.id, isValue: row!.row.holdsValues, text };

    const valueRows = rows.filter(({ holdsValues }) => holdsValues);
    const valueColumns = column ? [column.position] : match.valueColumns;
    const value = this.findFirst(valueRows, valueColumns, true) ?? this.findFirst(valueRows, valueColumns, false);
    if (value !== undefined) return { cellId: value, isValue: true };
    if (row && column) return undefined;
    const other = this.findFirst(rows, column ? valueColumns : table.columns.map(({ position }) => position), false);
    return other === undefined ? undefined : { cellId: other, isValue: false };
  }

  /** A text that only repeats words of the row's labels does not stand for the row. */
  private findBestText(texts: TextCell[], row: RowMatch | undefined): TextCell | undefined {
    const { matcher } = this;
    const score = ({ value }: TextCell): number => addUp([matcher.weigh([[value, WEIGHTS.textValue]])]);
    return texts
      .filter(({ value }) => !hasAll(row!.labelWords, matcher.match(value)!.words & matcher.required))
      .sort((a, b) => score(b) - score(a))[0];
  }

  private findFirst(rows: BlockRow[], columns: number[], skipsTexts: boolean): number | undefined {
    for (const row of rows) {
      const skipped = row.texts.filter(({ role }) => skipsTexts || (role === 'label' && columns.length === 1));
      for (const column of columns) {
        const cellId = findCellId(row, column);
        if (cellId !== undefined && this.isEligible(cellId) && !skipped.some(({ id }) => id === cellId)) return cellId;
      }
    }
    return undefined;
  }
}

// Whether a label with no values heads the rows under it.
import { endsInColon, isProse } from '../../cell-text/wording';
import { measureIndent } from '../labels/indent';
import type { TableParts } from '../table-parts';
import { hasPlainSections } from './lone-labels';

const MIN_PROSE_LENGTH = 100;

const isCapitals = (text: string): boolean => text !== text.toLowerCase() && text === text.toUpperCase();
/** `T-1` and `T-2` are two of a kind. */
const withoutDigits = (text: string): string => text.replace(/\d+/g, '0');

export class SectionJudge {
  startsWithSection = false;
  private hasPlainSections: boolean | undefined;

  constructor(
    private readonly table: TableParts,
    private readonly labelColumns: number,
  ) {}

  /** `cell` is the last of its line, and `nextLine` the next one that has a visible cell. */
  opensSection(line: number, cell: number, nextLine: number): boolean {
    const { body, cells } = this.table;
    const column = body.column(cell);
    const under = body.cellAt(nextLine, column);
    const next = under >= 0 ? under : body.firstCell(nextLine);
    const { bold } = body.style(cell);
    if (bold && !body.style(next).bold) return true;
    if (under >= 0 && measureIndent(body.grid, next) > measureIndent(body.grid, cell)) return true;
    // A record that has several labels, such as a country with its code, has only lost its values.
    if (cell !== body.firstCell(line)) return false;
    const label = body.content(cell);
    const nextLabel = body.content(next);
    if (endsInColon(label) || (label.length >= MIN_PROSE_LENGTH && isProse(label))) return true;
    if (this.continuesLabel(line, cell, label)) return false;
    if (body.column(next) > column) return this.isOwnColumn(column) || this.allowsPlainSections();
    if (withoutDigits(label) === withoutDigits(nextLabel)) return false;
    const followsGap =
      line === 0
        ? body.row(0) > cells.headerRows
        : body.row(line) > body.row(line - 1) + 1 || body.lastCell(line - 1) < 0;
    if (followsGap || bold || (isCapitals(label) && !isCapitals(nextLabel) && label.length > 4)) return true;
    return this.isPlacedAsSection(line, nextLine) && this.allowsPlainSections();
  }

  private allowsPlainSections(): boolean {
    return (this.hasPlainSections ??= hasPlainSections(this.table, this.labelColumns));
  }

  /** Whether most rows leave a column blank, as they do one that holds the headings. */
  private isOwnColumn(column: number): boolean {
    const { body, profile } = this.table;
    return profile.words[column]! + profile.periods[column]! + profile.years[column]! < 0.6 * body.sample.length;
  }

  /** A long label may be typed over several rows. Its later lines start in lower case. */
  private continuesLabel(line: number, cell: number, label: string): boolean {
    const { body } = this.table;
    if (line === 0 || body.row(line) > body.row(line - 1) + 1 || !/^\p{Ll}/u.test(label)) return false;
    const above = body.cellAt(line - 1, body.column(cell));
    return above >= 0 && body.column(cell) > 0 && body.content(above).includes(' ');
  }

  private isPlacedAsSection(line: number, nextLine: number): boolean {
    const { body, cells, numberColumns } = this.table;
    if (body.column(body.lastCell(nextLine)) < this.labelColumns) return false;
    // Beside rows that have several labels, a lone one is a heading.
    if (numberColumns.length > 0 && cells.headerColumns > 1 && body.cells(nextLine, cells.headerColumns).length > 1)
      return true;
    return line === 0 || this.startsWithSection;
  }
}

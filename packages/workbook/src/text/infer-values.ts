import type { Warning } from '../errors';
import { formatAddress } from '../grid/area';
import { CellKind, type Grid, lineFrom } from '../grid/grid';
import type { TextOptions } from '../workbook';
import { Ambiguities } from './columns/ambiguities';
import { ClassifiedCells } from './columns/classified-cells';
import type { ColumnSegment } from './columns/column-segment';
import { ColumnTexts } from './columns/column-texts';
import type { ConventionVotes } from './columns/convention-votes';
import { losesAsNumbers, losesAsTimes } from './columns/lossless';
import { ColumnSegmenter } from './columns/segmenter';
import { mayStartWithYear } from './columns/year-first';
import { FieldPool } from './field-pool';
import { keepSignsAsFormats } from './sign-formats';
import { TextClassifier } from './values/classifier';
import { AMBIGUOUS, ANY_CONVENTION, DAY_FIRST, DECIMAL_POINT, Form, YEAR_FIRST } from './values/parsed-text';

export interface TextCells {
  grid: Grid;
  /** Rows above this one are left alone. */
  firstRow?: number;
  /** `1,234` and `1.234` are read with a decimal point unless the cells say otherwise. */
  expectsDecimalPoint?: boolean;
  /** Names a cell in a warning. */
  addressOf?: (row: number, column: number) => string;
}

/** No locale writes the month first with dots. */
const DOTTED_DATE = /^\s*\d+\. ?\d+\./;

const combineEvidence = (allVotes: ConventionVotes[]): number =>
  allVotes.reduce((remaining, votes) => remaining & votes.evidence(), ANY_CONVENTION);

function chooseDecimalMarks(segments: ColumnSegment[], expectsDecimalPoint = false): void {
  const allVotes = segments.flatMap((segment) => segment.votesFor(Form.Number) ?? []);
  const evidence = combineEvidence(allVotes);
  for (const votes of allVotes) votes.choose(evidence, expectsDecimalPoint ? DECIMAL_POINT : ANY_CONVENTION);
}

function chooseDateOrders(columns: ColumnTexts[], cells: ClassifiedCells, { dateOrder }: TextOptions): void {
  const evidence = combineEvidence(columns.flatMap(({ segment }) => segment.votesFor(Form.OrderedDate) ?? []));
  for (const column of columns) {
    const votes = column.segment.votesFor(Form.OrderedDate);
    if (!votes) continue;
    const isDotted = votes.firstAmbiguousCell >= 0 && DOTTED_DATE.test(cells.textOf(votes.firstAmbiguousCell));
    votes.choose(evidence, isDotted ? DAY_FIRST : ANY_CONVENTION);
    const isYearLast = votes.choice !== 0 && votes.choice !== YEAR_FIRST;
    if (dateOrder === undefined && isYearLast && mayStartWithYear(column, votes.choice)) votes.choice = 0;
  }
}

/** Decides, for each segment, whether its texts become values and under which conventions. */
function judgeSegments(part: TextCells, segments: ColumnSegment[], cells: ClassifiedCells, options: TextOptions): void {
  const columns = segments.flatMap((segment) => (segment.isText ? [] : new ColumnTexts(segment, part.grid, cells)));
  // This comes first, since a column of labels such as `1.10` says nothing about the file's decimal mark.
  for (const column of columns) {
    const { segment } = column;
    segment.losesAsNumbers = segment.numbers !== undefined && losesAsNumbers(column, options.decimal !== undefined);
    segment.losesAsTimes = losesAsTimes(column);
  }
  chooseDecimalMarks(segments, part.expectsDecimalPoint);
  chooseDateOrders(columns, cells, options);
}

function convert(part: TextCells, options: TextOptions, ambiguities: Ambiguities): ClassifiedCells {
  const { grid, firstRow = 0, addressOf = formatAddress } = part;
  const { rows, starts, columns, kinds, values } = grid;
  const firstLine = lineFrom(grid, firstRow);
  const classifier = new TextClassifier(grid.texts, options, kinds.length);
  const cells = new ClassifiedCells(grid, classifier, grid.texts instanceof FieldPool);
  const segmenter = new ColumnSegmenter(grid, cells);
  segmenter.readFrom(firstLine);
  judgeSegments(part, segmenter.segments, cells, options);
  if (segmenter.segments.every((segment) => segment.changesNothing)) return cells;

  const noteAmbiguity = (segment: ColumnSegment, form: number, cell: number, row: number): void => {
    const votes = segment.votesFor(form);
    // The best example is a value that the option would change.
    if (votes && (votes.choice !== 0 || cell >= votes.firstAmbiguousCell))
      ambiguities.add(form, votes, () => `${JSON.stringify(cells.textOf(cell))} in ${addressOf(row, columns[cell]!)}`);
  };
  const { forms, fits } = cells;
  const openSegments = segmenter.topSegments;
  for (let line = firstLine; line < rows.length; line++) {
    for (let cell = starts[line]!, end = starts[line + 1]!; cell < end; cell++) {
      const form = forms[cell]!;
      if (form <= Form.Error || form === Form.Typed) continue;
      let segment = openSegments[columns[cell]!]!;
      while (segment.next && segment.next.firstCell <= cell) segment = openSegments[columns[cell]!] = segment.next;
      const kind = (kinds[cell] = segment.decideKind(form, fits[cell]!));
      if (kind === CellKind.Text) {
        cells.keepAsText(cell);
        noteAmbiguity(segment, form, cell, rows[line]!);
      } else if (fits[cell]! & AMBIGUOUS) {
        const convention = Math.log2(segment.votesFor(form)!.choice);
        if (convention > 0) values[cell] = classifier.valueUnder(convention, cells.textIndex(cell));
      }
    }
  }
  return cells;
}

/**
 * Turns the text cells of grids, in place, into the numbers, dates and booleans that they spell. A column's values are
 * judged together. They stay text where converting would lose something, and, with a warning, where two readings remain.
 */
export function inferValues(parts: TextCells[], options: TextOptions): Warning[] {
  const ambiguities = new Ambiguities();
  for (const part of parts) keepSignsAsFormats(part.grid, convert(part, options, ambiguities));
  return ambiguities.warnings(options);
}

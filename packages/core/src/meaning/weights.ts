// How much each clue says for or against a role. The unit is the bit: a clue worth 8 counts as much as a sum that
// chance would give once in 256 tries. `weights.test.ts` has a sheet on each side of every weight.

/** What the arithmetic and the clues must exceed together. */
export const REQUIRED_BITS = 11;

/** For a clue that needs no other. Any other evidence that is enough comes before it. */
const ENOUGH = REQUIRED_BITS + 1e-6;

/** For one that needs a second, one that comes before all others, and one that no other outweighs. */
const HALF = ENOUGH / 2;
const CERTAIN = 100;
const RULED_OUT = -CERTAIN;

export const WEIGHTS = {
  // What a row's label says.
  /** `Total`, `Subtotal` */
  onlyTotal: 22,
  /** `Total assets` */
  totalInPhrase: 15,
  /** `All ages`, `World` */
  allWord: 13,
  /** `Expenses` at the end of the section `Expenses`. */
  namesGroup: 11,
  /** `Net income`, `Balance`, or a place under the heading `Total`. */
  relatedWord: 7,
  /** `Mean`, `Max`, in the row or in one beside it. */
  statisticWord: 9,
  /** The only `Total` in the middle of a plain list, where it may be a firm's name. */
  wordInList: 3,
  /** `Total` in a row that has an id or a date of its own. */
  wordInRecord: -2,
  /** `Total Fitness`, in a column of firms. */
  wordInName: -6,
  /** Other rows with the same label have proved to be balances. */
  provenLabel: ENOUGH,
  /** `of which barley` */
  ofWhich: ENOUGH,

  // How it differs from its parts.
  bold: 8,
  /** The line that is drawn under a group of figures before they are added up. */
  sumRule: 9,
  /** Any other border, or a fill. */
  ruledOff: 3,
  /** It has no label where the others have theirs. */
  noLabel: 9,
  fewerLabels: 4,
  fewerNumbers: 4,
  lessIndented: 5,
  /** Its parts are exactly the rows that are indented under it. */
  outlineParent: 12,
  /** Its code or period contains those of its parts. */
  containsParts: ENOUGH,
  /** Its number stands in a column to the right of theirs. */
  outerColumn: 6,

  // Where it stands.
  /** Its parts reach from one gap, section or total to the next. */
  wholeGroup: 3,
  /** For each part past the first, up to five, where they are all the other rows. */
  partOfWhole: 1.5,
  /** At least half of its parts are totals. */
  ofSubtotals: 6,
  /** It is the first or last row of its group. */
  atEdge: 3,

  /** It is one of the last rows, which lack numbers that the records above them have. */
  inFoot: 8,

  // What its numbers show.
  /** Nothing was found that it adds up. */
  unproven: -9,
  /** It is unproven, but larger than each of its parts or near their sum. */
  sizeOfTotal: 4,
  /** It is at least their sum, as the whole is of which only some parts are listed. */
  holdsParts: ENOUGH,
  /** For each column of amounts that does not add up. */
  missedMeasure: -3,
  /** For each column of gains and losses. Those add up to something of their own size, so any row may be their sum. */
  cancelling: -3,
  /** A formula adds up its parts. */
  formula: ENOUGH,
  /** The total around it adds up only without it. */
  leftOutOfSum: ENOUGH,
  /** The rows that are indented under it make up most of it. */
  mostlyShown: ENOUGH,

  // What marks a record.
  /** It has a date, or is a debit or a credit. A payment that settles two invoices is their sum, and no total. */
  entry: -20,
  /** One year is not the total of the years before it. */
  period: -12,
  /** It has several texts, as many as its parts have. */
  fullRecord: -6,

  // The same for a column.
  /** Columns of one table are often related, so their sums prove less than those of rows. */
  column: -5,
  totalHeader: 16,
  allHeader: 8,
  boldColumn: 5,
  /** For each row that does not add up. */
  missedRow: -6,

  // A row with no figures.
  /** `-----` */
  typedRule: CERTAIN,
  repeatsHeader: CERTAIN,
  /** It repeats the header, but so do other records in part, or its years are of the size of amounts. */
  likeRecords: RULED_OUT,
  /** One text that is merged or centred over the values, or stands in their columns. */
  acrossValues: 2 * ENOUGH,
  unitsAlone: ENOUGH,
  namesOverNumbers: HALF,
  unlabelledNames: HALF,
  boldNames: HALF,

  // A label with no values.
  bolderThanNext: ENOUGH,
  indentsNext: ENOUGH,
  /** It ends in a colon, is a long sentence, or is worded as `By age` is. */
  introduces: ENOUGH,
  /** The rows under it have their labels further right, and leave its column blank. */
  ownColumn: ENOUGH,
  /** Its last label is a word, where the row under it has a date. */
  namesOverDates: ENOUGH,
  /** It is `2 | Concrete`, over `2.1`. */
  numbersNext: ENOUGH,
  /** It has a code and a name, and rows like it open the table and its groups. */
  opensGroup: ENOUGH,
  followsGap: ENOUGH,
  boldLabel: ENOUGH,
  capitals: ENOUGH,
  /** `Staff`, with `Total staff` further down. */
  namedByTotal: ENOUGH,
  /** The labels under it are also those of another block. */
  restartsLabels: ENOUGH,
  /** It is at the top, or stands as a lone label there or after a total does. */
  placedAsSection: HALF,
  /** The table is no plain list of records, or its lone labels come in a pattern. */
  sectionedTable: HALF,
  /** It goes on with the label above it. */
  secondLine: RULED_OUT,
  /** `T-1` over `T-2`, or two that both name columns too, as in a table of distances. */
  likeNextLabel: RULED_OUT,
};

export type Clue = keyof typeof WEIGHTS;

/** Above 0 where the clues are enough. */
export function weighClues(clues: Clue[]): number {
  let weight = -REQUIRED_BITS;
  for (let at = 0; at < clues.length; at++) weight += WEIGHTS[clues[at]!];
  return weight;
}

/** Subtotal, discount, postage, two taxes, total, deposit and balance. */
export const MAX_FOOT_ROWS = 8;

/** The limits by which labels and titles are told from what looks like them. `limits.test.ts` has a sheet on each side. */
export const LIMITS = {
  /** In a list of records, a column groups the rows only if more than this share of them leave it blank. */
  groupedShare: 1 / 3,
  /** A column of names or ids, or one in a list with other gaps, needs at least this share. */
  groupedRecordShare: 0.5,
  /** It has at most so many labels that are written again for each blank. */
  repeatsPerBlank: 0.25,

  /** Where the header does not settle it, identifiers all have one length of at least so many digits. */
  codeDigits: 4,

  /** A column right of the values names the rows only if at least this share of them have a word in it. */
  namedShare: 0.7,
  /** A text no longer than this is a flag or a grade, and no name. */
  flagLength: 2,
  /** In a list of records, the name stands behind at most so many columns of values. */
  columnsBeforeName: 3,

  /** A row of filler has its word in at least so many cells. */
  fillerCells: 3,

  /** With no sign in their wording, lines of one header are no longer than this, */
  plainLineLength: 16,
  /** the header has at most so many rows, */
  plainLines: 4,
  /** and at least so many columns each have an upper line to themselves. */
  plainWraps: 2,

  /** Tables share a heading across at most so many rows or columns, */
  siblingGap: 8,
  /** if at least this share of their headers is the same. */
  sharedHeaderShare: 0.5,
  /** With other headers, they must be stacked edge to edge, have at least so many columns, */
  flushWidth: 3,
  /** and be at most so many rows apart. */
  flushGap: 2,

  /** What a bare name loses for each sign that a line under it describes the table. Bold type is worth 3. */
  meritPerSign: 1.6,
};

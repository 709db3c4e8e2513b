// How much each clue says for or against a role. The unit is the bit: a clue worth 8 counts as much as a sum that
// chance would give once in 256 tries. `weights.test.ts` has a sheet on each side of every weight.

/** What the arithmetic and the clues must exceed together. */
export const REQUIRED_BITS = 11;

/** For a clue that needs no other. Any other evidence that is enough comes before it. */
const ENOUGH = REQUIRED_BITS + 1e-6;

export const WEIGHTS = {
  // What a row's label says.
  /** `Total`, `Subtotal` */
  onlyTotal: 22,
  /** `Total assets` */
  totalInPhrase: 15,
  /** `All ages`, `World` */
  allWord: 13,
  /** `Net income`, `Balance`, or a place under the heading `Total`. */
  relatedWord: 7,
  /** `Mean`, `Max`, in the row or in one beside it. */
  statisticWord: 9,
  /** The only `Total` in the middle of a plain list, where it may be a firm's name. */
  wordInList: 3,
  /** `Total` in a row that has an id or a date of its own. */
  wordInRecord: -2,
  /** `of which barley` */
  ofWhich: ENOUGH,

  // How it differs from its parts.
  bold: 8,
  /** The line that is drawn under a group of figures before they are added up. */
  sumRule: 9,
  /** Any other border, or a fill. */
  ruledOff: 3,
  noLabel: 9,
  fewerLabels: 4,
  fewerNumbers: 4,
  lessIndented: 5,
  /** Its parts are exactly the rows that are indented under it. */
  outlineParent: 12,
  /** Its code or period contains those of its parts. */
  containsParts: 9,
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
  /** Other rows with its label, or its place in the outline, are totals. */
  likeOtherTotals: ENOUGH,

  // What its numbers show.
  /** Nothing was found that it adds up. */
  unproven: -9,
  /** It is unproven, but larger than each of its parts or near their sum. */
  sizeOfTotal: 4,
  /** For each column of amounts that does not add up. */
  missedMeasure: -3,
  /** For each column of gains and losses. Those add up to something of their own size, so any row may be their sum. */
  cancelling: -3,
  /** A formula adds up its parts. */
  formula: ENOUGH,
  /** The total around it adds up only without it. */
  leftOutOfSum: ENOUGH,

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
};

export type Clue = keyof typeof WEIGHTS;

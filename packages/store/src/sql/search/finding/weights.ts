// The numbers of the ranking. A word scores its rarity, times its fit to a text, times the weight of that text's place.
// They were chosen on the questions that `npm run evaluate:search` does not set aside.

export const PLACES = {
  rowLabel: 1,
  period: 1,
  columnLabel: 0.95,
  textValue: 0.95,
  title: 0.9,
  /** A label that a row or a column shares with others, such as a section's. */
  outerLabel: 0.8,
  /** The header over a column of labels, such as `Region`. */
  labelHeader: 0.7,
  looseText: 0.6,
  sheet: 0.6,
  unit: 0.6,
  file: 0.5,
  note: 0.5,
  /** For a question, a text near the top of a column. */
  textAbove: 0.25,
};

export const FITS = {
  /** A word's fit grows from this to 1 with the share of its text that the query has. */
  least: 0.4,
  /** Added where a word stands beside the same word as in the query. */
  neighbour: 0.2,
  /** The shares that a word of the same meaning, and another form of the word, get. */
  synonym: 0.9,
  otherForm: 0.7,
  /** `GDP` for `gross domestic product`, or the reverse. */
  initials: 0.7,
  /** A word counts in its best place, and with this share in the cell's own row and column. */
  ownLine: 0.15,
  /** A score is multiplied by this power of the number of its words. */
  wordCount: 0.3,
};

/** How much of `FACTORS.unaskedLabel` a label counts for, times the share of it that the query lacks. */
export const UNASKED = {
  /** The last of a path. */
  own: 1.5,
  /** One that has some of the words. */
  partly: 0.5,
  /** A question that names no part asks for the whole, such as `All ages`. */
  whole: -0.5,
  /** A whole path. */
  most: 5,
  /** Plain words leave more unsaid than a question does. */
  plain: 0.5,
};

/** What the score of a cell is multiplied by. */
export const FACTORS = {
  /** For each label of its paths that the query does not ask for. */
  unaskedLabel: 0.92,
  label: 0.97,
  /** A header or a label that is shown for want of a value. */
  noValue: 0.35,
  /** For each better hit of its table, so that one table does not fill the list. */
  repeat: 0.97,

  // For plain words.
  text: 0.97,
  /** The very text that has them. */
  found: 1.08,

  // For a question. A table's main figures come first.
  total: 1.04,
  firstRow: 1.1,
  firstColumn: 1.08,
  /** The value beside a text that it holds, and that text itself. */
  beside: 1.08,
  echo: 0.75,
  unaskedShare: 0.75,
  askedChange: 1.4,
  wordsForNumber: 0.7,
  otherPeriod: 0.87,
};

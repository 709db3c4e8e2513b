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
};

export const FITS = {
  /** A word's fit grows from this to 1 with the share of its text that the query has. */
  least: 0.4,
  /** Added where a word stands beside the same word as in the query. */
  neighbour: 0.2,
  /** The shares that a word of the same meaning, and another form of the word, get. */
  synonym: 0.9,
  otherForm: 0.7,
  /** A word counts in its best place, and with this share in the cell's own row and column. */
  ownLine: 0.15,
};

/** The share of its score that a cell loses. */
export const COSTS = {
  /** For each label of its paths that the query does not ask for. */
  unaskedLabel: 0.04,
  /** A question that names no part asks for the whole. */
  total: -0.04,
  text: 0.03,
  label: 0.03,
  /** A header or a label that is shown for want of a value. */
  noValue: 0.65,
  /** A question does not ask for a text that it holds. */
  echo: 0.25,
  /** The text that plain words look for, or the value beside the label that a question holds. */
  pointedAt: -0.08,
  /** For each better hit of its table, so that one table does not fill the list. */
  repeat: 0.03,
};

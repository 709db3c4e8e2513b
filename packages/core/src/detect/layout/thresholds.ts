// Every size and share that the layout rules depend on. Each has a test in test/layout/thresholds.test.ts, which fails
// when it moves. The model learns where the rules go wrong, so a large change calls for `npm run train`.

// How much of a table is read.

/** So many rows tell what the columns hold. Reading no more keeps a long table as cheap as a short one. */
export const SAMPLE_ROWS = 30;
/** So many rows on each side of a possible cut are compared: a tall header, and some data under it. */
export const SEAM_ROWS = 12;
/** In a plain file, so many rows around a possible header are searched for its words. A bound keeps the cost linear. */
export const SEARCHED_ROWS = 300;
/** Real sheets need five or six rounds of cuts. The limit keeps the cost linear on any sheet. */
export const MAX_ROUNDS = 12;

// Text.

/** A unit under a column's name is an abbreviation, such as `km/h`. A longer word there is a value, such as `absent`. */
export const MAX_UNIT_LENGTH = 4;

// Headers.

/** A table of time series may describe its columns in a dozen rows. */
export const MAX_HEADER_ROWS = 15;
/** A header that starts a table under another is shorter. More rows of words than this are records. */
export const MAX_NEW_HEADER_ROWS = 6;
/** So many rows of sums, means or rates may stand over a header. More are a table with no header of its own. */
export const MAX_ROWS_OVER_HEADER = 3;
/** A figure that is so many times the largest under it, or so small a part of the smallest, is no record's. */
export const MIN_SCALE_RATIO = 2;
/** So many different words with a capital, over columns of figures, are names. */
export const MIN_CAPITAL_NAMES = 3;
/** So many figures in even steps are a scale, even with no formatting. Fewer come about by chance. */
export const MIN_SCALE_LENGTH = 5;
/** Three successive figures from this one on are years. Smaller ones, such as marks or counts, follow each other by chance. */
export const MIN_YEAR_OF_ERA = 50;

// Tables above each other.

/** More blank rows end a table. Sections are set apart by one or two. */
export const MAX_GAP = 7;
/** A form leaves blank rows for more items before its totals. */
export const MAX_GAP_BEFORE_TOTALS = 20;
/** Subtotal, discount, tax, postage and total. */
export const MAX_TOTAL_ROWS = 5;
/** A header that comes again after so many rows starts a printed page. After fewer, it starts a table. */
export const MIN_PAGE_ROWS = 25;
/** So many section labels, each under the last, may stand between a header and its first figures. */
export const MAX_SECTION_DEPTH = 3;

// Tables beside each other.

/** More blank columns part two blocks, unless they fill the very same rows. */
export const MAX_SPACER_COLUMNS = 3;
/** The share of a table's rows that counts as all of them, but for its sections and totals. */
export const NEARLY_ALL = 0.75;
/** So many cells beside a table, under no name, are remarks. More are a column. */
export const MAX_STRAY_CELLS = 2;
/** Beside fewer rows, one cell fills enough of its column to be one. */
export const MIN_ROWS_PER_STRAY = 4;

// Tables of one column.

/** Fewer cells under each other are a label with its value, or a title. */
export const MIN_LIST_ITEMS = 3;
/** A title, a subtitle and a heading may stand above a list's first value. */
export const MAX_LINES_ABOVE_LIST = 3;

// Forms.

/** More rows of labels and values in the same columns are a list. */
export const MAX_FORM_ROWS = 40;
/** No more pairs fit side by side on a page. */
export const MAX_FORM_PAIRS = 8;
/** A few figures in one column that are so many times apart measure different things, such as an age and a salary. */
export const MIN_FORM_SPREAD = 10;

// Blocks that are no tables.

/** A block of so few rows needs a header or figures to be a table. */
export const MAX_SCRAP_ROWS = 4;
/** So many short lines may be an address. More are a list. */
export const MAX_ADDRESS_ROWS = 8;
/** A legend, a signature or the facts in a letterhead take no more rows. */
export const MAX_ASIDE_ROWS = 15;
/** A block of facts that ends so near above a table introduces it. */
export const MAX_INTRODUCTION_DISTANCE = 16;
/** A block with more blanks for each filled cell is scattered cells. As a table it would cost far more than it holds. */
export const MAX_BLANKS_PER_CELL = 400;

// Confidence.

/** The model sees so many rows and columns beyond a range. */
export const FEATURE_REACH = 6;
/** It looks for breaks in so many of a range's rows, so that a long table costs no more. */
export const MAX_SCANNED_ROWS = 200;
/**
 * A table gets the doubt `low-confidence` if it shows a sign of being misread, and its confidence is under the sign's
 * level. Many right tables show a weak sign, so that counts only where the range is more likely wrong than right.
 */
export const DOUBT_LEVELS = { plainSign: 0.7, weakSign: 0.5 };

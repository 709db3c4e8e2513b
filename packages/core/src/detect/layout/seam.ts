import type { Row } from './row';

/** The place between two rows of cells, where one table may end and the next start. Each list runs from the top down. */
export interface Seam {
  /** The first rows of the table so far. */
  head: Row[];
  /** Its last rows. */
  above: Row[];
  /** The number of rows with a single cell in the seam: notes, titles or section labels. */
  lines: number;
  /** The tallest run of blank rows in the seam. */
  gap: number;
  /** The next rows, up to a blank one. */
  block: Row[];
  /** The next rows, past any blank ones. */
  below: Row[];
}

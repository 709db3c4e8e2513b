// Users' programs reach these types through `SaveOptions`. Drizzle's must not come with them: they need `skipLibCheck`.

export type Parameter = string | number | null;

/**
 * Some rows of a table, or some loose text, as the terms to find it by. Terms are folded, hold only letters, marks and
 * digits, and have one space between them. A term stands once, in the weightiest of the three fields.
 */
export interface SearchDocument {
  /** Negative for loose text. */
  id: number;
  /** What weighs most, such as a title. */
  heading: string;
  labels: string;
  /** What weighs least, such as notes. */
  body: string;
  /** A character for each two words that follow each other, for `TermQuery.pairs`. Null if they are not known. */
  pairs: string | null;
}

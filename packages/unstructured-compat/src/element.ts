/** A chunk of a table is a `Table` too, since older versions of Unstructured drop a `TableChunk` when they load it. */
export type ElementType = 'Title' | 'NarrativeText' | 'UncategorizedText' | 'Table';

/** Where in its sheet an element comes from. */
export interface RecordLocator {
  /** The element's first cell; for a whole table of the `corners` detector, its corner. */
  excel_RC: string;
  /** The element's own cells. A chunk's are its rows, without the headers that it repeats. */
  range: string;
  /** The table that the element is, is part of, or is a title or note of. */
  table_name?: string;
}

/** As in Unstructured, a field that is not known is left out. */
export interface ElementMetadata {
  filename?: string;
  file_directory?: string;
  url?: string;
  /** A media type, from the file's content. */
  filetype: string;
  /** In local time: `2024-03-05T17:02:53`. */
  last_modified?: string;
  /** The sheet's name. */
  page_name: string;
  /** The sheet's place in its workbook, from 1. */
  page_number: number;
  text_as_html?: string;
  /** The `Title` of the table that the element belongs to. */
  parent_id?: string;
  /** Set on every chunk but the first. */
  is_continuation?: true;
  /** What a person who opens the sheet does not see of it: `sheet`, or ranges such as `5:7, C:C`. */
  hidden?: string;
  data_source: { record_locator: RecordLocator };
}

/** An element in Unstructured's JSON form. */
export interface Element {
  type: ElementType;
  element_id: string;
  text: string;
  metadata: ElementMetadata;
}

/** What an element says, before it is given its file, page and ID. */
export interface Content {
  type: ElementType;
  text: string;
  locator: RecordLocator;
  html?: string;
  continues?: boolean;
  hiddenRanges: string[];
}

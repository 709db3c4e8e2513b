import { createHash } from 'node:crypto';
import type { Content, Element } from './element';
import type { FileMetadata } from './file-metadata';

/** Unstructured's ID. It hashes a missing file name as Python prints one. */
const elementId = (filename = 'None', text: string, pageNumber: number, index: number): string =>
  createHash('sha256').update(`${filename}${text}${pageNumber}${index}`).digest('hex').slice(0, 32);

/** Numbers the elements of one sheet, and gives them their metadata. */
export class Page {
  private count = 0;

  constructor(
    private readonly file: FileMetadata,
    private readonly name: string,
    private readonly number: number,
  ) {}

  add({ type, text, locator, html, continues }: Content, parentId?: string): Element {
    return {
      type,
      element_id: elementId(this.file.filename, text, this.number, this.count++),
      text,
      metadata: {
        ...this.file,
        page_name: this.name,
        page_number: this.number,
        ...(html !== undefined && { text_as_html: html }),
        ...(parentId !== undefined && { parent_id: parentId }),
        ...(continues && { is_continuation: true }),
        data_source: { record_locator: locator },
      },
    };
  }
}

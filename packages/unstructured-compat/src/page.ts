import { createHash } from 'node:crypto';
import type { Sheet } from '@eparse/core';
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
    private readonly sheet: Sheet,
  ) {}

  add({ type, text, locator, html, continues, hiddenRanges }: Content, parentId?: string): Element {
    const number = this.sheet.index + 1;
    const hidden = this.sheet.hidden ? 'sheet' : hiddenRanges.join(', ');
    return {
      type,
      element_id: elementId(this.file.filename, text, number, this.count++),
      text,
      metadata: {
        ...this.file,
        page_name: this.sheet.name,
        page_number: number,
        ...(html !== undefined && { text_as_html: html }),
        ...(parentId !== undefined && { parent_id: parentId }),
        ...(continues && { is_continuation: true }),
        ...(hidden && { hidden }),
        data_source: { record_locator: locator },
      },
    };
  }
}

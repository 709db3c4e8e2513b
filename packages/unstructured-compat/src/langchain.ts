import { createHash } from 'node:crypto';
import { format } from 'node:path';
import { BaseDocumentLoader } from '@langchain/core/document_loaders/base';
import { Document } from '@langchain/core/documents';
import type { Element, ElementMetadata, ElementType, RecordLocator } from './element';
import { eachElement, type PartitionOptions } from './partition';

/** An element's metadata without nesting, which many vector stores refuse. */
export interface DocumentMetadata extends Omit<ElementMetadata, 'data_source'>, RecordLocator {
  /** The file's path or URL, where it has one. */
  source?: string;
  category: ElementType;
  element_id: string;
}

/** An element's ID leaves out the folder, as Unstructured's does, so a vector store would let one file overwrite another. */
function documentId(elementId: string, folder: string | undefined): string {
  return folder === undefined
    ? elementId
    : createHash('sha256').update(`${folder}\0${elementId}`).digest('hex').slice(0, 32);
}

function toDocument({ type, element_id, text, metadata }: Element): Document<DocumentMetadata> {
  const { data_source, ...flat } = metadata;
  const { url, file_directory, filename } = metadata;
  const source = url ?? (filename && format({ dir: file_directory, base: filename }));
  return new Document({
    id: documentId(element_id, url ?? file_directory),
    pageContent: text,
    metadata: { ...(source && { source }), category: type, element_id, ...flat, ...data_source.record_locator },
  });
}

/**
 * Loads a spreadsheet as one LangChain document for each element. It takes the options of `partition`.
 *
 * @example
 * const documents = await new EparseLoader({ filename: 'report.xlsx', eparseMode: 'markdown' }).load();
 */
export class EparseLoader extends BaseDocumentLoader {
  constructor(private readonly options: PartitionOptions) {
    super();
  }

  async load(): Promise<Document<DocumentMetadata>[]> {
    return Array.from(await eachElement(this.options), toDocument);
  }
}

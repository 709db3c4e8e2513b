import { type Extraction, type ReadOptions, resultOf } from '@eparse/core';
import { optionName } from '@eparse/workbook/internal';
import type { Element } from './element';
import { fileMetadata, readModifiedTime } from './file-metadata';
import { checkElementOptions, type ElementOptions, warningListener } from './options';
import { Page } from './page';
import { inReadingOrder, type Run, type Section } from './reading-order';
import { tableContents } from './table-contents';
import { textContents } from './text-contents';

/** `range` and `table` are those that the file was read with. Either asks for tables alone, without loose text. */
export interface ElementsOfOptions extends ElementOptions, Pick<ReadOptions, 'range' | 'table'> {
  /** When the file was last changed; null if that is not known. By default a local file is asked. */
  lastModified?: Date | null;
}

/** `titleIds` holds every caption met so far on the page, since tables side by side may share one. */
function* sectionElements(
  page: Page,
  { before, table, after }: Section,
  titleIds: Map<string, string | undefined>,
  options: ElementOptions,
): Generator<Element> {
  const titleAddress = table.data.captions.find(({ role }) => role === 'title')?.address ?? '';
  function* captionElements(caption: Run): Generator<Element> {
    if (titleIds.has(caption.first)) return;
    const parentId = titleIds.get(titleAddress);
    const elements = textContents(caption, options, table.name).map((content) => page.add(content, parentId));
    titleIds.set(caption.first, caption.isTitle ? elements[0]?.element_id : undefined);
    yield* elements;
  }

  for (const caption of before) yield* captionElements(caption);
  for (const content of tableContents(table, options, warningListener(options, table.file)))
    yield page.add(content, titleIds.get(titleAddress));
  for (const caption of after) yield* captionElements(caption);
}

/** A hidden sheet is not meant to be read, and what a model is given it may pass on. */
function chooseSheets({ sheets, file }: Extraction, options: ElementOptions): Extraction['sheets'] {
  if (options.includeHidden) return sheets;
  const count = sheets.filter(({ sheet }) => sheet.hidden && sheet.grid.bounds).length;
  if (count > 0) {
    const [subject, object] = count === 1 ? ['1 hidden sheet was', 'it'] : [`${count} hidden sheets were`, 'them'];
    const message = `${subject} left out. Add ${optionName('includeHidden')} to read ${object}.`;
    warningListener(options, file)({ code: 'hidden-sheets', message });
  }
  return sheets.filter(({ sheet }) => !sheet.hidden);
}

/**
 * The elements of a file that `extractTables` has read, one at a time and in reading order.
 * The extraction's own warnings are the caller's to report.
 *
 * @example
 * for (const { text } of elementsOf(await extractTables('report.xlsx'), { maxCharacters: 2000 })) console.log(text);
 */
export function* elementsOf(extraction: Extraction, options: ElementsOfOptions = {}): Generator<Element> {
  checkElementOptions(options);
  const { lastModified = readModifiedTime(extraction.file) } = options;
  const file = fileMetadata(extraction, lastModified);
  for (const found of chooseSheets(extraction, options)) {
    const page = new Page(file, found.sheet);
    const titleIds = new Map<string, string | undefined>();
    const result = resultOf({ ...extraction, sheets: [found] });
    for (const item of inReadingOrder(result.tables, options.range || options.table ? [] : result.looseText)) {
      if ('table' in item) yield* sectionElements(page, item, titleIds, options);
      else for (const content of textContents(item, options)) yield page.add(content);
    }
  }
}

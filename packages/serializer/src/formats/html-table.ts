import type { Table, Value } from '@eparse/core';
import type { Area } from '@eparse/workbook';
import { withoutControls } from '../terminal/printable';

export interface HtmlOptions {
  /** Only these of the table's `rows`, as for `slice`. The headers are always written. */
  start?: number;
  end?: number;
  /**
   * For a program that reads HTML as text, such as Unstructured's chunker, which repeats every row that has a `th`
   * and drops `<br>`: row labels are `td`, and a line break is a space.
   */
  plainBody?: boolean;
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** Makes text safe inside an element or a quoted attribute. */
export const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (character) => ENTITIES[character]!);

export const cellHtml = (value: Value, lineBreak = '<br>'): string =>
  typeof value === 'string' ? escapeHtml(withoutControls(value)).replace(/\r\n?|\n/g, lineBreak) : String(value ?? '');

/** The merges in rows `from` up to `to`, cut to them, by top row. Rows and columns are the table's. */
function spansByRow({ data: { area, merges }, width }: Table, from: number, to: number): Map<number, Area[]> {
  const spans = new Map<number, Area[]>();
  for (const merge of merges) {
    const [top, bottom] = [Math.max(merge.top - area.top, from), Math.min(merge.bottom - area.top, to - 1)];
    const [left, right] = [Math.max(merge.left - area.left, 0), Math.min(merge.right - area.left, width - 1)];
    if (top > bottom || left > right) continue;
    if (!spans.has(top)) spans.set(top, []);
    spans.get(top)!.push({ top, left, bottom, right });
  }
  return spans;
}

const spanAttribute = (name: string, count: number): string => (count > 1 ? ` ${name}="${count}"` : '');

function* rowsHtml(table: Table, from: number, to: number, lineEnd: string, plainBody: boolean): Generator<string> {
  const [reader, probe] = [table.reader(), table.reader()];
  const spans = spansByRow(table, from, to);
  /** For each column, the first row that no span covers. */
  const freeFrom = new Int32Array(table.width);

  /** A merge can overlap another, or lie over other values; a span would then hide them. */
  function canSpan({ top, left, bottom, right }: Area, value: Value): boolean {
    if (freeFrom.subarray(left, right + 1).some((free) => free > top)) return false;
    for (let row = top; row <= bottom; row++) {
      probe.read(row);
      for (let column = left; column <= right; column++) if ((probe.value(column) ?? value) !== value) return false;
    }
    return true;
  }

  for (let row = from; row < to; row++) {
    reader.read(row);
    const starting = spans.get(row);
    let html = '<tr>';
    for (let column = 0; column < table.width; column++) {
      if (freeFrom[column]! > row) continue;
      const value = reader.value(column);
      const span = starting?.find(({ left }) => left === column);
      let attributes = '';
      if (span && canSpan(span, value)) {
        freeFrom.fill(span.bottom + 1, column, span.right + 1);
        attributes =
          spanAttribute('colspan', span.right - column + 1) + spanAttribute('rowspan', span.bottom - row + 1);
      }
      const content = cellHtml(value, plainBody ? ' ' : '<br>');
      if (row < table.headerRows) html += `<th${attributes}>${content}</th>`;
      else if (column < table.headerColumns && !plainBody) html += `<th scope="row"${attributes}>${content}</th>`;
      else html += `<td${attributes}>${content}</td>`;
    }
    yield `${html}</tr>${lineEnd}`;
  }
}

/** A table's `thead` and `tbody`, row by row. */
export function* sectionsHtml(
  table: Table,
  { start = 0, end = Infinity, plainBody = false }: HtmlOptions,
  lineEnd = '',
): Generator<string> {
  const { headerRows, height } = table;
  const rowAt = (index: number): number =>
    Math.max(headerRows, Math.min(height, index < 0 ? height + index : headerRows + index));
  if (headerRows > 0) {
    yield `<thead>${lineEnd}`;
    yield* rowsHtml(table, 0, headerRows, lineEnd, plainBody);
    yield `</thead>${lineEnd}`;
  }
  yield `<tbody>${lineEnd}`;
  yield* rowsHtml(table, rowAt(start), rowAt(end), lineEnd, plainBody);
  yield `</tbody>${lineEnd}`;
}

/**
 * One `<table>` element on one line, with `th` for headers and row labels, and spans for merges. No title or notes.
 *
 * @example
 * document.querySelector('main').innerHTML = tableToHtml(tables[0]);
 */
export const tableToHtml = (table: Table, options: HtmlOptions = {}): string =>
  `<table>${[...sectionsHtml(table, options)].join('')}</table>`;

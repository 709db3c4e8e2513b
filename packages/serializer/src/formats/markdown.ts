import { CellKind, type Table } from '@eparse/core/internal';
import { withoutControls } from '../terminal/printable';
import { RecordRow, type Row } from '../writer/rows';
import { escapeHtml } from './html-table';
import type { Syntax } from './syntax';

/** What could start markup within a line, a bare link too. An underscore inside a word cannot. */
const MARKUP = /[\\`*[\]|~$]|(?<![a-z\d])_|_(?![a-z\d])|:(?=\/\/)|(?<=www)\./gi;

/** Some renderers take no backslash before these. A lone `&` is harmless, and reads better as it is. */
const HTML = /[<>]|&(?=#?\w+;)/g;

/** One quick test that most text passes. */
const MAY_NEED_ESCAPES = /[^\w\xa1-\uffff ,.:;/()%+=#'"-]|_|:\/\/|[wW]\.|^\s|\s$/;

const asEntities = (space: string): string => space.replace(/[^]/g, (character) => `&#${character.charCodeAt(0)};`);

function escapeInline(text: string): string {
  if (!MAY_NEED_ESCAPES.test(text)) return text;
  const escaped = withoutControls(text)
    .replace(HTML, escapeHtml)
    .replace(MARKUP, '\\$&')
    .replace(/\r\n?|\n/g, '<br>');
  // Markdown would drop space at either end.
  return escaped.replace(/^\s|\s$/g, asEntities);
}

/** Text as a paragraph. At the start of a line, more characters have a meaning. */
export const markdownText = (text: string): string =>
  escapeInline(text)
    .replace(/^[#+=:-]/, '\\$&')
    .replace(/^(\d+)([.)])/, '$1\\$2');

/** Texts as one row of a table. */
export const markdownLine = (cells: string[]): string => `| ${cells.map(escapeInline).join(' | ')} |`;

function rowLine(row: Row): string {
  let line = '|';
  for (let column = 0; column < row.kinds.length; column++) {
    const kind = row.kinds[column];
    const isText = kind === CellKind.Text || kind === CellKind.Error;
    line += ` ${isText ? escapeInline(row.text(column)) : (row.value(column) ?? '')} |`;
  }
  return `${line}\n`;
}

const headLines = (columns: { name: string; type?: string }[]): string =>
  `${markdownLine(columns.map(({ name }) => name))}\n` +
  `| ${columns.map(({ type }) => (type === 'number' ? '---:' : '---')).join(' | ')} |\n`;

function* tableLines(table: Table): Generator<string> {
  yield headLines(table.columns);
  const reader = table.reader();
  for (let row = table.headerRows; row < table.height; row++) yield rowLine(reader.read(row));
}

export function markdownSyntax(): Syntax {
  let count = 0;
  return {
    *table(table) {
      yield `${count++ === 0 ? '' : '\n'}## ${escapeInline(table.name).replace(/#$/, '\\#')}\n\n`;
      if (table.title !== null && table.title.trim() !== table.name) yield `${markdownText(table.title)}\n\n`;
      yield* tableLines(table);
      for (const note of table.notes) yield `\n${markdownText(note)}\n`;
    },
    records(fields) {
      const row = new RecordRow(fields);
      const head = headLines(fields.map((name) => ({ name })));
      return { head, record: (record) => rowLine(row.read(record)), foot: () => '' };
    },
    end: () => '',
  };
}

/**
 * A GitHub-style table, without title and notes.
 *
 * @example
 * const prompt = `Which depot sold most?\n\n${tableToMarkdown(tables[0])}`;
 */
export const tableToMarkdown = (table: Table): string => [...tableLines(table)].join('');

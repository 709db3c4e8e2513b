import { RecordRow } from '../writer/rows';
import { cellHtml, sectionsHtml } from './html-table';
import type { Syntax } from './syntax';

const PAGE_START = `<!doctype html>
<html>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Tables</title>
<style>
:root { color-scheme: light dark; font: 15px/1.4 system-ui, sans-serif; }
table { border-collapse: collapse; margin: 1.5em 0 0.5em; font-variant-numeric: tabular-nums; }
caption { font-weight: bold; text-align: start; padding-bottom: 0.4em; }
th, td { border: 1px solid #8886; padding: 0.2em 0.6em; white-space: pre-wrap; unicode-bidi: isolate; }
thead th { background: #8882; }
tbody th { font-weight: normal; text-align: start; }
</style>
</head>
<body>
`;

export function htmlSyntax(): Syntax {
  let count = 0;
  const before = (): string => (count++ === 0 ? PAGE_START : '');
  return {
    *table(table) {
      yield `${before()}<table>\n<caption>${cellHtml(table.title ?? table.name)}</caption>\n`;
      yield* sectionsHtml(table, {}, '\n');
      yield '</table>\n';
      for (const note of table.notes) yield `<p>${cellHtml(note)}</p>\n`;
    },
    records(fields) {
      const row = new RecordRow(fields);
      const header = fields.map((name) => `<th>${cellHtml(name)}</th>`).join('');
      return {
        head: `${before()}<table>\n<thead>\n<tr>${header}</tr>\n</thead>\n<tbody>\n`,
        record(record) {
          row.read(record);
          let html = '<tr>';
          for (let column = 0; column < fields.length; column++) html += `<td>${cellHtml(row.value(column))}</td>`;
          return `${html}</tr>\n`;
        },
        foot: () => '</tbody>\n</table>\n',
      };
    },
    end: () => `${before()}</body>\n</html>\n`,
  };
}

import type { Column, Doubt, DoubtCode, Table, TableSummary } from '@eparse/core';
import { formatArea, parseArea } from '@eparse/workbook';
import { clip, clipList, compact } from './answer';

const MAX_NOTES = 10;
const MAX_FIELDS = 20;

/** A later sentence tells a person what to run or to open, which a model cannot. A quoted label may hold full stops. */
const FIRST_SENTENCE = /^(?:"(?:\\.|[^"\\])*"|[^"])*?\.(?= ["A-Z]|$)/s;

/** What a model should look for in the cells. */
const THINGS_TO_CHECK: Record<DoubtCode, string> = {
  'low-confidence': 'which headers and rows belong to the table',
  'ambiguous-paths': 'what tells them apart',
  'total-mismatch': 'which rows the total covers, and give both figures if they still differ',
  'possible-total': 'whether it is one, before you add it in',
  'numbers-left-out': 'those numbers, which sql and series do not have',
  'columns-changed': 'the headers, before you compare it with other files',
  uncalculated: 'the cells that are filled. A blank there is not 0: say that the figure is missing',
};

/** The rows around a table's own hold the headers and totals that it may have lost. */
const MARGIN_ROWS = 3;

function describeDoubt({ code, message, range, otherReading }: Doubt, table: TableSummary): string {
  const areas = [table.range, range, otherReading?.range].flatMap((each) => parseArea(each ?? '') ?? []);
  const rows = range === undefined || code === 'total-mismatch' || code === 'uncalculated' ? areas : areas.slice(1, 2);
  const toRead = formatArea({
    top: Math.max(0, Math.min(...rows.map(({ top }) => top)) - MARGIN_ROWS),
    left: Math.min(...areas.map(({ left }) => left)),
    bottom: Math.max(...rows.map(({ bottom }) => bottom)) + MARGIN_ROWS,
    right: Math.max(...areas.map(({ right }) => right)),
  });
  const [fact = message] = FIRST_SENTENCE.exec(message) ?? [];
  return `${code}: ${clip(fact)} Call read_range with ${toRead} to see ${THINGS_TO_CHECK[code]}.`;
}

/** Where a table stands, and what it is about. */
export function describeTable(table: TableSummary): Record<string, unknown> {
  const { file, sheet, hidden, range, name, title, unit, fields = {}, doubts = [] } = table;
  return compact({
    file,
    sheet,
    hiddenSheet: hidden || null,
    range,
    title: clip(title),
    name: name === title ? null : clip(name),
    unit: clip(unit),
    fields: Object.fromEntries(
      Object.entries(fields)
        .slice(0, MAX_FIELDS)
        .map(([label, value]) => [clip(label), clip(value)]),
    ),
    doubts: doubts.map((doubt) => describeDoubt(doubt, table)),
  });
}

export function describeNotes({ notes, data }: Table): string[] {
  const hidden = new Set(data.captions.filter((caption) => caption.hidden).map(({ text }) => text));
  return clipList(
    notes.map((note) => (hidden.has(note) ? `[hidden] ${note}` : note)),
    MAX_NOTES,
  );
}

/** The usual role, `data`, is left out. */
export const describeColumn = ({ name, type, role, unit }: Column): Record<string, unknown> =>
  compact({ name: clip(name), type, role: role === 'data' ? null : role, unit: clip(unit) });

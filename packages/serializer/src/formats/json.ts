import type { Table } from '@eparse/core';
import type { WriteOptions } from '../writer/writer';
import type { Syntax } from './syntax';

/** Each body row as JSON. Objects are spelled out, since JavaScript would move a key such as `2024` to the front. */
function* jsonRows(table: Table, objects: boolean): Generator<string> {
  const keys = table.columns.map(({ name }) => `${JSON.stringify(name)}:`);
  for (const values of table.eachRow()) {
    if (objects) yield `{${values.map((value, column) => keys[column]! + JSON.stringify(value)).join(',')}}`;
    else yield JSON.stringify(values);
  }
}

export function jsonSyntax(format: 'json' | 'jsonl', { objects = false }: WriteOptions): Syntax {
  const isArray = format === 'json';
  const after = isArray ? '' : '\n';
  let count = 0;
  const before = (): string => (!isArray ? '' : count++ === 0 ? '[\n' : ',\n');
  return {
    *table(table) {
      yield `${before()}${JSON.stringify(table.summary()).slice(0, -1)},"rows":[`;
      let comma = '';
      for (const row of jsonRows(table, objects)) {
        yield comma + row;
        comma = ',';
      }
      yield '],"rowRoles":[';
      for (let row = table.headerRows; row < table.height; row++)
        yield `${row > table.headerRows ? ',' : ''}"${table.rowRole(row)}"`;
      const rest = JSON.stringify({ flags: table.flags, annotations: table.annotations }).slice(1, -1);
      yield `]${rest && ','}${rest}}${after}`;
    },
    records: () => ({ head: '', record: (record) => before() + JSON.stringify(record) + after, foot: () => '' }),
    end: () => (!isArray ? '' : count === 0 ? '[]\n' : '\n]\n'),
  };
}

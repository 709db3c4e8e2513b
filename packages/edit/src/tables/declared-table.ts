import type { Area } from '@eparse/workbook';
import { formatRef, parseRef } from '../areas';
import type { Book } from '../package/book';
import type { Relationship } from '../package/package';
import type { Sheet } from '../sheet/sheet';
import type { XmlElement } from '../xml/element';
import { decodeName, encodeName } from '../xml/text';

export const MAX_COLUMN_NAME_LENGTH = 255;

/** A table that the workbook itself declares (ECMA-376 part 1, 18.5). */
export class DeclaredTable {
  /** That of the `ChangeLog` when its formulas were last up to date. */
  version = 0;
  readonly editedColumns = new Set<XmlElement>();

  constructor(
    readonly root: XmlElement,
    readonly relationship: Relationship,
  ) {}

  /** As formulas call it. */
  get name(): string {
    return decodeName(this.root.get('displayName') ?? this.root.get('name') ?? '');
  }

  get area(): Area {
    return parseRef(this.root.get('ref'))!;
  }

  get headerRows(): number {
    return Number(this.root.get('headerRowCount') ?? 1);
  }

  get totalRows(): number {
    return Number(this.root.get('totalsRowCount') ?? 0);
  }

  /** Without its header and its total row. */
  get body(): Area {
    const { area } = this;
    return { ...area, top: area.top + this.headerRows, bottom: area.bottom - this.totalRows };
  }

  get columns(): XmlElement[] {
    return this.root.child('tableColumns')?.children('tableColumn') ?? [];
  }

  get columnNames(): string[] {
    return this.columns.map((column) => decodeName(column.get('name') ?? ''));
  }

  /** Whether a query fills it, and so decides its columns. */
  get isQueried(): boolean {
    return this.root.get('tableType') === 'queryTable';
  }

  resize(area: Area): void {
    this.root.set('ref', formatRef(area));
    this.root.child('autoFilter')?.set('ref', formatRef({ ...area, bottom: area.bottom - this.totalRows }));
  }

  /** Lists a column before the one at `place`, under `wanted` or else the next free `Column1`. Returns its name. */
  addColumn(place: number, wanted?: string): string {
    const { columns } = this;
    const taken = new Set(this.columnNames.map((name) => name.toLowerCase()));
    let name = wanted ?? 'Column1';
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${wanted ?? 'Column'}${number}`;
    const id = Math.max(0, ...columns.map((column) => Number(column.get('id')) || 0)) + 1;
    const list = this.root.ensure('tableColumns', ['autoFilter', 'sortState']);
    list.add('tableColumn', { id, name: encodeName(name) }, columns[place]);
    list.recount();
    return name;
  }
}

const knownTables = new WeakMap<Relationship, DeclaredTable>();

export const findDeclaredTables = ({ parts }: Book, sheet: Sheet): DeclaredTable[] =>
  parts.relationships(sheet.partName).flatMap((relationship) => {
    if (relationship.type !== 'table' || relationship.partName === undefined) return [];
    const table = knownTables.get(relationship) ?? new DeclaredTable(parts.root(relationship.partName), relationship);
    knownTables.set(relationship, table);
    return parseRef(table.root.get('ref')) ? [table] : [];
  });

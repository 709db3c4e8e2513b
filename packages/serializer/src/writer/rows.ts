import { CellKind, type RowReader, type Value } from '@eparse/core/internal';

/** One row of typed cells, from a table or from a record. It is valid until the next row is read. */
export type Row = Pick<RowReader, 'kinds' | 'numbers' | 'text' | 'value'>;

/** Columns and sheets are listed by name, and doubts by code. */
function itemText(item: unknown): string {
  if (typeof item === 'string') return item;
  const { name, hidden, code } = (item ?? {}) as { name?: unknown; hidden?: unknown; code?: unknown };
  if (typeof name !== 'string') return typeof code === 'string' ? code : JSON.stringify(item);
  return hidden === true ? `${name} (hidden)` : name;
}

function fieldText(field: unknown): string {
  if (typeof field === 'string') return field;
  if (Array.isArray(field)) return field.map(itemText).join('; ');
  if (typeof field === 'bigint' || typeof field === 'number') return String(field);
  const json = JSON.stringify(field);
  return json.startsWith('"') ? (JSON.parse(json) as string) : json;
}

/** Reads records as rows. A field that is a list becomes text. */
export class RecordRow implements Row {
  readonly kinds: Uint8Array;
  readonly numbers: Float64Array;
  private readonly texts: string[];

  constructor(private readonly fields: readonly string[]) {
    this.kinds = new Uint8Array(fields.length);
    this.numbers = new Float64Array(fields.length);
    this.texts = fields.map(() => '');
  }

  read(record: object): this {
    const { fields, kinds, numbers, texts } = this;
    for (let column = 0; column < fields.length; column++) {
      const field = (record as Record<string, unknown>)[fields[column]!];
      texts[column] = '';
      if (field === null || field === undefined) kinds[column] = CellKind.Blank;
      else if (typeof field === 'boolean' || (typeof field === 'number' && Number.isFinite(field))) {
        kinds[column] = typeof field === 'boolean' ? CellKind.Boolean : CellKind.Number;
        numbers[column] = Number(field);
      } else {
        kinds[column] = CellKind.Text;
        texts[column] = fieldText(field);
      }
    }
    return this;
  }

  text(column: number): string {
    return this.texts[column]!;
  }

  value(column: number): Value {
    const kind = this.kinds[column];
    if (kind === CellKind.Text) return this.texts[column]!;
    if (kind === CellKind.Blank) return null;
    return kind === CellKind.Number ? this.numbers[column]! : this.numbers[column] !== 0;
  }
}

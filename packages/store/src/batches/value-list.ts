// An array of mixed values crosses threads value by value. Packed, it is three blocks of memory.
import { grown } from '@eparse/workbook/internal';
import type { Parameter } from '../sql/values';

const NULL = 0;
const NUMBER = 1;
const TEXT = 2;

const FIRST_ROOM = 1024;

export interface PackedValues {
  types: Uint8Array;
  /** Each number, and the length of each text. */
  numbers: Float64Array;
  texts: string;
}

/** Gathers the values of whole SQL rows, one row after the other. */
export class ValueList {
  length = 0;
  private types = new Uint8Array(FIRST_ROOM);
  private numbers = new Float64Array(FIRST_ROOM);
  private numberCount = 0;
  private readonly texts: string[] = [];

  add(value: Parameter): this {
    if (this.length === this.types.length) {
      this.types = grown(this.types, 2 * this.length);
      this.numbers = grown(this.numbers, 2 * this.length);
    }
    this.types[this.length++] = value === null ? NULL : typeof value === 'number' ? NUMBER : TEXT;
    if (value === null) return this;
    this.numbers[this.numberCount++] = typeof value === 'number' ? value : value.length;
    if (typeof value === 'string') this.texts.push(value);
    return this;
  }

  /** For rows that are too few to be worth a call for each value. */
  addAll(values: Parameter[]): void {
    for (const value of values) this.add(value);
  }

  /** Empties the list. */
  pack(): PackedValues {
    const { types, numbers, texts } = this;
    const packed = {
      types: types.slice(0, this.length),
      numbers: numbers.slice(0, this.numberCount),
      texts: texts.join(''),
    };
    this.length = this.numberCount = texts.length = 0;
    return packed;
  }
}

export function unpack({ types, numbers, texts }: PackedValues): Parameter[] {
  const values = new Array<Parameter>(types.length).fill(null);
  for (let index = 0, count = 0, start = 0; index < types.length; index++) {
    if (types[index] === NULL) continue;
    const number = numbers[count++]!;
    values[index] = types[index] === NUMBER ? number : texts.slice(start, (start += number));
  }
  return values;
}

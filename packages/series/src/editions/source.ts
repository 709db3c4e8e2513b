import type { Period, Table } from '@eparse/core/internal';
import { commonest } from '../collections';
import { type Outline, outlineTable } from '../families/outline';
import { findStatedDate } from './dates';
import { type FileName, readFileName } from './file-names';

/** A file, without its cells. */
export interface Source extends FileName {
  file: string;
  /** Without its folder. */
  name: string;
  folder: string;
  /** The month or day that its titles and notes state. */
  date: Period | null;
  tables: Outline[];
}

/** Some tables of a file, in their order. */
export interface FileTables {
  source: Source;
  tables: readonly Outline[];
}

/** Takes the tables of one file, one at a time. */
export class SourceReader {
  private readonly tables: Outline[] = [];
  private readonly dates: Period[] = [];

  constructor(private readonly file: string) {}

  add(table: Table): Outline {
    const outline = outlineTable(table, this.tables.at(-1));
    this.tables.push(outline);
    const date = findStatedDate(table, outline.periods[0]);
    if (date) this.dates.push(date);
    return outline;
  }

  finish(): Source {
    const { file, tables, dates } = this;
    const [name = '', folder = ''] = file.split(/[\\/]/).reverse();
    const stated = commonest(dates.map(({ period }) => period));
    return {
      file,
      name,
      folder,
      ...readFileName(name, folder),
      date: dates.find(({ period }) => period === stated) ?? null,
      tables,
    };
  }
}

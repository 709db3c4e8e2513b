import type { Period, Table } from '@eparse/core/internal';
import { commonest, groupBy } from '../collections';
import { type Outline, outlineTable } from '../families/outline';
import { findStatedDate, readCompactDates, readFileName, readSheetNames } from './dates';

/** A file, without its cells. */
export interface Source {
  file: string;
  /** Without its folder. */
  name: string;
  folder: string;
  /** Its name without extension and period, which the editions of a report often share. */
  stem: string;
  /** The period in its name, or else in that of its folder. */
  namedPeriod: Period | null;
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
    const path = file.split(/[\\/]/);
    const [name = '', folder = ''] = path.toReversed();
    const stated = commonest(dates.map(({ period }) => period));
    return {
      file,
      name,
      folder,
      ...readFileName(path),
      date: dates.find(({ period }) => period === stated) ?? null,
      tables,
    };
  }
}

/** `Sales Mar 24.xlsx` */
const MONTH_AT_END = /(\p{L}+ \d\d)\.\w+$/u;

/** Gives a period, in place, to the files whose names have one only in each other's company. */
export function dateByNamesakes(sources: readonly Source[]): void {
  const undated = sources.filter(({ namedPeriod, date }) => namedPeriod === null && date === null);
  for (const [stem, namesakes] of groupBy(undated, ({ name }) => name.replace(/\d{4,8}|\.\w+$/g, '')))
    readCompactDates(namesakes.map(({ name }) => name)).forEach((namedPeriod, at) =>
      Object.assign(namesakes[at]!, { namedPeriod, stem }),
    );
  const endingInMonth = undated.filter(({ name }) => MONTH_AT_END.test(name));
  for (const [stem, namesakes] of groupBy(endingInMonth, ({ name }) => name.replace(MONTH_AT_END, ''))) {
    const ends = namesakes.map(({ name }) => MONTH_AT_END.exec(name)![1]!);
    const periods = readSheetNames(ends);
    namesakes.forEach((source, at) => Object.assign(source, { namedPeriod: periods.get(ends[at]!), stem }));
  }
}

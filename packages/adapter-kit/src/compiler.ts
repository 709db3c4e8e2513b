import { compilerOf } from '@eparse/store/sql';
import { PgDialect } from 'drizzle-orm/pg-core';

/** Standard SQL, but for its placeholders. */
class StandardDialect extends PgDialect {
  constructor(private readonly placeholder: (index: number) => string) {
    super();
    // Drizzle calls this method without its object.
    this.escapeParam = (index) => this.placeholder(index);
  }
}

/** Returns the function that turns a Drizzle query into text and parameters. */
export const createCompiler = (placeholder: (index: number) => string = () => '?'): ReturnType<typeof compilerOf> =>
  compilerOf(new StandardDialect(placeholder));

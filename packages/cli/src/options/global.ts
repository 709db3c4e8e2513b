import { counter, text, texts, toggle, withShort } from '../grammar/option';

/** These hold for every command. */
export const COMMON_OPTIONS = {
  verbose: withShort('v', counter('Say more')),
  debug: withShort('d', toggle('Show the stack trace of each error')),
  help: withShort('h', toggle('Show the help')),
  version: toggle('Show the version'),
};

export const GLOBAL_OPTIONS = {
  file: withShort('f', texts('PATH', 'A file, a folder, an http(s) URL, or - for standard input')),
  recursive: withShort('r', toggle('Descend into folders')),
  input: withShort('i', text('URI', 'The database to read: a path, sqlite3:///PATH or postgres://…')),
  output: withShort('o', text('URI', 'Where results go: a database, a file, a folder/, stdout:/// or null:///')),
  loose: withShort('l', toggle('Use the corner rule, and make it dense (despite the name)')),
  truncate: withShort('t', toggle('Print long tables whole (despite the name)')),
  ...COMMON_OPTIONS,
};

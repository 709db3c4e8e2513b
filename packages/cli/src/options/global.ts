import { counter, text, texts, toggle, withShort } from '../grammar/option';

/** These hold for every command. */
export const COMMON_OPTIONS = {
  adapter: texts('PACKAGE', "Load someone else's database adapter"),
  verbose: withShort('v', counter('Say more')),
  debug: withShort('d', toggle('Show the stack trace of each error')),
  help: withShort('h', toggle('Show the help')),
  version: toggle('Show the version'),
};

const PLACE_OPTIONS = {
  file: withShort('f', texts('PATH', 'A file, a folder, an http(s) URL, or - for standard input')),
  recursive: withShort('r', toggle('Descend into folders')),
  input: withShort('i', text('URI', 'The database to read: a path, sqlite3:///PATH or postgres://…')),
  output: withShort('o', text('URI', 'Where results go: a database, a file, a folder/, stdout:/// or null:///')),
};

const PYTHON_OPTIONS = {
  loose: withShort('l', toggle("Find tables by Python eparse's corner rule, in its dense form")),
  truncate: withShort('t', toggle('Print long tables whole')),
};

export const GLOBAL_OPTIONS = { ...PLACE_OPTIONS, ...COMMON_OPTIONS, ...PYTHON_OPTIONS };

/** The same, under the headings of the program's help. */
export const GLOBAL_GROUPS = {
  'Global options': { ...PLACE_OPTIONS, ...COMMON_OPTIONS },
  'For scripts written for Python eparse': PYTHON_OPTIONS,
};

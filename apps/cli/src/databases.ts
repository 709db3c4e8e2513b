import type { Database } from '@eparse/cli-commands';

/** The databases that `-i` and `-o` can name. Each is loaded when it is first used. */
export const DATABASES: Database[] = [
  {
    schemes: ['sqlite3', 'sqlite', 'html'],
    extensions: ['.db', '.sqlite', '.sqlite3'],
    load: () => import('@eparse/db-sqlite'),
  },
  { schemes: ['postgres', 'postgresql'], load: () => import('@eparse/db-postgres') },
];

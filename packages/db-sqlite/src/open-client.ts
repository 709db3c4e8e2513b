import Client from 'better-sqlite3';

let isLoaded = false;

/**
 * Opens a connection. better-sqlite3 takes `file:` URIs, the only way to open a file as immutable, only if this
 * variable is set when its native module is loaded. That happens with the first connection.
 */
export function openClient(filename: string, options?: Client.Options): Client.Database {
  if (isLoaded || process.env.SQLITE_USE_URI !== undefined) return new Client(filename, options);
  isLoaded = true;
  process.env.SQLITE_USE_URI = '1';
  try {
    return new Client(filename, options);
  } finally {
    delete process.env.SQLITE_USE_URI;
  }
}

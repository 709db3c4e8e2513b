import { EparseError } from '@eparse/adapter-kit';
import Client from 'better-sqlite3';
import driver from 'better-sqlite3/package.json';

/** From this version on, better-sqlite3 ships its binaries. They crash a Node that lacks their version of Node-API. */
const PREBUILT = { major: 13, nodeApi: 10, node: '22.14' };

const NODE_TOO_OLD =
  `SQLite cannot be loaded: better-sqlite3 ${driver.version} does not run on Node ${process.versions.node}. ` +
  `Use Node ${PREBUILT.node} or later, or install better-sqlite3@12 beside eparse.`;

const NOT_BUILT =
  'SQLite cannot be loaded: better-sqlite3 was not built for this Node. ' +
  'Allow its install script and run "npm rebuild better-sqlite3". ' +
  `Or run "npm update better-sqlite3" on Node ${PREBUILT.node} or later, where it needs no script.`;

let isLoaded = false;

/** Loads the native module, which better-sqlite3 does with its first connection. */
function loadDriver(): void {
  if (parseInt(driver.version) >= PREBUILT.major && Number(process.versions.napi) < PREBUILT.nodeApi)
    throw new EparseError('database', NODE_TOO_OLD);

  // It takes `file:` URIs, the only way to open a file as immutable, only if this variable is set as it loads.
  const isSetByUser = process.env.SQLITE_USE_URI !== undefined;
  process.env.SQLITE_USE_URI ??= '1';
  try {
    new Client(':memory:').close();
  } catch (cause) {
    throw new EparseError('database', NOT_BUILT, { cause });
  } finally {
    if (!isSetByUser) delete process.env.SQLITE_USE_URI;
  }
}

export function openClient(filename: string, options?: Client.Options): Client.Database {
  if (!isLoaded) loadDriver();
  isLoaded = true;
  return new Client(filename, options);
}

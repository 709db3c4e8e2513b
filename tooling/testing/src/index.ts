export { eparse, EPARSE_BINARY, jsonLines, type Run } from './binary';
export { fixturePath, REPOSITORY, temporaryFolder } from './folders';
export { type PostgresServer, startPostgres } from './postgres';
export { type CellInput, xlsxOf } from './workbooks';

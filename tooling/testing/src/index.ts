export { eparse, EPARSE_BINARY, jsonLines, type Run } from './binary';
export { CHROMIUM_FLAGS, describeWithChromium, findChromium } from './browser';
export { caseWorkbooks } from './cases';
export { fixturePath, REPOSITORY, temporaryFolder } from './folders';
export { hasLibreOffice, type LibreOfficeJob, runLibreOffice } from './libreoffice';
export { type PostgresServer, startPostgres } from './postgres';
export { type CellInput, xlsxOf } from './workbooks';
export { PGBOUNCER, startPgBouncer } from './pgbouncer';
export { asRole, runPostgres } from './postgres-client';

import { tmpdir } from 'node:os';
import { parseEndpoint } from '../src/endpoints/endpoint';

const inFile = { schemes: ['sqlite3', 'html'], extensions: ['.db'] };
const onServer = { schemes: ['postgres'] };
const database = (kind, target) => ({ kind: 'database', database: kind, target });

test.each([
  ['null:///', { kind: 'null' }],
  ['stdout:///', { kind: 'stdout' }],
  ['-', { kind: 'stdout' }],
  ['sqlite3:///a/b.db', database(inFile, 'a/b.db')],
  ['sqlite3:////a/100% b?.x', database(inFile, '/a/100% b?.x')],
  ['sqlite3:///', database(inFile, '')],
  ['html:///b', database(inFile, 'b')],
  ['CELLS.DB', database(inFile, 'CELLS.DB')],
  ['postgres://me:pw@host:1/db', database(onServer, 'postgres://me:pw@host:1/db')],
  ['out.csv', { kind: 'file', path: 'out.csv' }],
  ['C:/out.csv', { kind: 'file', path: 'C:/out.csv' }],
  ['new.db/', { kind: 'folder', path: 'new.db/' }],
  [tmpdir(), { kind: 'folder', path: tmpdir() }],
  ['sqlite3://b.db', undefined],
  ['mysql://host/db', undefined],
  ['', undefined],
])('%s', (given, endpoint) => expect(parseEndpoint(given, [inFile, onServer])).toEqual(endpoint));

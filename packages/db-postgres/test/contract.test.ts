import { testAdapter } from '@eparse/store/contract';
import { caseWorkbooks, startPostgres } from '@eparse/testing';
import { adapter } from '../src';
import { runSql } from './client';

let server;
beforeAll(async () => (server = await startPostgres()));
afterAll(() => server.stop());

testAdapter({ adapter, createDatabase: () => server.createDatabase(), runSql, workbooks: caseWorkbooks() }, test);

import { testAdapter } from '@eparse/store/contract';
import { caseWorkbooks } from '@eparse/testing';
import { adapter } from '../src';
import { newPath, runSql } from './client';

testAdapter({ adapter, createDatabase: async () => newPath(), runSql, workbooks: caseWorkbooks() }, test);

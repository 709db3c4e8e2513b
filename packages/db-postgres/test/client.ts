export { asRole, runPostgres as runSql } from '@eparse/testing';

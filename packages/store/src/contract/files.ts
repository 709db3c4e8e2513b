import { resolve } from 'node:path';
import type { Case } from './context';
import { all, FILE, FINGERPRINT, OTHER_FILE, toRecords, same, stock, stored } from './helpers';

const FAILURE = { code: 'damaged', reason: 'the file is damaged.' };

export const fileCases: Record<string, Case> = {
  async 'a fingerprint is kept until the file is saved without one'(context) {
    const store = await context.open();
    same(await store.fingerprint(FILE), null);
    await store.save(FILE, [], { fingerprint: FINGERPRINT, scope: { sheetNames: ['Data'] } });
    same(await store.fingerprint(FILE), { ...FINGERPRINT, hasMigratedNamesake: false });
    same(await store.fingerprint(OTHER_FILE), null);
    await store.save(FILE, []);
    same(await store.fingerprint(FILE), null);
  },

  async 'a stamp is refreshed only while the hashes are the stored ones'(context) {
    const store = await context.open();
    await store.save(FILE, [stock()], { fingerprint: FINGERPRINT });
    const before = await all(store.query());
    await store.refreshFingerprint(FILE, { ...FINGERPRINT, stamp: 's2' });
    await store.refreshFingerprint(FILE, { ...FINGERPRINT, contentHash: 'c2', stamp: 's3' });
    same((await store.fingerprint(FILE))?.stamp, 's2');
    same(await all(store.query()), before);
  },

  async 'a file that fails keeps its records, is listed, and is tried again'(context) {
    const store = await context.open();
    await store.save(FILE, [stock()], { fingerprint: FINGERPRINT });
    for (const file of [FILE, OTHER_FILE, FILE]) await store.recordFailure(file, FAILURE);
    same(await stored(store), toRecords(stock()));
    same(await store.fingerprint(FILE), null);
    const { files, failures } = await store.status();
    same(files, 1);
    same(
      failures.map(({ timestamp, ...failure }) => ({ ...failure, isDated: Date.parse(timestamp) > 0 })),
      [OTHER_FILE, FILE].map((path) => ({ path, ...FAILURE, isDated: true })),
    );
    await store.save(FILE, [stock()]);
    same(
      (await store.status()).failures.map(({ path }) => path),
      [OTHER_FILE],
    );
  },

  async 'the files under a folder are listed, and can be removed'(context) {
    const store = await context.open();
    const inside = ['/a_😀/B.xlsx', '/a_😀/a/deep.xlsx', '/a_😀/failed.xlsx'].map((path) => resolve(path));
    const outside = ['/a_😀2/x.xlsx', '/ab😀/x.xlsx', '/A_😀/x.xlsx'].map((path) => resolve(path));
    for (const file of [inside[1]!, ...outside, inside[0]!]) await store.save(file, [stock(1, { file })]);
    await store.recordFailure(inside[2]!, FAILURE);
    same(await store.pathsUnder('/a_😀'), inside);
    same((await store.pathsUnder('/')).length, 6);
    await store.remove([...inside, '/never/saved.xlsx']);
    same(await store.pathsUnder('/a_😀/'), []);
    same(await stored(store), toRecords(...outside.map((file) => stock(1, { file }))));
    same((await store.status()).failures, []);
  },

  async 'the files at a path or URL are listed with their stamps, which neither a failure nor a scope erases'(context) {
    const store = await context.open();
    const [archive, member] = ['https://example.org/all.zip', 'https://example.org/all.zip/a.xlsx'];
    await store.save(FILE, [stock()], { fingerprint: FINGERPRINT });
    await store.save(member, [], { fingerprint: FINGERPRINT, scope: { sheets: ['Data'] } });
    for (const file of [FILE, archive, `${archive}2`]) await store.recordFailure(file, FAILURE);
    same(await store.filesAt(FILE), [{ path: FILE, stamp: 's1', isSaved: true, failureCode: 'damaged' }]);
    same(await store.filesAt(`${archive}/`), [
      { path: archive, stamp: null, isSaved: false, failureCode: 'damaged' },
      { path: member, stamp: 's1', isSaved: true, failureCode: null },
    ]);
  },

  async "a file's warnings are kept until it is saved again"(context) {
    const store = await context.open();
    const warning = { code: 'guessed-encoding', message: 'the encoding was guessed.' };
    await store.save(FILE, [stock()], { warnings: [warning] });
    same((await store.status()).warnings, [{ file: FILE, ...warning }]);
    await store.save(FILE, [stock()]);
    same((await store.status()).warnings, []);
  },

  async 'the status counts what is stored'(context) {
    const store = await context.open();
    const empty = {
      ...{ schemaVersion: '1.2', pendingMigrations: [], files: 0, tables: 0, cells: 0, migratedCells: 0 },
      ...{ failures: [], doubtfulTables: [], warnings: [] },
    };
    same(await store.status(), { ...empty, lastSaved: null });
    await store.save(FILE, [stock(), stock()]);
    const lastSaved = (await all(store.query()))[0]!.timestamp;
    same(await store.status(), { ...empty, files: 1, tables: 2, cells: 18, lastSaved });
  },
};

import { temporaryFolder } from '@eparse/testing';
import { FILE_COUNT, writeCorpus } from './corpus';
import { contentsOf, ENGINES, statusOf, succeed, unbrokenCrawl } from './databases';

test.each(ENGINES)(
  'two crawls at once into a new %s database lose nothing, and repeat nothing',
  async (_, newDatabase) => {
    const [shared, first, second] = await Promise.all(
      [1, 2, 3].map((edition) => writeCorpus(temporaryFolder(), edition)),
    );
    const database = await newDatabase();
    await Promise.all([first, second].map((own) => succeed('parse', shared, own, '--force', '-o', database)));

    expect(await contentsOf(database)).toEqual(await unbrokenCrawl(shared, first, second));
    expect(await statusOf(database)).toMatchObject({ files: 3 * FILE_COUNT, tables: 9 * FILE_COUNT, failures: [] });
  },
);

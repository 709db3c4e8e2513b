import { FORMATS, parsePicture, readAs, spellRoles } from './formats';
import { KINDS } from './kinds';

const cases = Object.entries(KINDS).flatMap(([kind, pictures]) =>
  pictures.map((picture) => [kind, picture.split(' |')[0], parsePicture(picture)]),
);

test.each(cases)('%s (%s)', async (_kind, _corner, { rows, roles }) => {
  const isFormatted = rows.flat().some((cell) => /^(\*\*|>)/.test(cell));
  for (const format of isFormatted ? ['xlsx'] : FORMATS) {
    const found = spellRoles(await readAs(format, rows));
    expect([format, found]).toEqual([format, roles.replace(/\?/g, (_, at) => found[at])]);
  }
});

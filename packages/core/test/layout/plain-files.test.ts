// A file with one header and records under it is one table, whatever its records happen to hold.
import { formatArea } from '@eparse/workbook';
import fc from 'fast-check';
import { readTables } from '../../src';

const NAMES = ['shop', 'sold', 'city', 'due', 'note', 'stock', 'code', 'score', 'paid', 'team', 'rate', 'owner'];
const WORDS = ['absent', 'exempt', 'pending', 'no data', 'tbd', 'withheld', 'unknown', 'n/a', '-', 'none'];
const TEXTS = ['Ann', 'North', 'yes', 'no', 'Total', 'Mill Bakery', 'To: Dock', '(late)', 'It was shut in May.', 'x'];

/** Each makes a column's value from a random whole number and the record's place. */
const COLUMNS = {
  id: (_, place) => String(place + 1),
  label: (_, place) => `Shop ${place}`,
  text: (random) => TEXTS[random % TEXTS.length],
  small: (random) => String(random % 4),
  amount: (random) => ((random % 100000) / 100).toFixed(2),
  likeYears: (random) => String(1850 + (random % 300)),
  year: (random) => String(2015 + (random % 8)),
  date: (random) => `2024-0${1 + (random % 9)}-1${random % 10}`,
};

const chance = fc.constantFrom(0, 0, 0.01, 0.1, 0.3);
const plainFile = fc.record({
  kinds: fc.array(fc.constantFrom(...Object.keys(COLUMNS)), { minLength: 2, maxLength: NAMES.length }),
  records: fc.oneof(
    fc.integer({ min: 2, max: 60 }),
    fc.integer({ min: 2, max: 60 }),
    fc.integer({ min: 60, max: 1500 }),
  ),
  blankFields: chance,
  wordFields: fc.constantFrom(0, 0, 0.01, 0.1),
  wordRecords: fc.constantFrom(0, 0, 0.01, 0.1),
  extraFields: fc.constantFrom(0, 0, 0, 0.02),
  blankLines: fc.constantFrom(0, 0, 0, 0.02),
  seed: fc.integer({ min: 1, max: 2 ** 30 }),
});

function writeLines({ kinds, records, blankFields, wordFields, wordRecords, extraFields, blankLines, seed }) {
  let state = seed;
  const next = () => (state = (state * 48271) % 2147483647);
  const happens = (probability) => next() / 2147483647 < probability;
  const lines = [NAMES.slice(0, kinds.length)];
  for (let place = 0; place < records; place++) {
    const hasWords = happens(wordRecords);
    const fields = kinds.map((kind, column) => {
      // The first field is always there, since a last line of one stray field could as well be a note.
      if (column === 0) return COLUMNS[kind === 'text' ? 'label' : kind](next(), place);
      if (happens(blankFields)) return '';
      return hasWords || happens(wordFields) ? WORDS[next() % WORDS.length] : COLUMNS[kind](next(), place);
    });
    if (happens(extraFields)) fields.push('extra');
    if (place > 0 && place < records - 2 && happens(blankLines)) lines.push([]);
    lines.push(fields);
  }
  return lines;
}

test('a plain file is one table, with one header row and no doubt about its range', async () => {
  await fc.assert(
    fc.asyncProperty(plainFile, async (file) => {
      const lines = writeLines(file);
      const text = lines.map((fields) => fields.join(',')).join('\n');
      const { tables } = await readTables(new TextEncoder().encode(text), { delimiter: ',', fileName: 'plain.csv' });
      const right = Math.max(...lines.map((fields) => fields.length)) - 1;
      const found = tables.map(({ range, headerRows, confidence }) => ({
        range,
        headerRows,
        isSure: confidence > 0.9,
      }));
      const range = formatArea({ top: 0, left: 0, bottom: lines.length - 1, right });
      expect(found).toEqual([{ range, headerRows: 1, isSure: true }]);
    }),
    { seed: 12, numRuns: 300 },
  );
});

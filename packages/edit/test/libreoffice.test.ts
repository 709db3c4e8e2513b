import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasLibreOffice, runLibreOffice, temporaryFolder, xlsxOf } from '@eparse/testing';
import { formatAddress } from '@eparse/workbook';
import fc from 'fast-check';
import { editWorkbook } from '../src';
import { readBook } from './workbooks';

const SEED = Number(process.env.EDIT_SEED ?? 1);
const WORKBOOKS = Number(process.env.EDIT_WORKBOOKS ?? 25);
const [HEIGHT, WIDTH] = [12, 6];

const below = (limit) => fc.noBias(fc.nat(limit - 1));
const area = (height, width) =>
  fc.tuple(below(height), below(width), below(4), below(3)).map(([top, left, down, right]) => ({
    top,
    left,
    bottom: Math.min(top + down, height - 1),
    right: Math.min(left + right, width - 1),
  }));
const range = ({ top, left, bottom, right }) => `${formatAddress(top, left)}:${formatAddress(bottom, right)}`;
const firstCell = ({ top, left }) => formatAddress(top, left);
const fixed = (text) => text.replace(/[A-Z]+|\d+/g, '$$$&');

/** Formulas read only the block of numbers, so none is circular. */
const formula = (prefix) =>
  fc
    .tuple(area(HEIGHT, WIDTH), area(HEIGHT, WIDTH), below(prefix ? 8 : 5))
    .map(
      ([a, b, kind]) =>
        [
          `${prefix}${firstCell(a)}*2+${prefix}${fixed(firstCell(b))}`,
          `SUM(${prefix}${range(a)})`,
          `SUM(${prefix}${fixed(range(a))})-MAX(${prefix}${range(b)})`,
          `ROWS(${prefix}${range(a)})*100+COLUMNS(${prefix}${range(b)})`,
          `SUM(Block)+${prefix}${firstCell(a)}`,
          `SUM(${prefix}${range(a).replace(/\d/g, '')})`,
          `SUM(${prefix}${range(a).replace(/[A-Z]/g, '')})`,
          `"A1"&${prefix}${firstCell(a)}`,
        ][kind],
    );

const workbooks = fc.record({
  own: fc.array(formula(''), { minLength: 8, maxLength: 8 }),
  other: fc.array(formula("'My data'!"), { minLength: 12, maxLength: 12 }),
  named: area(HEIGHT, WIDTH),
  edits: fc.array(
    fc.record({
      method: fc.constantFrom(
        'insertRows',
        'deleteRows',
        'insertColumns',
        'deleteColumns',
        'move',
        'set',
        'setFormula',
      ),
      sheet: fc.constantFrom('My data', 'My data', 'My data', 'Sums'),
      cells: area(HEIGHT + 3, WIDTH + 4),
    }),
    { minLength: 3, maxLength: 6 },
  ),
});

function build({ own, other, named }) {
  const numbers = Array.from({ length: HEIGHT }, (_, row) =>
    Array.from({ length: WIDTH }, (_, column) => (row + 3) ** 2 * 7 + column ** 3),
  );
  return xlsxOf({ 'My data': numbers, Sums: other.map((formula) => [{ formula }]) }, (book) => {
    const [data, sums] = book.worksheets;
    own.forEach((formula, row) => (data.getCell(row + 1, 8).value = { formula }));
    data.fillFormula('I2:I11', 'A2-A1+SUM(B$1:B2)');
    data.fillFormula('A14:F14', 'SUM(A1:A12)');
    sums.fillFormula('C1:D8', "'My data'!B2*3");
    // Out of the edits' reach, since LibreOffice refuses some insertions near an array that Excel allows.
    sums.fillFormula('AE45:AF46', "'My data'!C3:D4*2", [0, 0, 0, 0], 'array');
    book.definedNames.add(`'My data'!${fixed(range(named))}`, 'Block');
  });
}

/**
 * Makes an edit, and returns it as LibreOffice is told it. A range moves aslant and onto blank cells: where it moves
 * the side of another range, or covers a cell that is referred to, the editor follows Excel and LibreOffice does not.
 */
function makeEdit(book, { method, sheet, cells }, step) {
  const [place, cell] = [`'${sheet}'!${range(cells)}`, `'${sheet}'!${firstCell(cells)}`];
  if (method === 'move') {
    const target = formatAddress(60 + 30 * step, 40 + 20 * step);
    book.move(place, target);
    return [method, sheet, range(cells), target];
  }
  if (method === 'set' || (method === 'setFormula' && sheet !== 'Sums')) {
    book.set(cell, 1000 + step);
    return ['set', sheet, firstCell(cells), 1000 + step];
  }
  if (method === 'setFormula') {
    book.set(cell, { formula: "SUM('My data'!B2:C5)" });
    return ['set', sheet, firstCell(cells), "=SUM($'My data'.B2:C5)"];
  }
  book[method](`'${sheet}'!${range(cells).replace(method.endsWith('Rows') ? /[A-Z]/g : /\d/g, '')}`);
  return [method, sheet, range(cells)];
}

/** LibreOffice revives a `#REF!` when lines are inserted where others were deleted. Excel does not, so none are. */
function orderEdits(edits) {
  const isDeletion = ({ method }) => method.startsWith('delete');
  const lastInsertion = edits.findLastIndex(({ method }) => method.startsWith('insert'));
  const isEarly = (edit, step) => isDeletion(edit) && step < lastInsertion;
  return [...edits.filter((edit, step) => !isEarly(edit, step)), ...edits.filter(isEarly)];
}

async function resultsIn(path) {
  const results = {};
  for (const sheet of (await readBook(readFileSync(path))).worksheets)
    sheet.eachRow((row) =>
      row.eachCell((cell) => (results[`${sheet.name}!${cell.address}`] = cell.formula ? cell.result : cell.value)),
    );
  return results;
}

const isInstalled = hasLibreOffice();
if (!isInstalled) console.warn('LibreOffice (soffice) is not installed, so the comparison with it is skipped.');

(isInstalled ? test : test.skip)(
  'random edits give the results that LibreOffice gets by making them itself',
  async () => {
    const folder = temporaryFolder();
    const cases = [];
    for (const [index, plan] of fc.sample(workbooks, { seed: SEED, numRuns: WORKBOOKS }).entries()) {
      const [source, ours, oursCalculated, theirs] = ['source', 'ours', 'calculated', 'theirs'].map((name) =>
        join(folder, `${index}-${name}.xlsx`),
      );
      writeFileSync(source, await build(plan));
      const book = await editWorkbook(source);
      const edits = orderEdits(plan.edits).map((edit, step) => makeEdit(book, edit, step));
      await book.save(ours);
      cases.push([
        { input: ours, output: oursCalculated },
        { input: source, edits, output: theirs },
      ]);
    }
    const jobs = cases.flat();
    const outcomes = await runLibreOffice(jobs);
    expect(jobs.filter((_, index) => outcomes[index].error)).toEqual([]);

    for (const [ours, { edits, output }] of cases) {
      const expected = await resultsIn(output);
      expect(Object.keys(expected).length).toBeGreaterThan(20);
      expect({ edits, results: await resultsIn(ours.output) }).toEqual({ edits, results: expected });
    }
  },
  600_000,
);

// A code and a name with no values are a heading only where the table has a pattern of them.
import type { Body } from '../body';
import type { Rows } from './finder';
import { isAfterTotal } from './lone-labels';

const codeAt = (body: Body, line: number): string => body.content(body.firstCell(line));

/** Whether a line is numbered `2` or `2.`, and the next `2.1`. */
export const numbersNext = (body: Body, line: number, nextLine: number): boolean =>
  codeAt(body, nextLine).startsWith(`${codeAt(body, line).replace(/\.$/, '')}.`);

/** Whether a line's code heads that of the next: `4000` over `4010`, `4` over `41`, or `A` over `1`. */
function headsNextCode(body: Body, line: number): boolean {
  const [code, next] = [codeAt(body, line), codeAt(body, line + 1)];
  return (
    /^\d+$/.test(next) &&
    (/^\d+$/.test(code) ? next.startsWith(code.replace(/(?<=.)0+$/, '')) : /^[A-Z]{1,4}\.?$/.test(code))
  );
}

/**
 * Whether codes with their names and no values open groups. One starts the table, and this one or another follows a
 * total, or else each heads the code under it.
 */
export function opensGroup({ table: { body }, labelColumns }: Rows, line: number): boolean {
  const lacksValues = (other: number): boolean => body.lastCell(other) >= 0 && !body.reaches(other, labelColumns);
  if (!lacksValues(0) || lacksValues(1)) return false;
  const countLabels = (other: number): number => body.cells(other, labelColumns).length;
  const followsTotal = (other: number): boolean =>
    isAfterTotal(body, other, labelColumns) && countLabels(other - 1) < countLabels(other);
  const headsCodes = (other: number): boolean =>
    other + 1 < body.length && !lacksValues(other + 1) && headsNextCode(body, other);
  if (followsTotal(line)) return true;
  if (line > 0 && !headsCodes(line)) return false;
  const others = body.sample.filter(lacksValues);
  return (line === 0 && others.some(followsTotal)) || (others.length > 1 && others.every(headsCodes));
}

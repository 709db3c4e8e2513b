import { unsure } from '../limits';
import { AGGREGATES } from './aggregates';
import { CONDITIONAL } from './conditional';
import { DATES } from './dates';
import type { Definition } from './define';
import { LOGIC } from './logic';
import { LOOKUPS } from './lookups';
import { NUMBERS } from './numbers';
import { OPERATORS } from './operators';
import { RESHAPING } from './reshaping';
import { TEXTS } from './texts';

const FUNCTIONS = new Map(
  [OPERATORS, LOGIC, NUMBERS, AGGREGATES, CONDITIONAL, LOOKUPS, RESHAPING, TEXTS, DATES].flatMap((group) =>
    Object.entries(group),
  ),
);

export function findFunction(name: string, date1904: boolean): Definition | undefined {
  return date1904 && (name in DATES || name === 'TEXT') ? unsure('the 1904 calendar') : FUNCTIONS.get(name);
}

// Checks and limits a user's own SQL query. Each adapter must make sure itself that the query changes nothing.
import { EparseError } from '@eparse/core';
import type { SelectOptions, SelectResult } from '../../store';

export interface SelectLimits
  extends Required<Pick<SelectOptions, 'maxRows' | 'timeoutMs'>>, Pick<SelectOptions, 'signal'> {
  /** No row is added that would take the result past this many characters. */
  maxCharacters: number;
}

/** `refusal` is the engine's own message for a statement that it would not run. */
export type SelectOutcome = SelectResult | { refusal: string } | { exceeded: 'time' | 'memory' };

const MAX_CHARACTERS = 16_000_000;
/** Timers and PostgreSQL both count milliseconds in 31 bits. */
const MAX_TIMEOUT_MS = 2_000_000_000;

/** Spaces, comments and opening brackets. */
const PREAMBLE = /^(?:[\s(]|--[^\n]*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*/;

/** Checks that the statement starts as a query does. Some of SQLite's pragmas take effect even while being compiled. */
export function checkSelect(statement: string, options: SelectOptions): SelectLimits {
  const { maxRows = 1000, timeoutMs = 10_000, signal } = options;
  if (!Number.isSafeInteger(maxRows) || maxRows < 0)
    throw new EparseError('bad-option', '`maxRows` must be a whole number, 0 or more.');
  if (typeof timeoutMs !== 'number' || !(timeoutMs > 0))
    throw new EparseError('bad-option', '`timeoutMs` must be a number above 0.');
  if (!/^(select|with|values)\b/i.test(statement.replace(PREAMBLE, '')) || statement.includes('\0'))
    throw new EparseError('bad-filter', 'only a query can be run. Give one statement that starts with select or with.');
  return { maxRows, timeoutMs: Math.min(Math.ceil(timeoutMs), MAX_TIMEOUT_MS), maxCharacters: MAX_CHARACTERS, signal };
}

export function toSelectResult(outcome: SelectOutcome, { timeoutMs }: SelectLimits): SelectResult {
  if ('rows' in outcome) return outcome;
  if ('refusal' in outcome) throw new EparseError('bad-filter', `the database refused the query: ${outcome.refusal}.`);
  const excess = outcome.exceeded === 'time' ? `took over ${timeoutMs} ms` : 'needed too much memory';
  throw new EparseError('limit', `the query ${excess}, and was stopped. Narrow it with where or limit.`);
}

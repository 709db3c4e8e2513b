import { type Field, FIELDS } from '@eparse/store/internal';
import { UsageError } from '../../grammar/usage-error';
import { refuseOptions } from '../../output/destination';
import type { QuerySettings } from './options';

/** Whether a query lists cell records, tables, or groups by a field. */
export type ResultKind = { kind: 'record' | 'table' } | { kind: 'group'; field: Field };

export function chooseResultKind(settings: QuerySettings): ResultKind {
  const { method = 'get_queryset', facts, asTables = facts } = settings;
  const name = method.replace(/^get_/, '');
  if (!asTables) refuseOptions(settings, ['combine'], 'stacks tables. Add --as-tables.');
  if (!asTables) refuseOptions(settings, ['dataOnly', 'tidy', 'keepTotals'], 'shapes tables. Add --as-tables.');
  if (name === 'queryset') return { kind: asTables ? 'table' : 'record' };

  const field = FIELDS.find((candidate) => candidate === name);
  if (!field) {
    throw new UsageError(
      `there is no method ${JSON.stringify(method)}. Give get_queryset, or a field to group by: ${FIELDS.join(', ')}.`,
    );
  }
  refuseOptions(settings, ['asTables', 'facts'], 'cannot be grouped. Leave out it or -m.');
  return { kind: 'group', field };
}

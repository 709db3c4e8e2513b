import { suggestion } from '../grammar/suggest';
import { UsageError } from '../grammar/usage-error';

/** The fields that `--columns` names, in its order; all of them without it. Each use may hold a list: `value,r_path`. */
export function chooseFields(available: readonly string[], columns: readonly string[] | undefined): readonly string[] {
  if (!columns) return available;
  const chosen = columns
    .flatMap((list) => list.split(','))
    .map((wanted) => {
      const field = available.find((name) => name.toLowerCase() === wanted.trim().toLowerCase());
      if (field) return field;
      const hint = suggestion(wanted, available);
      throw new UsageError(`there is no field ${JSON.stringify(wanted)}.${hint} Choose from: ${available.join(', ')}.`);
    });
  return [...new Set(chosen)];
}

export async function* withOnlyFields(
  records: AsyncIterable<object>,
  fields: readonly string[],
): AsyncGenerator<object> {
  for await (const record of records)
    yield Object.fromEntries(fields.map((field) => [field, (record as Record<string, unknown>)[field]]));
}

export const MAX_LISTED = 20;

/** Names for a message, in quotes, and no more than a person reads. */
export function listNames(names: string[]): string {
  const more = names.length > MAX_LISTED ? ` and ${names.length - MAX_LISTED} more` : '';
  return (
    names
      .slice(0, MAX_LISTED)
      .map((name) => JSON.stringify(name))
      .join(', ') + more
  );
}

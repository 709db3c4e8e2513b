/** A command line that cannot be carried out as it is written. It gives exit status 2. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

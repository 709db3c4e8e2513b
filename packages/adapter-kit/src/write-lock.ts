/** By target, the end of the last write transaction that has asked for the lock. */
const lastInLine = new Map<string, Promise<void>>();

/**
 * Waits until no other store of this process writes to the target, and resolves to the function that unlocks it.
 * A synchronous client that waited for the engine's own lock would block the thread that must release it.
 */
export async function lockWrites(target: string): Promise<() => void> {
  const previous = lastInLine.get(target);
  let resolve: () => void;
  const own = new Promise<void>((done) => (resolve = done));
  lastInLine.set(target, own);
  await previous;
  return () => {
    if (lastInLine.get(target) === own) lastInLine.delete(target);
    resolve();
  };
}

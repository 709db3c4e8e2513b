/** Stands for the result `undefined`, which is the commonest, so that one look-up finds it. */
const NOTHING = Symbol();

/** Keeps a function's results, and forgets them all once it holds `maxTexts`. */
export function memoize<Result, Key = string>(maxTexts: number, find: (text: Key) => Result): (text: Key) => Result {
  const results = new Map<Key, Result | typeof NOTHING>();
  return (text) => {
    const known = results.get(text);
    if (known !== undefined) return (known === NOTHING ? undefined : known) as Result;
    if (results.size === maxTexts) results.clear();
    const result = find(text);
    results.set(text, result === undefined ? NOTHING : result);
    return result;
  };
}

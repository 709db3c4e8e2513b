/** Keeps a function's results, and forgets them all once it holds `maxTexts`. */
export function memoize<Result, Key = string>(maxTexts: number, find: (text: Key) => Result): (text: Key) => Result {
  const results = new Map<Key, Result>();
  return (text) => {
    const known = results.get(text);
    if (known !== undefined || results.has(text)) return known as Result;
    if (results.size === maxTexts) results.clear();
    const result = find(text);
    results.set(text, result);
    return result;
  };
}

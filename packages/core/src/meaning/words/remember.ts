const MAX_TEXTS = 5000;

/** Keeps a function's results. The tables of a workbook, and the files of a folder, repeat their headers and labels. */
export function remember<Result>(find: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    if (results.has(text)) return results.get(text)!;
    if (results.size === MAX_TEXTS) results.clear();
    const result = find(text);
    results.set(text, result);
    return result;
  };
}

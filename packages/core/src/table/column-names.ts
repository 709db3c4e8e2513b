/** Gives each repeat of a name the next free ` (2)`, ` (3)`. */
export function uniqueNames(names: string[]): string[] {
  const reserved = new Set(names);
  const lastNumbers = new Map<string, number>();
  return names.map((name) => {
    let number = lastNumbers.get(name);
    if (number === undefined) {
      lastNumbers.set(name, 1);
      return name;
    }
    do number++;
    while (reserved.has(`${name} (${number})`));
    lastNumbers.set(name, number);
    return `${name} (${number})`;
  });
}

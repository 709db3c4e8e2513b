import { matchesGlob } from './glob';
import type { Rule } from './rule';

/**
 * The rules that fit a file, by its path from the folder of the rules. They need no further matching, so they can be
 * handed to a thread or a queue. `rulesFile` tells their tables from those of other rules files.
 */
export function rulesForFile(rules: readonly Rule[], relativePath: string, rulesFile = ''): Rule[] {
  const path = relativePath.replaceAll('\\', '/');
  return rules
    .filter(({ files }) => files === undefined || matchesGlob(files, path))
    .map(({ files, ...rule }) => ({ ...rule, origin: rule.origin ?? `${rulesFile}|${files ?? ''}` }));
}

/**
 * The library knows no folder of the rules, so a glob may fit any end of the name: `in/*.csv` fits `/data/in/a.csv`.
 */
export function rulesForName(rules: readonly Rule[], fileName = ''): Rule[] {
  const steps = fileName.replace(/^(https?:[^?#]*).*/i, '$1').split(/[\\/]/);
  const endings = fileName === '' ? ['unnamed'] : steps.map((_, first) => steps.slice(first).join('/'));
  return rules.flatMap((rule) => endings.flatMap((ending) => rulesForFile([rule], ending)).slice(0, 1));
}

const loosely = (name: string): string => name.trim().normalize().toLowerCase();

/** The first rule that fits a sheet. */
export function ruleForSheet(rules: readonly Rule[], name: string): Rule | undefined {
  return rules.find(({ sheet }) => {
    if (sheet === undefined || loosely(String(sheet)) === loosely(name)) return true;
    // A sheet's name has no folders, though that of an HTML table may hold a slash.
    return matchesGlob(String(sheet).replaceAll('/', '_'), name.trim().replaceAll('/', '_'));
  });
}

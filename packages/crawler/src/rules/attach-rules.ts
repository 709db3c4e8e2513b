import { readdirSync } from 'node:fs';
import { basename, dirname, relative, resolve, sep } from 'node:path';
import { type Rule, rulesForFile, type Warning } from '@eparse/core/internal';
import { fileNameOf } from '@eparse/serializer/internal';
import { createYielder } from '../event-loop';
import type { FileList, FoundFile } from '../find/found-file';
import { readRulesFile, type RulesFile } from './rules-file';
import { findRoot, findRulesPaths, isBelow, listPlaces, parentFolder } from './rules-folders';

export interface AttachRulesOptions {
  /** The one rules file for all files, instead of those in their folders. */
  file?: string;
}

/** A rule that fits no file. */
export interface RuleWarning extends Warning {
  /** The rules file and the rule's line: `reports/eparse.yaml:7`. */
  file: string;
}

const toGlobPath = (folder: string, path: string): string => relative(folder, path).replaceAll(sep, '/');

/**
 * The path that a rule's glob must match. It starts from the rules file or, for a file that lies elsewhere, from the
 * folder that was searched. For a URL it is the file's name.
 */
function choosePathToMatch(file: FoundFile, rulesFolder: string, found: FileList): string {
  const folder = parentFolder(file);
  if (folder === undefined) return file.member?.path ?? fileNameOf(file.name);
  const start = isBelow(rulesFolder, file.location)
    ? rulesFolder
    : (findRoot(file.location, found)?.location ?? folder);
  return toGlobPath(start, file.location);
}

/** Where one file of a folder was named, a rule may well be meant for another. */
function fitsFileBeside(rule: Rule, rulesPath: string): boolean {
  try {
    const names = readdirSync(dirname(rulesPath)).filter((name) => name !== basename(rulesPath));
    return names.some((name) => rulesForFile([rule], name).length > 0);
  } catch {
    return false;
  }
}

function warnOfUnusedRules({ name, path, rules, lines }: RulesFile, used: Set<Rule>, found: FileList): RuleWarning[] {
  const wasSearched = findRoot(path, found) !== undefined;
  return rules.flatMap((rule, index) => {
    if (used.has(rule) || (!wasSearched && fitsFileBeside(rule, path))) return [];
    const message = `the rule for ${JSON.stringify(rule.files ?? '**/*')} fits no file of this run. Its glob starts from the folder of the rules file.`;
    return [{ code: 'unused-rule', message, file: `${name}:${lines[index]}` }];
  });
}

/** As the user would write it: from the current folder, if it lies there. */
const toDisplayName = (path: string): string => (isBelow(process.cwd(), path) ? relative(process.cwd(), path) : path);

/**
 * Reads the `eparse.yaml` files that the found files obey, and gives each file the `rules` that fit it. Resolves to a
 * warning for each rule that fits none, and rejects, naming the file and the line, if a rules file is wrong.
 *
 * @example
 * const found = await findFiles(['reports'], { recursive: true });
 * for (const { file, message } of await attachRules(found)) console.warn(`${file}: ${message}`);
 */
export async function attachRules(found: FileList, options: AttachRulesOptions = {}): Promise<RuleWarning[]> {
  const given = options.file === undefined ? undefined : [resolve(options.file)];
  const places = found.files.map((file) => (given ? [file] : listPlaces(file)));
  const pathsByFolder = given ? undefined : findRulesPaths({ ...found, files: places.flat() });
  const allPaths = new Set(given ?? [...pathsByFolder!.values()].flat());
  if (allPaths.size === 0) return [];

  const rulesFiles = new Map<string, RulesFile>();
  for (const path of allPaths) rulesFiles.set(path, await readRulesFile(options.file ?? toDisplayName(path), path));
  const used = new Set<Rule>();
  const yieldIfDue = createYielder();

  for (const [index, file] of found.files.entries()) {
    await yieldIfDue();
    const sources = places[index]!.flatMap((place) =>
      (given ?? pathsByFolder!.get(parentFolder(place) ?? '') ?? []).map((path) => ({
        ...rulesFiles.get(path)!,
        pathToMatch: choosePathToMatch(place, dirname(path), found),
      })),
    );
    for (const source of sources) {
      const { path, text, rules, pathToMatch } = source;
      // A link above a rules file gives it two paths.
      if (sources.find((other) => other.text === text && other.pathToMatch === pathToMatch) !== source) continue;
      file.rulesFile ??= { path: options.file ?? toDisplayName(path), text, relativePath: pathToMatch };
      for (const rule of rules) {
        const [fitting] = rulesForFile([rule], pathToMatch, path);
        if (!fitting) continue;
        (file.rules ??= []).push(fitting);
        used.add(rule);
      }
    }
  }
  // A rules file above all that was read also serves other folders.
  const folders = new Set(found.files.map(parentFolder));
  const isNear = ({ path }: RulesFile): boolean =>
    given !== undefined || folders.has(dirname(path)) || findRoot(path, found) !== undefined;
  return [...rulesFiles.values()].filter(isNear).flatMap((rulesFile) => warnOfUnusedRules(rulesFile, used, found));
}

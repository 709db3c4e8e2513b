import { sep } from 'node:path';
import { findGlobProblem, matchesGlob } from '@eparse/core/internal';
import { EparseError, optionName } from '@eparse/workbook/internal';
import { isArchiveName, isZipName } from '../archive/member-path';
import type { Candidate } from './candidate';
import type { Selection } from './found-file';

/** `.txt`, `.html` and `.xml` can be read too, but most such files are no spreadsheets. */
const SPREADSHEET = /\.(xls[xmb]?|xlt[xm]?|xl[wm]|xlam?|ett?|f?ods|ots|[ctp]sv|tab)$/i;
const GZ = /\.gz$/i;
/** Office's lock files and macOS's resource forks bear a workbook's extension, but hold no workbook. */
const COMPANION = /^(~\$|\._)/;

export const RULES_FILE_NAME = 'eparse.yaml';

/** Decides, by a `Selection`, which of the files and folders that a search meets are wanted. */
export interface FileFilter {
  entersFolder(folder: Candidate): boolean;
  /** Also true of a zip whose members are to be listed. */
  takesFile(file: Candidate): boolean;
  opensZip(file: Candidate): boolean;
  /** Whether a file is left out only because its extension is not that of a spreadsheet. */
  passesOver(file: Candidate): boolean;
  takesMember(member: Candidate, zip: Candidate): boolean;
  /** Whether the globs allow the file, whatever its extension. */
  allowsFile(file: Candidate): boolean;
  excludes(fileOrFolder: Candidate): boolean;
}

type Matcher = (candidate: Candidate) => boolean;

function createMatcher(option: string, globs: readonly string[] = []): Matcher | undefined {
  if (globs.length === 0) return undefined;
  const matchers = globs.map((glob): Matcher => {
    const problem = findGlobProblem(glob);
    if (problem)
      throw new EparseError(
        'bad-option',
        `${optionName(option)} needs a glob, such as "*.xlsx", but ${JSON.stringify(glob)} is none: ${problem}.`,
      );
    const pattern = glob.replace(/(?<=.)\/+$/, '');
    const matches = (path: string): boolean => matchesGlob(pattern, path.replaceAll(sep, '/'));
    if (!pattern.includes('/')) return ({ baseName }) => matches(baseName);
    return ({ relative, name, location }) =>
      matches(relative) || matches(name.replace(/^\.\//, '')) || (pattern.startsWith('/') && matches(location));
  });
  return (candidate) => matchers.some((matches) => matches(candidate));
}

/** `a.csv.gz` is chosen as `a.csv` would be. */
function withoutGz({ baseName, relative, name, location }: Candidate): Candidate {
  const strip = (path: string): string => path.replace(GZ, '');
  return { baseName: strip(baseName), relative: strip(relative), name: strip(name), location: strip(location) };
}

export function createFileFilter(selection: Selection): FileFilter {
  const { recursive = false, archives = false } = selection;
  const included = createMatcher('include', selection.include);
  const excludes = createMatcher('exclude', selection.exclude) ?? (() => false);

  const isSpreadsheet: Matcher = ({ baseName }) => SPREADSHEET.test(baseName);
  const isWanted = included ?? isSpreadsheet;
  const isLeftOut: Matcher = (file) =>
    COMPANION.test(file.baseName) || file.baseName === RULES_FILE_NAME || excludes(file);
  const opensZip: Matcher = (file) => archives && isZipName(file.baseName) && !isLeftOut(file);
  const opensGz: Matcher = (file) => {
    if (!archives || !GZ.test(file.baseName)) return false;
    const inner = withoutGz(file);
    // An archive inside an archive is taken, so that reading it reports it.
    return !excludes(inner) && (isWanted(inner) || (!included && isArchiveName(inner.baseName)));
  };

  return {
    entersFolder: (folder) => recursive && !excludes(folder),
    takesFile: (file) => (isWanted(file) || opensZip(file) || opensGz(file)) && !isLeftOut(file),
    opensZip,
    passesOver: (file) => !included && !isSpreadsheet(file) && !isLeftOut(file) && !file.baseName.startsWith('.'),
    takesMember(member, zip) {
      if (isLeftOut(member)) return false;
      // A glob such as `*.zip` chooses the zip, not its members.
      const takesAll = !included || (zip.relative !== '' && included(zip));
      return isWanted(member) || (takesAll && (isSpreadsheet(member) || isArchiveName(member.baseName)));
    },
    allowsFile: (file) => (!included || included(file) || opensGz(file)) && !excludes(file),
    excludes,
  };
}

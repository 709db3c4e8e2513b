import { EparseError, optionName } from '@eparse/workbook';
import { isArchiveName, isZipName } from '../archive/member-path';
import type { Candidate } from './candidate';
import type { Selection } from './found-file';

const SPREADSHEET = /\.(xls[xmb]?|xlt[xm]?|f?ods|[ct]sv)$/i;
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
  takesMember(member: Candidate, zip: Candidate): boolean;
  /** Whether the globs allow the file, whatever its extension. */
  allowsFile(file: Candidate): boolean;
  excludes(fileOrFolder: Candidate): boolean;
}

type Matcher = (candidate: Candidate) => boolean;

async function createMatcher(option: string, globs: readonly string[] = []): Promise<Matcher | undefined> {
  if (globs.length === 0) return undefined;
  if (globs.includes('')) throw new EparseError('bad-option', `${optionName(option)} needs a glob, such as "*.xlsx".`);
  const { default: picomatch } = await import('picomatch');
  const matchers = globs.map((glob): Matcher => {
    const pattern = glob.normalize().replace(/(?<=.)\/+$/, '');
    // Names such as `Budget (1).xlsx` and `!old` are common, so brackets and `!` mean themselves.
    const test = picomatch(pattern.replace(/(?<![\\[])[()]/g, '[$&]'), {
      dot: true,
      nocase: true,
      nonegate: true,
      windows: process.platform === 'win32',
    });
    // macOS spells accents apart from their letters.
    const matches = (text: string): boolean => test(text.normalize());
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

export async function createFileFilter(selection: Selection): Promise<FileFilter> {
  const { recursive = false, archives = false } = selection;
  const included = await createMatcher('include', selection.include);
  const excludes = (await createMatcher('exclude', selection.exclude)) ?? (() => false);

  const isSpreadsheet: Matcher = ({ baseName }) => SPREADSHEET.test(baseName);
  const isWanted = included ?? isSpreadsheet;
  const isPassedOver: Matcher = (file) =>
    COMPANION.test(file.baseName) || file.baseName === RULES_FILE_NAME || excludes(file);
  const opensZip: Matcher = (file) => archives && isZipName(file.baseName) && !isPassedOver(file);
  const opensGz: Matcher = (file) => {
    if (!archives || !GZ.test(file.baseName)) return false;
    const inner = withoutGz(file);
    // An archive inside an archive is taken, so that reading it reports it.
    return !excludes(inner) && (isWanted(inner) || (!included && isArchiveName(inner.baseName)));
  };

  return {
    entersFolder: (folder) => recursive && !excludes(folder),
    takesFile: (file) => (isWanted(file) || opensZip(file) || opensGz(file)) && !isPassedOver(file),
    opensZip,
    takesMember(member, zip) {
      if (isPassedOver(member)) return false;
      // A glob such as `*.zip` chooses the zip, not its members.
      const takesAll = !included || (zip.relative !== '' && included(zip));
      return isWanted(member) || (takesAll && (isSpreadsheet(member) || isArchiveName(member.baseName)));
    },
    allowsFile: (file) => (!included || included(file) || opensGz(file)) && !excludes(file),
    excludes,
  };
}

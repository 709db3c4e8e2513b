import { EparseError, optionName } from '@eparse/workbook';
import type { Candidate } from './candidate';
import type { Selection } from './found-file';

const SPREADSHEET = /\.(xls[xmb]?|xlt[xm]?|f?ods|[ct]sv)$/i;
/** Office's lock files and macOS's resource forks bear a workbook's extension, but hold no workbook. */
const COMPANION = /^(~\$|\._)/;

export interface Chooser {
  entersFolder(folder: Candidate): boolean;
  takesFile(file: Candidate): boolean;
  /** Whether the globs allow the file, whatever its extension. */
  allowsFile(file: Candidate): boolean;
}

type Matcher = (candidate: Candidate) => boolean;

async function matcherOf(option: string, globs: readonly string[] = []): Promise<Matcher | undefined> {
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

export async function chooserOf({ recursive = false, include, exclude }: Selection): Promise<Chooser> {
  const included = await matcherOf('include', include);
  const excluded = await matcherOf('exclude', exclude);
  const allowsFile: Matcher = (file) => (included?.(file) ?? true) && !excluded?.(file);
  return {
    entersFolder: (folder) => recursive && !excluded?.(folder),
    takesFile: (file) =>
      !COMPANION.test(file.baseName) && (included !== undefined || SPREADSHEET.test(file.baseName)) && allowsFile(file),
    allowsFile,
  };
}

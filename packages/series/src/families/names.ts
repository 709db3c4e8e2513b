import { takeName } from '../collections';
import { timeless } from '../labels/keys';
import type { Group } from './group-tables';

/** What spreadsheet programs call a new sheet, and publishers a numbered one. */
const UNNAMED_SHEET =
  /^(sheet|tab(le|elle|la|ela|leau)?|page|feuil(le)?|hoja|foglio|blad|folha|planilha|ark(usz)?|list|лист|data)[\s\d_.-]*$/iu;

/** What a family might be called, best first. All of it comes from its first edition, and so never changes. */
function namesFor({ members }: Group): string[] {
  const { source, outline } = members[0]!;
  const { title, hasOwnTitle, corner, headers } = outline;
  const sheets = new Set(
    members.filter((member) => member.source === source).map(({ outline }) => timeless(outline.sheet)),
  );
  const isSheetOwn = sheets.size === 1 && !UNNAMED_SHEET.test(outline.sheet) && !source.name.startsWith(outline.sheet);
  const sheet = isSheetOwn ? timeless(outline.sheet) : '';
  // A file's number is no part of what it is about, and neither is a name such as `a.csv`.
  const stem = /\p{L}{3}/u.test(source.stem) ? source.stem.replace(/ ?v?\d+$/i, '') : '';
  const titled = title && !hasOwnTitle && corner ? `${title}: ${corner}` : title;
  const name = titled || sheet || stem || headers || corner || 'Table';
  const additions = [corner, sheet, stem].filter((addition) => addition && !name.includes(addition));
  return [name, ...additions.map((addition) => `${name} (${addition})`)];
}

/** `groups` are in the order in which they began, so that a new family never takes the name of an older one. */
export function nameFamilies(groups: readonly Group[]): Map<Group, string> {
  const taken = new Map<string, number>();
  return new Map(groups.map((group) => [group, takeName(taken, namesFor(group))]));
}

// A column may only say more about the one before it, such as its share or its standard error. Its header then says too little.
import { addTo } from '../../counting';
import { countNumbers } from '../column-profile';
import type { TableParts } from '../table-parts';
import type { CaptionTexts } from '../units';
import { namesChange } from '../words/headers';
import { compile, LETTER } from '../words/patterns';

const IN_BRACKETS = '(?:in|entre|в) (?:par[eéê]nth?[eè]s[ei]s|brackets|klammern|скобках)';
const NAME = `((?:${LETTER}|[\\d% -]){3,40}?)`;
/** `In brackets: margins of error`, `（ ）内は前年比`, or `Standard errors appear in parentheses` */
const EXPLANATION = compile(
  `(?:^|[[(.:;] ?)(?:(?:(?:(?:numbers|figures|values) )?${IN_BRACKETS}(?: are| show| ?:) |[(（] ?[)）]内は|括号内[为是])${NAME}(?=$|[.,;)\\]。])|` +
    `${NAME}(?: (?:appear|are|shown|given|reported|sont|figurent))* ${IN_BRACKETS})`,
);

function findName({ above, below }: CaptionTexts): string | undefined {
  const match = [...above, ...below].map((text) => EXPLANATION.exec(text)).find(Boolean);
  return match?.[1] ?? match?.[2];
}

/** Adds that name to the path of each column of numbers that has the same path as the one before it, or none. */
function nameBracketedColumns({ numberColumns }: TableParts, paths: string[][], captions: CaptionTexts): void {
  let name: string | undefined;
  for (let at = 1; at < numberColumns.length; at++) {
    const [before, own] = [paths[numberColumns[at - 1]!]!, paths[numberColumns[at]!]!];
    if (before.length === 0 || own.some((step, depth) => step !== before[depth])) continue;
    if (!(name ??= findName(captions))) return;
    paths[numberColumns[at++]!] = [...before, name.trim()];
  }
}

/** In `Men | % | Women | %`, each `%` lies under the column before it, or under as much of its path as tells them apart. */
function placeUnderOwners({ numberColumns }: TableParts, paths: string[][]): void {
  const namesakes = new Map<string, number[]>();
  numberColumns.forEach((column, at) => addTo(namesakes, paths[column]!.join('\n'), at));
  for (const [name, places] of namesakes) {
    const followsOthers = places.every((at, index) => at > (places[index - 1] ?? -1) + 1);
    if (places.length < 2 || !followsOthers || !name.split('\n').some(namesChange)) continue;
    const owners = places.map((at) => paths[numberColumns[at - 1]!]!);
    const tellsApart = (_: string, depth: number): boolean =>
      new Set(owners.map((path) => path.slice(0, depth + 1).join('\n'))).size === owners.length;
    const length = owners[0]!.findIndex(tellsApart) + 1;
    places.forEach((at, index) => {
      const column = numberColumns[at]!;
      if (length > 0) paths[column] = [...new Set([...owners[index]!.slice(0, length), ...paths[column]!])];
    });
  }
}

/** In a statement, a header often stands over the column of currency signs, and the numbers come one further right. */
function takeOffsetHeaders({ numberColumns, profile, cells }: TableParts, paths: string[][]): void {
  const offset = numberColumns.filter(
    (column) =>
      column > cells.headerColumns &&
      paths[column]!.length === 0 &&
      paths[column - 1]!.length > 0 &&
      countNumbers(profile, column - 1) + profile.periods[column - 1]! === 0 &&
      2 * profile.words[column - 1]! <= countNumbers(profile, column),
  );
  if (offset.length > 1) for (const column of offset) paths[column] = paths[column - 1]!.splice(0);
}

/** Completes, in place, the paths that columns of numbers lack or share. */
export function tellColumnsApart(table: TableParts, paths: string[][], captions: CaptionTexts): void {
  takeOffsetHeaders(table, paths);
  nameBracketedColumns(table, paths, captions);
  placeUnderOwners(table, paths);
}

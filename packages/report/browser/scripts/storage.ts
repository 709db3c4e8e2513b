// Keeps each sheet's corrections in the browser's storage, apart for each address of the page.
import type { EditableSheet } from '../corrections/editable-sheet';
import type { TablePlan } from '../corrections/table-plan';
import type { PlacedRule } from '../rules/rules-text';
import { notify } from './notice';

interface Kept extends PlacedRule {
  /** What the corrections were made to. They do not fit a sheet that has changed since, or has other rules. */
  basis: string;
  plans: readonly TablePlan[];
  isSaved: boolean;
}

const PREFIX = `eparse:${location.pathname}:`;

const keyOf = ({ file, model }: EditableSheet): string => PREFIX + JSON.stringify([file.path, model.name]);

const basisOf = ({ model }: EditableSheet): string =>
  JSON.stringify([model.rule, model.tables.map(({ range }) => range)]);

/** A browser may forbid the storage, or find it full. */
function tryStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

const ownKeys = (storage: Storage): string[] => Object.keys(storage).filter((key) => key.startsWith(PREFIX));

const load = (key: string): Kept | undefined =>
  tryStorage((storage) => JSON.parse(storage.getItem(key)!) as Kept | null) ?? undefined;

export function keepCorrections(sheet: EditableSheet): void {
  const { file, model, plans, savedPlans, rule, isCorrected } = sheet;
  const kept: Kept = {
    relativePath: file.path,
    sheetName: model.name,
    rule,
    basis: basisOf(sheet),
    plans,
    isSaved: plans === savedPlans,
  };
  const isKept = tryStorage((storage) => {
    if (isCorrected) storage.setItem(keyOf(sheet), JSON.stringify(kept));
    else storage.removeItem(keyOf(sheet));
    return true;
  });
  if (!isKept) notify('This browser does not keep corrections. Take the rules before you close the page.');
}

/** Gives these sheets their earlier corrections, and says so. */
export async function restoreCorrections(sheets: readonly EditableSheet[]): Promise<void> {
  for (const sheet of sheets) {
    const kept = load(keyOf(sheet));
    if (kept?.basis !== basisOf(sheet)) continue;
    try {
      await sheet.setPlans(kept.plans);
      if (kept.isSaved) sheet.savedPlans = sheet.plans;
      notify('Your earlier corrections are back. Rules can clear them.');
    } catch {
      notify(`The earlier corrections of ${sheet.file.path} could not be made again.`);
    }
  }
}

/** The rules for every sheet whose corrections are kept, without `files` and `sheet`. */
export const keptRules = (): PlacedRule[] => (tryStorage(ownKeys) ?? []).sort().flatMap((key) => load(key) ?? []);

export function forgetCorrections(): void {
  for (const key of tryStorage(ownKeys) ?? []) localStorage.removeItem(key);
}

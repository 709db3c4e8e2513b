// An edit only notes its change here. Rows, formulas and the other parts catch up when they are next read, with all
// the changes since then at once, so that many edits parse and write each of them once.
import { type Area, overlaps, type Position } from '@eparse/workbook/internal';
import type { Change, ReferenceUse } from './change';

/** Changes of one sheet, one after the other. Its methods are those of a `Change`. */
export class Sequence {
  constructor(readonly steps: readonly Change[]) {}

  mapCell(row: number, column: number): Position | undefined {
    let cell: Position | undefined = { row, column };
    for (const step of this.steps) cell &&= step.mapCell(cell.row, cell.column);
    return cell;
  }

  /** `cell` is that of the formula before the first step, if it stands on this sheet. */
  mapRange(range: Area, use?: ReferenceUse, cell?: Position): Area | undefined {
    const { steps } = this;
    let area: Area | undefined = range;
    let done = 0;
    let doneForCell = 0;
    const findCell = (): Position | undefined => {
      while (cell && doneForCell < done) cell = steps[doneForCell++]!.mapCell(cell.row, cell.column);
      return cell;
    };
    for (; area && done < steps.length; done++) area = steps[done]!.mapRange(area, use, findCell);
    return area;
  }

  mapBlock(block: Area): Area | undefined {
    return this.steps.reduce<Area | undefined>((area, step) => area && step.mapBlock(area), block);
  }

  mapRegion(region: Area[]): Area[] {
    return this.steps.reduce((areas, step) => areas.flatMap((area) => step.mapRegion(area)), region);
  }
}

/** For each sheet, its changes since some time. */
export type Changes = (sheetKey: string | undefined) => Sequence;

/** Whether any cell of an area, as it was placed before the changes, has lost its content. */
export type WasErased = (sheetKey: string, area: Area) => boolean;

export const NO_CHANGES = new Sequence([]);

function addTo<T>(lists: Map<string, T[]>, key: string, item: T): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

export class ChangeLog {
  /** How many changes there have been. */
  version = 0;
  /** Whether any cell has been deleted or overwritten. */
  hasErased = false;
  private readonly bySheet = new Map<string, { version: number; change: Change }[]>();
  /** The changes and the erased areas since `takeUnsettled`. */
  private unsettled = new Map<string, (Change | Area)[]>();
  private settledVersion = 0;

  add(change: Change): void {
    addTo(this.bySheet, change.sheetKey, { version: ++this.version, change });
    addTo(this.unsettled, change.sheetKey, change);
  }

  /** Call it before the change that takes the cells' place, if there is one. */
  erase(sheetKey: string, area: Area): void {
    this.hasErased = true;
    addTo(this.unsettled, sheetKey, area);
  }

  /** It is valid until the next change. */
  since(version: number): Changes {
    const found = new Map<string, Sequence>();
    return (sheetKey = '') => {
      const entries = this.bySheet.get(sheetKey);
      if (!entries) return NO_CHANGES;
      if (!found.has(sheetKey)) {
        const start = entries.findLastIndex((entry) => entry.version <= version) + 1;
        found.set(sheetKey, new Sequence(entries.slice(start).map(({ change }) => change)));
      }
      return found.get(sheetKey)!;
    };
  }

  /** What has happened since the last call; undefined if nothing has. */
  takeUnsettled(): { changes: Changes; wasErased: WasErased } | undefined {
    const { unsettled, settledVersion } = this;
    if (unsettled.size === 0) return undefined;
    [this.unsettled, this.settledVersion] = [new Map<string, (Change | Area)[]>(), this.version];
    const wasErased: WasErased = (sheetKey, start) => {
      let area: Area | undefined = start;
      for (const step of unsettled.get(sheetKey) ?? [])
        if (area) area = 'sheetKey' in step ? step.mapRange(area) : overlaps(step, area) ? undefined : area;
      return !area;
    };
    return { changes: this.since(settledVersion), wasErased };
  }
}

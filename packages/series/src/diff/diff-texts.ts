import type { LooseText, Table } from '@eparse/core';
import { groupBy } from '../collections';
import { type Change, type Side, toChange } from './change';

/** The titles, the notes and the loose cells of an edition. A field that is a number is compared as a fact. */
export function listTexts(tables: readonly Table[], looseText: readonly LooseText[]): Side[] {
  const captions = tables.flatMap(({ data, sheet, fields }) => {
    const numbered = Object.keys(fields).filter((name) => typeof fields[name] === 'number');
    return data.captions
      .filter(({ text }) => !numbered.some((name) => text.startsWith(name)))
      .map(({ address, text }) => ({ sheet, address, text }));
  });
  // Stacked tables share their title.
  const places = groupBy([...captions, ...looseText], ({ sheet, address }) => `${sheet}!${address}`);
  return [...places.values()].map(([first]) => ({
    sheet: first!.sheet,
    cell: first!.address,
    flag: first!.text.trim(),
  }));
}

/** A text that has only moved is no change. The others are paired by their cell, and then by their order on the sheet. */
export function diffTexts(oldTexts: readonly Side[], newTexts: readonly Side[]): Change[] {
  const changes: Change[] = [];
  const [before, now] = [new Set(oldTexts), new Set(newTexts)];
  const pairBy = (keyOf: (side: Side) => string | null): void => {
    const waiting = groupBy([...before].reverse(), keyOf);
    for (const text of now) {
      const partner = waiting.get(keyOf(text))?.pop();
      if (!partner) continue;
      if (partner.flag !== text.flag) changes.push(toChange('text', partner, text));
      before.delete(partner);
      now.delete(text);
    }
  };
  pairBy(({ sheet, flag }) => `${sheet}!${flag}`);
  pairBy(({ flag }) => flag);
  pairBy(({ sheet, cell }) => `${sheet}!${cell}`);
  pairBy(({ sheet }) => sheet);
  pairBy(({ cell }) => cell);
  return [
    ...changes,
    ...Array.from(now, (text) => toChange('added', undefined, text)),
    ...Array.from(before, (text) => toChange('removed', text, undefined)),
  ];
}

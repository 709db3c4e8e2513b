import type { Fact } from '@eparse/core';
import { groupBy } from '../collections';
import type { EditionPlan } from '../editions/editions';
import { labelKey } from '../labels/keys';
import { findDifference, hasOtherCode } from '../lines/evidence';
import { stoodTogether } from '../lines/follow-lines';
import { type Block, lastOf, nameOf, ownLabel, type Sighting, type Track } from '../lines/line';
import type { Edition, Notice, Series } from './family';

const MAX_LISTED = 5;

const quoted = (text: string): string => JSON.stringify(text);
const quotedName = ({ line }: Sighting): string =>
  line.wording.length > 0 ? quoted(nameOf(line)) : 'a line without a label';

function listed(names: readonly string[]): string {
  const more = names.length - MAX_LISTED;
  return names.slice(0, MAX_LISTED).map(quoted).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

const placeOf = ({ file, sheet, cell }: Fact): string => `${file ?? ''} ${sheet}!${cell}`.trimStart();

/** A row that is missing from some editions in between neither begins nor ends. */
export function findBeginningsAndEnds(series: readonly Series[], editions: readonly Edition[]): Notice[] {
  const order = new Map(editions.map(({ name }, index) => [name, index]));
  const spans = series.map(({ name, vintages }) => {
    const span = { name, begins: Infinity, ends: 0 };
    for (const { edition } of vintages) {
      span.begins = Math.min(span.begins, order.get(edition)!);
      span.ends = Math.max(span.ends, order.get(edition)!);
    }
    return span;
  });
  const noticesOf = (code: 'begins' | 'ends', usual: number, verb: string): Notice[] =>
    [...groupBy(spans, (span) => span[code])]
      .filter(([index]) => index !== usual)
      .sort(([one], [other]) => one - other)
      .map(([index, own]) => ({
        code,
        message: `${verb} ${editions[index]!.name}: ${listed(own.map(({ name }) => name))}.`,
      }));
  return [...noticesOf('begins', 0, 'begins in'), ...noticesOf('ends', editions.length - 1, 'ends with')];
}

/** One notice for each file. */
export function findLostPeriods(series: readonly Series[]): Notice[] {
  // Figures without a period come first.
  const partlyDated = series.filter(({ vintages }) => vintages[0]!.period === null && vintages.at(-1)!.period !== null);
  const undated = partlyDated.flatMap(({ vintages }) => vintages.filter(({ period }) => period === null));
  return Array.from(groupBy(undated, ({ file }) => file).values(), ([first]) => ({
    code: 'no-period',
    message: `${placeOf(first!)} has no period, although its series has periods elsewhere. "eparse report" shows how the sheet was read.`,
  }));
}

export const findReplacements = (editions: readonly EditionPlan[]): Notice[] =>
  editions
    .filter(({ replaces }) => replaces !== undefined)
    .map(({ source, replaces }) => ({
      code: 'replaced',
      message: `${source.file} replaces every figure of ${replaces}, and only its name says that it is later. The vintages have both.`,
    }));

const INDEX_BASE = /(?:19|20)\d\d\S{0,6} ?[=＝] ?100\b/;

/** `blocks` are those of one family, oldest first. */
export function findRebasings(blocks: readonly Block[], editionOf: (block: Block) => string): Notice[] {
  const bases = new Map<string, string>();
  for (const block of blocks) {
    const { title, notes, columns } = block.table;
    const base = INDEX_BASE.exec([title, ...notes, ...columns.map(({ name }) => name)].join('\n'))?.[0];
    if (base && !bases.has(editionOf(block))) bases.set(editionOf(block), base.replaceAll(' ', ''));
  }
  return [...bases].flatMap(([edition, base], at, all): Notice[] => {
    const former = all[at - 1]?.[1] ?? base;
    const message = `in ${edition}, the base changes from ${former} to ${base}. Periods that it does not cover keep the old one.`;
    return former === base ? [] : [{ code: 'unit-changed', message }];
  });
}

function mightBeOne(track: Track, edition: string): Notice[] {
  if (!track.resembles || stoodTogether(track, track.resembles)) return [];
  const [now, before] = [track.sightings[0]!, lastOf(track.resembles)];
  // A code beats wording, so it is the codes that a rule must make equal.
  const [label, former] = hasOtherCode(now, before) ? [now.line.code!, before.line.code!] : findDifference(now, before);
  const doubt = `${quotedName(now)}, which begins in ${edition}, might continue ${quotedName(before)}`;
  if (!label || !former) return [{ code: 'might-be-one', message: `${doubt}, but its unit or heading differs.` }];
  const message = `${doubt}. If so, add to eparse.yaml: aliases: { ${quoted(label)}: ${quoted(former)} }`;
  return [{ code: 'might-be-one', message, aliases: { [label]: former } }];
}

function sameLabels({ sightings }: Track): Notice[] {
  const repeated = sightings.find(({ line }) => line.repeat);
  if (!repeated) return [];
  const message = `${quotedName(repeated)} stands more than once for the same period. The figures from ${placeOf(repeated.line.entries[0]!.fact)} on are a series of their own.`;
  return [{ code: 'same-labels', message }];
}

function renamings({ sightings }: Track, editionOf: (block: Block) => string): Notice[] {
  const labels = new Set<string>();
  return sightings.flatMap((now, index): Notice[] => {
    const [label, before] = [labelKey(ownLabel(now.line)), sightings[index - 1]];
    const isRenamed = before && label && labelKey(ownLabel(before.line)) && !labels.has(label);
    labels.add(label);
    if (!isRenamed) return [];
    return [
      {
        code: 'renamed',
        message: `${quotedName(before)} goes on as ${quotedName(now)} in ${editionOf(now.line.block)}.`,
      },
    ];
  });
}

/** What was joined under another label, and what was left apart. */
export const describeTracks = (tracks: Iterable<Track>, editionOf: (block: Block) => string): Notice[] =>
  [...tracks].flatMap((track) => [
    ...mightBeOne(track, editionOf(track.sightings[0]!.line.block)),
    ...sameLabels(track),
    ...renamings(track, editionOf),
  ]);

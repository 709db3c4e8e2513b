// A heading's unit does not hold for a rate, for an amount per share, or for a head count among money.
import { anyWord, compile, wholeWord } from '../words/patterns';
import { splitScale } from '../words/scales';
import { findLabelUnit, hasScale, isMoney, isPercentage } from '../words/units';

/** Gives the unit of a row or column that a heading does not cover, from its label. */
export type FindException = (label: string) => string | undefined;

/** At an end of the label, since `Effect of exchange rate changes` is an amount. */
const RATE = compile(
  anyWord(`
    (?<!(?:fixed|floating|variable|business) )${wholeWord('ratios?|rates?|index|indices')}(?=$| ?[(,\\d\\\\])
    ^${wholeWord('ratios?|rates?|index|taux|[ií]ndice|tasa|taxa')}(?!-)
    ^(?:growth rate|share$)
    (?:quote|market share|[率률율]|指数|比重?)$
    (?<=^(?:average|mean|median) )(?:age|length|duration|size|price)\\b`),
);
const PER_HEAD = compile(
  `${wholeWord(`
    per (?:(?:basic|diluted|common|ordinary) ){0,2}(?:share|capita|head|person|employee|worker|job|unit)|eps|par (?:action|habitant|salarié)
    (?:je|pro) (?:aktie|kopf|einwohner|mitarbeiter)|por (?:acción|ação|habitante)|per cápita|на (?:акцию|душу населения)`)}|每股|人均|[1１一][株人]当たり`,
);
const HEAD_COUNT = compile(
  `^(?:(?:average|total) )?(?:${wholeWord('number|no(?=\\.| of )|nombre|anzahl|zahl|número|численность|количество')}|` +
    `${wholeWord(`
      (?:full-time )?employees|staff|head ?count|ftes?|effectifs?|salariés|mitarbeiter(?:zahl|innen)?|beschäftigte|empleados|plantilla
      funcionários|empregados`)}(?=$| ?[(,]| (?:at|au|am|zum|al|moyens?|medi[ao]|im|en|as)\\b))|(?:人数|員数)$`,
);
/** What the percentages are of. */
const SAMPLE_SIZE = compile(
  `^${anyWord('(?:un)?weighted (?:bases?|sample|n)|bases?|sample size|n|effectifs?|fallzahl|muestra|amostra|样本量|回答者数')}(?:$| ?[(:\\d])`,
);
const INDEX = /^(?:index|[ií]ndices?|индекс|指数|지수)$/i;
const SHARE_COUNT = compile(wholeWord('shares|actions|aktien|acciones|ações|акций'));
const EXCEPT = compile(`${wholeWord('except|other than|sauf|hors|außer|ausgenommen|excepto|salvo|exceto|кроме')}(.*)`);
const EXCEPTS_SHARES = /(?<!per[ -])shares?\b/i;
/** `shares in Thousands, $ in Millions`, or `except shares, which are reflected in thousands`. */
export const SCALE_OF_SHARES = /(?<!per[ -]|\/ )shares(?:,? which are(?: \w+)?)? in (thousands|[mb]illions),?/i;
const EXCEPTS_RATIOS = /ratios|margins/i;
/** A gross margin is more often an amount. */
const MARGIN = /(?<!gross )margin$/i;
const PART_OR_CHANGE =
  /\b(?:share|growth|change|anteil|part)$|^(?:share|growth|change|anteil|veränderung|variation)\b|增[长速幅]|[同环占]比/i;
const VALUE = /^(?:value|amount|wert|valeur|montant|valor|importe|стоимость)$|[金価价][額额]$/i;
const QUANTITY = /^(?:quantity|qty\.?|volume|menge|quantité|cantidad|quantidade|количество)$|[数重]量$/i;
/** The unit of things that are counted one by one. */
export const COUNT = 'number';

/** For a table whose `headings` give it the `unit`. */
export function createExceptionFinder(unit: string | null, headings: string[]): FindException | undefined {
  if (unit === null) return undefined;
  if (isPercentage(unit)) {
    const hasIndex = headings.some((text) => /[=＝] ?100/.test(text));
    return (label) => (SAMPLE_SIZE.test(label) ? COUNT : hasIndex && INDEX.test(label) ? 'index' : undefined);
  }
  // Under `€ million and percentages`, the rates are the percentages.
  const heading = headings.filter((text) => text.includes(unit)).join('; ');
  const hasPercentages = /[%％]|percentage/.test(heading);
  // `Value in $ million; quantity in tonnes`
  const listed = /[,;、，]./.test(heading)
    ? heading.split(/[,;] |[、，()（）]/).flatMap((part) => findLabelUnit(part.trim()) ?? [])
    : [];
  const ofValue = listed.find(isMoney);
  const ofQuantity = listed.find((each) => !isMoney(each) && !isPercentage(each));
  const findListed: FindException | undefined =
    ofValue && ofQuantity
      ? (label) => (VALUE.test(label) ? ofValue : QUANTITY.test(label) ? ofQuantity : undefined)
      : undefined;
  if (!hasPercentages && !hasScale(unit) && !isMoney(unit)) return findListed;
  const excepted = EXCEPT.exec(heading)?.[1] ?? '';
  const ofShares = SCALE_OF_SHARES.exec(heading)?.[1] ?? (EXCEPTS_SHARES.test(excepted) ? COUNT : undefined);
  // Under `thousands` alone, a number of people is in thousands too.
  const isOfMoney = isMoney(unit) || excepted !== '' || /\bdollar (?:amounts|figures)/i.test(heading);
  const currency = isMoney(unit) ? splitScale(unit).rest : undefined;
  return (label) => {
    const own = findListed?.(label);
    if (own !== undefined) return own;
    if (SHARE_COUNT.test(label)) return ofShares;
    if (label.includes(' ') && excepted.toLowerCase().includes(label.toLowerCase()))
      return currency ?? / (per \w+)$/.exec(label)?.[1] ?? COUNT;
    // `Dividends paid ($0.40 per share)` is a sum.
    const perHead = /\d[.,]\d/.test(label) ? undefined : PER_HEAD.exec(label)?.[0];
    if (perHead !== undefined) return hasScale(unit) ? (currency ?? perHead.toLowerCase()) : undefined;
    if (hasPercentages && PART_OR_CHANGE.test(label)) return '%';
    const rate = RATE.exec(label) ?? (EXCEPTS_RATIOS.test(excepted) ? MARGIN.exec(label) : null);
    if (rate) return hasPercentages && !/ind|índ|指/i.test(rate[0]) ? '%' : rate[0].toLowerCase();
    return isOfMoney && HEAD_COUNT.test(label) ? COUNT : undefined;
  };
}

// The words that stand in and around periods. Month names come from `Intl`.
import { anyWord, compile, CURRENCY_SIGN, NO_LETTER } from '../../meaning/words/patterns';
import { WHOLE_YEAR_WORDS } from '../../meaning/words/totals';
import { memoize } from '../../memoize';
import type { Grain } from './period';

/** A letter of a script that parts its words with spaces. */
export const SPACED_LETTER = '[a-zºà-öø-ſЀ-ӿء-ي]';

export const word = (words: string): string => `(?<!${SPACED_LETTER})${anyWord(words)}(?!${SPACED_LETTER})`;

export const QUARTER = 'quarter|qtr|qrt|quartal|vierteljahr|vj|trimestre|trim?|kwartaal|kvartal|kv|квартале?|кв';
export const HALF = 'half(?:[ -]year)?|semestre|semester|halbjahr|hj|полугоди[еи]';
export const WEEK = 'week|wk|semaines?|kalenderwoche|woche|kw|semanas?|settimana|неделя';

/** First to fourth. */
export const ORDINALS = [
  '1(?:st|er|re|ère|e|o)?|i|first|premier|erste[sn]?|primer[oa]?|primeiro|primo|перв(?:ый|ое|ом)|ال[أا]ول|一|上',
  '2(?:nd|e|ème|do|o)?|ii|second[eo]?|deuxième|zweite[sn]?|segundo|втор(?:ой|ое|ом)|الثان[يى]|二|下',
  '3(?:rd|e|ème|er|o)?|iii|third|troisième|dritte[sn]?|tercero?|terceiro|terzo|трет(?:ий|ьем)|الثالث|三',
  '4(?:th|e|ème|to|o)?|iv|fourth|quatrième|vierte[sn]?|cuarto|quarto|четверт(?:ый|ом)|الرابع|四',
];

/** The year before the first of each Japanese era, and of the Republic of China. */
export const ERAS: Record<string, number> = {
  明治: 1867,
  大正: 1911,
  昭和: 1925,
  平成: 1988,
  令和: 2018,
  民國: 1911,
  民国: 1911,
};

export const FISCAL_YEAR = 's?f\\.?y|(?:fiscal|financial)(?: year)?|año fiscal|gj|geschäftsjahr|wirtschaftsjahr';
/** After these, `23/24` is a span of years. */
export const SEASON = 'season|(?:crop|marketing|school|tax) year|campagne|campaña|temporada|safra|сезон';

const STATUS_WORDS = `
  est|estimated|proj|projected|projections?|prelim|prel|preliminary|prov|provisional|rev|revised|forecasts?|provisoires?|révisée?s?
  prévisions?|vorläufig|geschätzt|prognose|preliminar|provisório|estimado|оценка|прогноз|速報値?|確報値?|概算値|確定値|見込み?|初步|预计`;

/** What may be left of a label beside its period: `Proj.`, `(p)`, `**`. */
export const STATUS = compile(`^[([（]?(${anyWord(`${STATUS_WORDS}|estimates?|[prefп]|pr|[*†]+`)}\\.?)[)\\]）/]?$`);
/** A header of its own. `Estimate` is not among these, since it also stands beside `Margin of error`. */
export const STATUS_HEADER = compile(`^\\(?(${anyWord(STATUS_WORDS)}\\.?)\\)?$`);

/** What may stand between the parts of one period: `octubre de 2018`, `Q1 of 2024`. */
export const BETWEEN_PARTS = compile(
  `^(?:[\\s,.:/_()（）–-]|${word('de|del|do|of|du|in|ending|ended|من|لعام|عام')})*$`,
);
/** What stands between the two ends of a range. */
export const BETWEEN_ENDS = compile(
  `^[ .]*(?:[-–—~〜～/]|${word("to|through|thru|bis|à|au|a|al|até|по|до|jusqu'au")}|至|到|から)[ .]*$`,
);

/** The words that lead to a period, and go with it. */
export const LEAD_IN = compile(
  `(?:${word(`
    as|at|of|on|in|for|the|during|w/e|(?:full )?years?|week|month|period|calendar|end(?:ed|ing)?|en|au|de|du|année|fin|im|am|zum|per|jahr|stand
    em|no|del|al|año|ano|в|на|за`)}[ :]*)+$`,
);
export const LEAD_OUT = compile(`^ ?(?:${word('гг?|год[ау]?|год[ыа]х?|م')}\\.?|現在|末|份|分)`);

/** A label with one of these compares two periods. */
export const CHANGE = compile(
  `${word(`
    changes?|chg|growth|increase|diff(?:erences?)?|var(?:iance|iations?|iaci[óo]n(?:es)?|iaç(?:ão|ões)|iazion[ei])?|vs|versus|compared|[ée]volution|rapport
    veränderung(?:en)?|abweichung|gegenüber|ggü|diferen[cç]i?a|respecto|изменение|прирост`)}|% к|[比增増]|대비`,
);

/** A period after these words is one to compare with, a limit or a date of publication. */
export const BEFORE_OTHER_PERIOD = compile(
  `${word(`
    vs|versus|compared (?:to|with)|(?:changes?|differences?|growth)[^,;]{0,12} (?:from|on|over)|since|until|before|after|pre|post|base(?: year)?|basis
    constant|chained|prix(?: de)?|change de|preisen|precios de|rapport à|depuis|avant|après|gegenüber|ggü|vergleich (?:zu[mr]?|mit)|comparad[oa]s? co[mn]|seit|respecto(?: al?| de)?|desde|frente a|relação a|к|с
    (?:last )?updated?(?: on)?|released?(?: date| on| at)?|published(?: on)?|(?:print|export|extract|download)ed(?: on)?|copyright`)}[ .:-]*$|(?:©|100 ?=).?$`,
);
/** A period before these is not that of the figures either: `2015 = 100`, `2020 prices`. */
export const AFTER_OTHER_PERIOD = compile(
  `^\\)? ?(?:[=＝] ?1|基準|${word('ppp|ppa|(?:constant )?(?:prices|dollars)|boundaries|classification')}|-based)`,
);

/** A number after these is a code, an amount, or a part of the name of a classification or a law. */
export const BEFORE_NO_YEAR = compile(
  `(?:${word(`
    room|suite|unit|flat|model|type|form|no|nr|n°|number|code|id|acct|iso|din|route|line|item|order|invoice|box|lot
    (?<![a-z] )(?:account|series|table|tab|sheet)|office|windows|server|top|under|over|above|below|than|per|salle|modèle|compte|raum|zimmer|modell|konto|sala|modelo|cuenta|conta
    комната|модель|сч[её]т|[ai]?sic|anzsic|naics|nace|sitc|soc|isco|isced|coicop|esa|sna|wz|cnae|naf|ateco|nuts|agenda|vision|the [a-z ]+ act`)}[ .:]*|(?:[#№<>≤≥]|${CURRENCY_SIGN}|\\d{3} ?(?:[-–]|to|à|bis|a)) ?)$`,
);
export const AFTER_NO_YEAR = compile(
  `^ ?(?:[+円元人]|€(?![ '’]?[a-z0])|(?:[-–]|to|à|bis|a) ?\\d{3,4}(?<!(?:19|20)\\d\\d)|${word(
    'kg|g|m|mm|km|ml|cc|cm|ccm|kw|h|hrs|(?:and|or) (?:over|more)|(?:et|ou) plus|und mehr|[yo] más|ou mais',
  )})`,
);

/** A header whose numbers are no years, though they may look so. */
export const NAMES_NUMBERS = compile(
  `^${anyWord('account|acct|konto|compte|cuenta|conta|сч[её]т|room|flat|suite|zimmer|raum|salle|sala|flight')}$|\\((?:ccm?|mm|kg|ml|kw)\\)$`,
);

const GRAIN_NAMES: Record<Grain, string> = {
  year: 'years?|yr|années?|annee|jahr|años?|anos?|anno|jaar|år|год[аы]?|年|年份|年度|年次|년',
  quarter: `${QUARTER}|quarters|trimestres|quartale|кварталы|quarter end(?:ed|ing)|季度|四半期|분기`,
  month: 'months?|mois|monat|mes|mês|meses?|maand|месяцы?|月|月份|월',
  week: `(?:year[ _-]?)?(?:${WEEK})|周|週`,
  day: 'day|jour|tag|día|dia|день|日',
  date: '(?:week|month|period) end(?:ed|ing)|date|datum|fecha|data|дата|日期|日付|年[・度期月日]+|period|période|periodo|período|zeitraum|период|time',
};

export const GRAIN_WORD = Object.values(GRAIN_NAMES).join('|');
/** A row or column that holds the whole year among its months or quarters. */
export const WHOLE_YEAR = compile(`^(?:${GRAIN_NAMES.year}|${WHOLE_YEAR_WORDS})$`);

const MAX_KNOWN_HEADERS = 5000;

const GRAINS = Object.keys(GRAIN_NAMES) as Grain[];
const GRAIN = compile(
  `^(?:(?:calendar|fiscal|financial|ref(?:erence)?|iso)[ _]?)?(?:(${Object.values(GRAIN_NAMES).join(')|(')}))(?:[ _](?:number|no|nr))?${NO_LETTER}*$`,
);

const matchGrain = (text: string): Grain | undefined => GRAINS[GRAIN.exec(text)?.slice(1).findIndex(Boolean) ?? -1];

/** What the numbers under a header count: `Month`, `Week number`. */
export const findGrain = memoize(MAX_KNOWN_HEADERS, (header): Grain | undefined => {
  // It may say so in two languages: `Monat / Month`.
  const pair = /^([^ /]+)[ /]+([^ /]+)$/.exec(header);
  const first = pair ? matchGrain(pair[1]!) : undefined;
  return first && first === matchGrain(pair![2]!) ? first : matchGrain(header);
});

const FREQUENCY = compile(`(quarter|quartal|trimestr|квартал|四半期|季度)|month|monat|mensu|mensa|месяц|月[別次度]`);

/** Whether a title says that its figures are monthly or quarterly. */
export function findFrequency(title: string): Grain | undefined {
  const match = FREQUENCY.exec(title);
  return match ? (match[1] ? 'quarter' : 'month') : undefined;
}

/** The header of a column, or the label of a field, whose dates do not say when the figures apply. */
export const NAMES_OTHER_DATE = compile(
  `${word(`
    birth(?:day|date)?|born|dob|hired?|due|expir[a-z]+|deadline|maturity|founded|built|updated?|modified|printed|created|generated|exported|extracted|downloaded
    released?|published|publication|next|naissance|échéance|mise à jour|nacimiento|nascimento|vencimi?ento|рождения`)}|` +
    'geburts|fällig|erschienen|出生|生年月日|入职|打印|公表',
);

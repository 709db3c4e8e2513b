// The words that mark a total. They are evidence beside the arithmetic, which needs no language.
import type { Grid } from '@eparse/workbook';
import { getPoolCache } from '../../cell-text/pool-cache';
import { memoize } from '../../memoize';
import { anyWord, compile, LETTER, NO_LETTER, wholeWord } from './patterns';

export const TotalWord = {
  None: 0,
  /** `Net income`, `Balance`: what is left of one row when others are taken from it. */
  Difference: 1,
  /** `Average`, `Max` */
  Statistic: 2,
  /** `All ages`, `Both sexes` */
  All: 3,
  /** `Total assets`, but also `Total fertility rate`. */
  InPhrase: 4,
  /** `Total`, `Grand total (1)` */
  Alone: 5,
} as const;
export type TotalWord = (typeof TotalWord)[keyof typeof TotalWord];

const TOTAL = `${wholeWord(`
  (?:sub|sous|grand|eind|hoved)?-?tota(?:l|ls|le|li|les|len|lt|ux|is|al)|ttl|sums?|(?:zwischen|gesamt|end|seiten|tages|monats|jahres)?summe|summa|somme|suma|soma|somma
  gesamt(?:betrag|ergebnis)?|insgesamt|zusammen|ensemble|yhteensä|i ?alt|samtals|razem|ogółem|celkem|spolu|összesen
  toplam|kokku|ukupno|skupaj|jumlah|tổng(?: cộng)?|σύνολο|итого?|всего|усього|всього|разом|общо|סה["״]כ|कुल
  (?:ال)?(?:مجموع|[إا]جمال[يى]|جملة)|جمع|합계|소계|총계|계|計
  (?:gesamt|rechnungs|end|zahl)(?:betrag|preis|kosten)|(?:amount|balance) (?:due|payable|owing)|to pay|zu zahlen|[àa] (?:payer|pagar)|da pagare
  te betalen|att betala|do zapłaty|к оплате|totalsumma|delsumma|mezisoučet|součet|kopā|iš viso|sammanlagt`)}|[合总總総小共]\\s*[计計]|[総总總]\\s*[数數额額共]|^共$|รวม`;
/** The whole year, among its months or quarters. */
export const WHOLE_YEAR_WORDS = anyWord(`
  (?:full |whole |calendar |total |за )?(?:year|yr|année|annee|jahr|año|ano|anno|jaar|år|год)|annual|anual|fy|gj|gesamtjahr|全年|年[計间間]|연간`);
const ALL = `^${NO_LETTER}*${anyWord(`
  all(?! other)|overall|both sexes|tous|toutes|alle|todos|todas|ambos sexos|tutti|все|全体|全国|全部
  (?:world|welt|monde|mundo|groupe?|konzern|(?!ano|fy|gj)${WHOLE_YEAR_WORDS})(?=${NO_LETTER}*$)`)}(?![a-zà-ÿа-я])`;
const STATISTIC = `^${anyWord(`
  (?:\\S+ ){0,2}(?:averages?|avg|means?|moyenne|m[eé]dia|promedio|ortalama(?:sı)?|m[aáí][xn]im(?:[oa]|ale))(?: (?:of|des?|del|du|per|par|je) \\S+)?
  (?:\\S+ )?(?:m[eé]dian[ae]?|m(?:in|ax)imum)|min|max|x̄|σ|std?\\.? ?dev|standard (?:deviation|error)|count|s\\.?d|highest|lowest|[ée]cart[- ]type
  standardabw\\S*|desviación \\S+|\\S*durchschnitt|schnitt|ø|średnia|mittel(?:wert)?|gemiddelde?|среднее(?: значение)?|м(?:акс|ин)имум|átlag|průměr|keskiarvo
  medel(?:värde)?|(?:g[a-z]{2,5}m)?snitt?|rata-rata|(?:平均|最[高低大小])[值値分点]?|평균|المتوسط`)}${NO_LETTER}*$`;
const DIFFERENCE = `${wholeWord(`
  net|nett[oe]|profit|loss|margin|balance|surplus|deficit|difference|variance|remaining|ebi?t|ebitda|(?:operating|taxable|pre-?tax) income
  (?:income|earnings) (?:before|after|from operations)|excess
  résultat|solde|marge|bénéfice|écart|saldo|gewinn|ergebnis|differenz|beneficio|resultado|lucro|utile|прибыль
  brutto|gross|ttc|überschuss|kontostand|endbestand|[a-zäö]+saldo|imponibile|(?:base )?imponible|zůstatek|bakiye|egyenleg|остаток|сальдо
  (?:ال)?صافي|closing|end of|finale?|ultimo|końcowy|running|schlussbestand|clôture|cierre|[ck]umul[a-zé]*|ac[ck]?umul[a-z]+|ytd|to date`)}|残高|累[计計]|繰越|期末|利润|利益|净[值额]|差[额額引]|余额|结余|^${anyWord(`
  (?:natural )?(?:change|increase|decrease|growth)|outstanding|available|left|unspent|shortfall|take[ -]home(?: pay)?|veränderung|abweichung|offen|verfügbar
  reste?|restante?|variation|variación|variação|variazione|diferen[cç]i?a|disponible|изменение|отклонение|прирост|[增増][减減]`)}${NO_LETTER}*$`;

/** The sum that ends one printed page and starts the next. */
const CARRIED = `^${NO_LETTER}*${anyWord(`
  (?:carried|brought) (?:forward|over)|(?:balance )?[cb]/[fd](?:wd)?|übertrag|[àa] reporter|suma (?:y sigue|anterior)|a transportar|transporteren|riporto
  da riportare|过次页|承前页`)}${NO_LETTER}*$`;

const ANY = compile([CARRIED, TOTAL, ALL, STATISTIC, DIFFERENCE].join('|'));
const TOTALS = compile(TOTAL, 'g');
const PATTERNS: [TotalWord, RegExp][] = [
  [TotalWord.Alone, compile(CARRIED)],
  [TotalWord.All, compile(ALL)],
  [TotalWord.Statistic, compile(STATISTIC)],
  [TotalWord.Difference, compile(DIFFERENCE)],
];
/** Stands for each word for a total, so that their long list is compiled only once more. */
const MARK = '\0';
/** What a label may hold and still say no more than "total": `grand`, a footnote's letter. */
const NO_MORE_THAN_TOTAL = compile(
  `${wholeWord('grand|sub|sous|g[eé]n[eé]rale?|geral|overall|all|genel|العام|الكلي')}|\\(${LETTER}\\)|${NO_LETTER}`,
  'g',
);
/** `% of total`, `Part de l'ensemble`: the row is a share, and the total is another. */
const OF_TOTAL = compile(
  `${wholeWord('of(?: the)?|in|to|du|del?|des|dans le|dans|sur|am|vom')} (?:l['’])?${MARK}`,
  'g',
);
/** Arabic stretches a word with this letter to fill its cell. */
const TATWEEL = '\u0640';
const MAX_LABEL_LENGTH = 120;

function matchTotalWord(text: string): TotalWord {
  // By far the commonest needs none of the large patterns, which take a while to compile.
  if (text === 'Total') return TotalWord.Alone;
  const plain = text.includes(TATWEEL) ? text.replaceAll(TATWEEL, '') : text;
  if (plain.length > MAX_LABEL_LENGTH || !ANY.test(plain)) return TotalWord.None;
  const label = plain.replace(TOTALS, MARK).replace(OF_TOTAL, ' of');
  if (label.includes(MARK)) return label.replace(NO_MORE_THAN_TOTAL, '') === '' ? TotalWord.Alone : TotalWord.InPhrase;
  return PATTERNS.find(([, pattern]) => pattern.test(label))?.[0] ?? TotalWord.None;
}

/** The columns of a table, and the tables of a workbook, repeat their headers. */
const MAX_KNOWN_TEXTS = 5000;
export const findTotalWord = memoize(MAX_KNOWN_TEXTS, matchTotalWord);

/** Returns `findTotalWord` for the text cells of a grid. */
export function createTotalWordFinder(grid: Grid): (cell: number) => TotalWord {
  const pool = getPoolCache(grid);
  const { totalWords } = pool;
  const { values } = grid;
  return (cell) =>
    ((totalWords[values[cell]! | 0] ||= 1 + matchTotalWord(pool.trimmedText(grid, cell))) - 1) as TotalWord;
}

/** `Total` is also a company, and `Somme` a part of France. `Grand total` and `Subtotal` are nothing else. */
export const couldBeName = (label: string): boolean => /^(?!sub|sous)[a-z]{3,8}$/i.test(label);

/** `of which:`, `dont`, `darunter`: the label, or those under it, name a part of the row above. */
export const OF_WHICH = compile(
  `^[-–(（.…\\s]*(?:${wholeWord(`
    of which|of whom|incl(?:\\.|uding)|o/w|thereof|memo|dont|davon|darunter|dar\\.|di cui|waarvan|w\\.v\\.|de l[oa]s (?:cuales|que)|del cual|de ell[oa]s|d[oa]s quais
    varav|därav|heraf|hvoraf|hvorav|herav|josta|joista|w tym|z toho|ebből|din care|в том числе|в т\\. ?ч\\.|из них`)}|其中|うち|그 ?중)`,
);

const SIDE = compile(
  `^${anyWord('dr|cr|[dcsh]|(?:paid |money )?(?:in|out)|d[eé]bito?|cr[eé]dito?|debet|kredit|soll|haben|debe|haber|dare|avere|дебет|кредит|[借贷貸]方?')}\\.?$`,
);
/** `Dr`, `Credit`, `Soll`: one side of an account. */
export const namesSide = (text: string): boolean => SIDE.test(text);

const DEDUCTION = compile(
  `^${NO_LETTER}*(?:${wholeWord(`
    less|minus|deduct|discount|advance|deposit|abz(?:üglich|gl)|rabatt|anzahlung|vorschuss|moins|remise|acompte|avance|menos|descuento|anticipo
    desconto|adiantamento|sconto|acconto|korting|минус|скидка|аванс|خصم`)}|[减減][:：]|値引|折扣|预[借付])`,
);
/** `Less returns`, `Discount`: an amount that is taken from the sum above it, though it has no sign. */
export const namesDeduction = (label: string): boolean => DEDUCTION.test(label);

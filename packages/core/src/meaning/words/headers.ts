// Headers that say what their column is for. They only add to what the column's own cells show.
import { isPeriodText } from '../../cell-text/cell-type';
import { anyWord, compile, LETTER, wholeWord } from './patterns';

const CODE = compile(
  `${wholeWord('id|code|codes|código|codice|kod|zip|postcode|fips|sku|isbn|ean|iso|ref|key|rank')}(?: \\([A-Z\\d]+\\))?$|` +
    `^(?:id|code|código)(?!${LETTER})|(?:\\S[ _](?:no|nr)\\.?|geoid|\\S ?#|编号|序号|代码|编码|工号|学号|行次|番号)$`,
);
/** `OrderID`, `customerId` */
const JOINED_ID = /\p{Ll}I[Dd]$/u;
/** A header that says that its numbers identify something, wherever its column stands. */
const IDENTIFIER = compile(
  `${wholeWord(`
    id|(?:bar|post)?code|código|codice|k[oó]d[esua]?|koodi|код|numarası|(?:tele|cell)?phone|fax|tel\\.?|t[eé]l[eé](?:foo?n[oe]?|phone)|телефон
    matricule|matrikel|matr[ií]c[ou]la|azonosító|šifra|tunnus|kennung|identifiant|postal|főkönyv\\S*|zip|plz|cep|fips|sku|isbn|ean|upc|gtin|plu|iban|routing|blz|sire[nt]|cnpj|cpf|nif|nip|kvk|abn|ein|ssn|инн|naics|i?sic|nace|sitc|isco`)}$|` +
    `^(?:id|code|código|codice|cod\\.|k[oó]de?|код|numéro|номер|№|mã)(?!${LETTER})|` +
    `(?:${LETTER}{2}-?(?:nummer|numero|nro?\\.?|schlüssel|kod|kode)|编号|代码|编码|工号|学号|账号|番号|コード|电话|電話|手机号?|携帯|传真|身份证号?|邮编|번호|코드)$`,
);
const NUMBER_WORD = anyWord('number|num\\.?|no\\.?|nr\\.?|n[°º]|n[uú]mero|#');
/** Things that people know by a number. In the plural they are counted. */
const NUMBERED_THING = compile(
  `^(${NUMBER_WORD} ?(?:de |di |du )?)?(?:(?:g/?l|general ledger|ledger|nominal|bank|sales|purchase|debit|credit|contra|offset|expense) )?${anyWord(`
    (account|acct?\\.?|a/c|gl|nominal|ledger|grootboek(?:rekening)?|hesap|cost cent(?:er|re)|(?:sach|gegen|soll|haben)?konto|konta|kostenstelle|kst|compte|cuenta|conto|conta|rekening|účet|tili|számla|račun|akun|계정|сч[её]т|科目)
    invoice|order|po|voucher|cheque|check|receipt|ticket|policy|customer|client|vendor|supplier|employee|member|student|part|item
    article|product|serial|batch|phone|reference|beleg|rechnung|kunde|artikel|facture|commande|pièce|factura|pedido|cliente|fattura
    ext\\.?|extension|partida|fund|org|object|dept\\.?|department|program(?:me)?|project|job|branch|store|room|badge|lot|model|route|flight|filiale`)}` +
    `(?: (?:cont[aá]b[il]+e?|comptable|général|débité|crédité|(?:de )?débito?|(?:de )?crédito?|wn|ma|soll|haben|dr|cr|dare|avere|md|dal))?([ _-]?${NUMBER_WORD})?$`,
);
/** `Store number`, `Nr konta`, but not `Total number` or `No. of shops`. */
const ANY_NUMBERED = compile(
  `^(?!total|average|mean|max|min|estimated)${LETTER}+[^s\\s] ${NUMBER_WORD}$|^(?:nr\\.?|n°) (?!of |de )${LETTER}+$`,
);
const QUANTITY = compile(
  `^${anyWord(`
    qty\\.?|quantity|count|amount|units|pcs|pieces|hours|anzahl|menge|stück|stk\\.?|betrag|qté|quantité|montant|cant\\.?|cantidad
    importe|quantità|qtà|quantidade|qtde?|aantal|antal|ilość|кол-во|количество|数量|金额|金額`)}$`,
);
const NAME = compile(`${wholeWord('name|surname|nom|nombre|nome|naam|navn|namn|фио|имя')}|姓名|氏名`);
const PARTY = compile(
  `^${anyWord(`
    customer|client|supplier|vendor|company|firm|payee|brand|product|film|title|kunde|lieferant|firma|artikel|fournisseur|société|entreprise
    produit|cliente|proveedor|empresa|fornitore|fornecedor|klant|leverancier`)}(?: name)?$`,
);
const POSTING = compile(
  `^${anyWord('entry|voucher|txn|trans(?:action)?|journal|je|doc|beleg|pièce|buchung|écriture|asiento|póliza|lançamento|凭证号?|伝票')}(?:[ _]?(?:id|${NUMBER_WORD}))?$`,
);
const CHANGE = compile(
  `%|${wholeWord(`
    change|growth|diff(?:erence)?|var|variance|trend|share|ytd|evolution|évolution|variation|variación|variazione|variação|veränderung|изменение`)}|[+±Δ]|[增増伸比]`,
);
const LINK_WORD = anyWord(`
  of|and|or|per|for|to|from|with|by|in|on|at|the|de|des|du|et|par|pour|en|au|aux|der|und|oder|je|pro|für|von|im|am|mit|del|y|por
  since|until|between|than|seit|gegenüber|depuis|desde|entre
  con|di|dei|della|da|do|dos|van|voor|av|och|на|по|и|в`);
/** These match lower case alone: `In` and `To` may be headers, and `DE` a country. */
const LINK_AT_END = new RegExp(`\\S (?:${LINK_WORD}|OF|AND|PER|Per|&)$|${LETTER}{2},$`);
const LINK_AT_START = new RegExp(`^(?:${LINK_WORD}|OF|AND|PER|&) `);
const QUALIFIER = compile(
  `^${anyWord(`
    unit|net|gross|opening|closing|beginning|ending|average|avg\\.?|annual|monthly|weekly|daily|hourly|start|end|first|last|current
    prior|previous|due|list|base`)}$`,
);
const HYPHENED_PREFIX = compile(
  `${wholeWord('non|part|full|half|long|short|medium|mid|high|low|self|semi|year|end|one|two|e|sous|demi')}-$`,
);
const PERIOD = compile(
  `^(?:(?:fiscal|financial|calendar)[ _])?${anyWord(`
    year|yr|fy|month|quarter|qtr|week|day|period|année|annee|mois|trimestre|jahr|monat|quartal|año|ano|mes|anno|mese
    jaar|maand|år|год|месяц|年[份度次月]?|月|月份|السنة|الشهر`)}$`,
);
const MONTH_OR_QUARTER = /^(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?(?:[ -]\d+)?$|^q[1-4]\b/i;
const DITTO_MARK = /^[-–— ]*(?:["“”„″〃»«^↑]|''?|’’|,,|\/\/|(?<=-)ll|\|\||同上|仝)[-–— "“”„]*$/;
const DITTO_WORD = compile(
  `^[-–(.… ]*${anyWord(`
    ditt?o|[ií]dem|do|d[°º]|dtt?o|dgl|desgl|ibid|same|(?:same )?as above|wie oben|j\\.?w|то ?же|同|상동`)}[-–).… ]*$|^[-– ]*[ií]d[-–. ]+$`,
);

const REMARK = compile(
  `^${anyWord('notes?|comments?|remarks?|observations?|commentaires?|bemerkung(?:en)?|备注|備考')}$`,
);
const NOTES = compile(
  `^${anyWord('(?:foot)?not(?:e|a|er|t?[ae]s?)?|anhang|anm|erl|toelichting|liite|прим(?:ечани[ея])?|пояснения|附注|注[記释]?|주석')}(?:\\.? ?(?:no|ref)?\\.?|\\(s\\))$`,
);
const UNIT = compile(
  `^${anyWord(`
    units?|uom|u/m|u\\.m\\.?|me|whg\\.?|ccy|curr?\\.?|valuta|moeda|jedn\\S*|birim|para birimi|waluta|měna|валюта|币种|通貨|units? of measure(?:ment)?|unit[ _](?:measure|description|name)|currency|unités?|devise|einheit|währung|unidad(?:es)?
    unidade|moneda|unità|eenheid|enhet|ед\\. ?изм\\.?|单位|计量单位|単位|단위|الوحدة`)}$`,
);
const MONEY = compile(
  `${wholeWord('price|prices|cost|costs|amount|rate|prix|montant|preis|betrag|precio|importe')}|价|金额|金額|単価`,
);

export const namesCodes = (header: string): boolean => CODE.test(header) || JOINED_ID.test(header);
/** `Customer ID`, `Kundennummer`, `Invoice no.`, and a bare `Account`. */
export function namesIdentifiers(header: string): boolean {
  const [, numberBefore, account, numberAfter] = NUMBERED_THING.exec(header) ?? [];
  return (numberBefore ?? account ?? numberAfter) !== undefined || IDENTIFIER.test(header) || JOINED_ID.test(header);
}
/** A bare `Order` or `Invoice`, which may head amounts as well. */
export const mayNameIdentifiers = (header: string): boolean => NUMBERED_THING.test(header) || ANY_NUMBERED.test(header);
/** `Flag`, `OBS_STATUS`: the column holds the flags of the numbers before it. */
export const namesFlags = (header: string): boolean =>
  /^(?:obs[ _]?)?flags?$|^obs[ _]?status$|^symbols?$/i.test(header);

/** A column of firms or products, which may be called anything. */
export const namesParties = (header: string): boolean => PARTY.test(header);
/** The number that the postings of one entry in a journal share. */
export const namesPostings = (header: string): boolean => POSTING.test(header);
/** The depth of each row in an outline. */
export const namesLevels = (header: string): boolean =>
  /(?:level|niveau|ebene|n[ií]vel|уровень|层级|階層)$/i.test(header);
export const namesQuantity = (header: string): boolean => QUANTITY.test(header);
/** Whether a column tells who or which a record is, and not to which group it belongs. */
export const namesRecords = (header: string): boolean =>
  namesIdentifiers(header) || mayNameIdentifiers(header) || NAME.test(header);
export const isPeriodStep = (step: string): boolean => MONTH_OR_QUARTER.test(step) || isPeriodText(step);
const MAX_WEEKDAY_LENGTH = 3;

/** Whether a text says "the same as above". A short word does so only under a longer one: `do.` after `wo.` is Thursday. */
export const isDitto = (text: string, above: string): boolean =>
  DITTO_MARK.test(text) ||
  ((text === 'id' || DITTO_WORD.test(text)) && (above.length > text.length || text.length > MAX_WEEKDAY_LENGTH));
export const namesChange = (header: string): boolean => CHANGE.test(header);
export const endsInLinkWord = (text: string): boolean => LINK_AT_END.test(text);
export const startsWithLinkWord = (text: string): boolean => LINK_AT_START.test(text);
/** `Opening`, `Unit`: the first word of many headers. */
export const qualifiesNoun = (line: string): boolean => QUALIFIER.test(line);
/** `non-`, `part-`: the hyphen belongs to the word, also at the end of a line. */
export const keepsHyphen = (line: string): boolean => HYPHENED_PREFIX.test(line);
export const namesPeriods = (header: string): boolean => PERIOD.test(header);
export const namesRemarks = (header: string): boolean => REMARK.test(header);
export const namesNotes = (header: string): boolean => NOTES.test(header);
export const namesUnits = (header: string): boolean => UNIT.test(header);
export const namesMoney = (header: string): boolean => MONEY.test(header);

// Texts above a table that look like titles, but are none.
import { anyWord, compile, LETTER, NO_LETTER, wholeWord } from './patterns';

const LINK = compile(
  `^${NO_LETTER}*(?:${wholeWord(`
    (?:go )?back to|return to|go to|click here|retour (?:au|à|vers)|revenir|zurück zu[mr]?|volver al?|voltar|torna a|terug naar`)}|` +
    `${anyWord('back|home|index|(?:table of )?contents|menu|retour|sommaire|zurück|inhalt|[ií]ndice|الفهرس')}${NO_LETTER}*$|返回|目次へ|https?://|www\\.)`,
);
/** `Bureau of Statistics`, `Ministère de la Justice`, `Statistics Canada` */
const PUBLISHER = compile(
  `${wholeWord('bureau|cent(?:er|re)s?|ministry|ministère|ministerio|department|office|institute?o?|agency|authority')} (?:of|for|de|du|des|national|nacional) |` +
    `^Statistics ${LETTER}+(?: ${LETTER}+)?$|${wholeWord('bureau|(?:bundes|landes)amt|statistical office|organi[sz]ation')}$`,
);
const COMPANY =
  /(?:\b(?:Inc|Ltd|Limited|LLC|LLP|plc|PLC|GmbH|AG|KG|e\. ?V|Corp|Corporation|Co|Company|S\.?A|S\.?A\.?R\.?L|SAS|S\.L|S\.p\.A|S\.r\.l|Ltda|[BN]\.V|AB|A\/S|Oy|Council|University|Holdings|Bank|Hospital|School|College|Trust|Partners|Association|Club|Society|Foundation|Group|Division|Department)\.?|& (?:Sons|Söhne|Fils|Hijos)|公司|[计計政]局|銀行|银行|entralbyrån?)$|株式会社|Bank of |^(?:ООО|АО|ПАО|Ban(?:c[oa]|que)|Hôpital|Universi\S+ (?:of|de|di)|(?:City|County|Town) of|Stadt|Gemeente|Ville de|Comune di) /;
/** The name of a publication that holds many tables. */
const PUBLICATION = compile(
  `${wholeWord(`
    year ?book|outlook|bulletin|digest|gazette|annual report|statistical (?:abstract|review|release|annex|report)|press release|annuaire|rapport annuel
    anu[aá]rio|annuario|bolet[ií][nm]|bollettino|informe anual|statistischer? berichte?|fachserie|ежегодник|бюллетень`)}|` +
    `(?:jahrbuch|(?:monats|jahres|geschäfts)bericht|jaarboek|årsbok|årbok)(?!${LETTER})|年鉴|年鑑|年報|月報`,
);
/** The number of a part of such a publication. */
const CHAPTER = compile(`^${anyWord('chapter|chapitre|kapitel|cap[ií]t[ou]lo|hoofdstuk|глава')} [\\divx]|^第.{1,3}章`);

const RELEASE = compile(
  `^${wholeWord(`
    (?:last |dat[ae] |next )?(?:released?|published|publication|updated?|revised|issued|printed|prepared|generated|extracted|exported|downloaded)
    publié|paru|mise? à jour|stand|erschienen|veröffentlicht|publicado|actualizado|pubblicato|aggiornato`)}.*\\d`,
);
/** The words that say how a table is broken down, or what kind of table it is. */
const BREAKDOWN = compile(
  `\\S(?<![a-z]{3}ed) ${anyWord('by|par|selon|nach|je|por|según|per|naar|e[ft]ter|według|podle|по|κατά|menurut|theo|حسب')} \\S|按|別`,
);
const SECTION = compile(
  `^${anyWord('by|nach|par|selon|por|según|по')} \\S|^按|別$|^${anyWord(`
    memo(?:randum)?(?: items?)?|nachrichtlich|pour mémoire|pro memoria|справочно|[(（]?(?:参考|再掲)[)）]?`)}$`,
);
const KIND_OF_TABLE = compile(
  wholeWord(`
    balance sheet|trial balance|statement|profit (?:and|&) loss|cash flow|budget|summary|list|journal|register|report|(?:time)?sheet|schedule|plan(?:ner)?|log|tracker|analysis|survey|invoice|bilan|compte de résultat|liste
    bilanz|übersicht|balance general|estado de|resumen|presupuesto|bilancio`),
);
const MEASURE = compile(
  wholeWord(`
    sales|revenues?|income|expenses|expenditures?|spending|costs|output|production|exports|imports|population|prices|orders|staff
    umsatz|umsätze|kosten|ausgaben|ventes|dépenses|recettes|ventas|gastos|ingresos|vendite|vendas|omzet`),
);
const MAX_NAME_WORDS = 8;
const NUMBERED_TABLE = `${anyWord(`
  table|tableau|tabelle|tabla|tabela|tabella|tabel|tabell|tab|tavola|cuadro|quadro|figure|fig|chart|graphique|abbildung|exhibit
  schedule|annexe?|appendix|таблица|جدول(?: رقم)?|表|附表|图`)}\\.? ?(?:no\\.? ?|n° ?)?\\(?`;
const TABLE_NUMBER = compile(
  `^(?:${NUMBERED_TABLE}(?:[a-z]{0,3}[-.]?\\d[\\w.–-]*|[ivx]+(?:[.-]\\d+)*|[a-z])(?: ?\\([a-z])?\\)?|第\\d+表)[ .:–—-]*$`,
);
const TABLE_NUMBER_FIRST = compile(`^(?:${NUMBERED_TABLE}[a-z]{0,3}[-.]?\\d|第\\d+表)`);

const SOURCE_OR_NOTE = compile(
  `^${NO_LETTER}*${anyWord(`
    (?:data )?sources?|(?:foot)?notes?(?: de lecture)?|n\\.?b\\.?|lecture|champ|quellen?|anmerkung(?:en)?|hinweis|fuentes?|notas?
    fontes?|fonti|bron|источник|примечание|المصدر|(?:资料|数据)?来源|备?注|说明|出典`)} ?\\d? ?[:：]`,
);

/** `Source: …`, `Note: …` */
export const isSourceOrNote = (text: string): boolean => /[:：]/.test(text) && SOURCE_OR_NOTE.test(text);

export const isLinkText = (text: string): boolean => LINK.test(text);

/** A name that goes on with a colon, a dash or a year is a title: `Department of Health: staff, 2024`. */
export const isPublisher = (text: string): boolean =>
  !/[\d:,–—]| - /.test(text) &&
  text.split(' ').length <= MAX_NAME_WORDS &&
  PUBLISHER.test(text) &&
  !/ \p{Ll}{5,}$/u.test(text.replace(/ (?:de|du|des) .*/, ''));

/** The name of a firm or of a publication. It is the title only of a table that has no other. */
export const isMasthead = (text: string): boolean =>
  text.split(' ').length <= MAX_NAME_WORDS &&
  ((COMPANY.test(text) && !/[–—:]|--/.test(text)) || PUBLICATION.test(text)) &&
  !soundsLikeTitle(text);

/** `Chapter 4: Transport` */
export const namesChapter = (text: string): boolean => CHAPTER.test(text);

/** `Released on 14 March 2025` */
export const isReleaseLine = (text: string): boolean => text.split(' ').length <= MAX_NAME_WORDS && RELEASE.test(text);

/** `Cargo by port`, `Balance sheet` */
export const soundsLikeTitle = (text: string): boolean => BREAKDOWN.test(text) || KIND_OF_TABLE.test(text);

/** `By age`, `Memorandum items` */
export const opensSection = (label: string): boolean => SECTION.test(label);

/** `Quarterly revenue` */
export const namesMeasure = (text: string): boolean => MEASURE.test(text);

/** `Table 4.2 Cargo landed` */
export const startsWithTableNumber = (text: string): boolean => TABLE_NUMBER_FIRST.test(text);

/** `Table 3.`, with no title after the number. */
export const isTableNumber = (text: string): boolean => TABLE_NUMBER.test(text);

/** The label of a field whose value is the title. */
export const namesTitle = (label: string): boolean =>
  /^(?:title|dataset|titre|titel|título|titolo|表題|标题)$/i.test(label);

/** The numbers of a table's footnotes, run together. */
export const listNoteDigits = (notes: string[]): string =>
  notes.map((note) => /^\s*\(?([1-9])[.)]?\s*(?:\p{L}|$)/u.exec(note)?.[1] ?? '').join('');

const CONTINUED =
  /^noch:\s*|[\s,–—-]+\(?(?:continued|cont'?d|concluded|suite(?: et fin)?|fortsetzung|continuación|continuação|conclusão|segue|vervolg|продолжение|окончание)\.?\)?(?=\s*(?:\d+\/)?\s*$)|[(（](?:続き|つづき|续表?)[)）]/iu;

/** A heading as it stood on its first page. */
export const withoutContinued = (text: string): string => text.replace(CONTINUED, '');

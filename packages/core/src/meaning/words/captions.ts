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
    `^Statistics ${LETTER}+(?: ${LETTER}+)?$|${wholeWord('bureau|bundesamt|statistical office|organi[sz]ation')}$`,
);
const COMPANY = /(?:\b(?:Inc|Ltd|Limited|LLC|plc|PLC|GmbH|AG|Corp|Corporation|Company|S\.A|B\.V)\.?|公司|株式会社)$/;
const MAX_NAME_WORDS = 8;
const TABLE_NUMBER = compile(
  `^(?:${anyWord(`
    table|tableau|tabelle|tabla|tabela|tabella|tabel|tab|tavola|cuadro|quadro|figure|fig|chart|graphique|abbildung|exhibit
    schedule|annexe?|appendix|таблица|جدول(?: رقم)?|表|附表|图`)}\\.? ?(?:no\\.? ?|n° ?)?\\(?(?:[a-z]{0,3}[-.]?\\d[\\w.–-]*|[ivx]+(?:[.-]\\d+)*|[a-z])(?: ?\\([a-z])?\\)?|第\\d+表)[ .:–—-]*$`,
);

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

export const isCompany = (text: string): boolean => COMPANY.test(text) && text.split(' ').length <= MAX_NAME_WORDS;

/** `Table 3.`, with no title after the number. */
export const isTableNumber = (text: string): boolean => TABLE_NUMBER.test(text);

/** The label of a field whose value is the title. */
export const namesTitle = (label: string): boolean => /^(?:title|titre|titel|título|titolo)$/i.test(label);

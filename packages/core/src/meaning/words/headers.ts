// Headers that say what their column is for. They only add to what the column's own cells show.
import { anyWord, compile, LETTER, wholeWord } from './patterns';

const CODE = compile(
  `${wholeWord('id|code|codes|código|codice|kod|zip|postcode|fips|sku|isbn|ean|iso|ref|key|rank')}$|` +
    `^(?:id|code|código)(?!${LETTER})|(?:\\S[ _](?:no|nr)\\.?|geoid|\\S ?#|编号|序号|代码|编码|工号|学号|行次|番号)$`,
);
/** `OrderID`, `customerId` */
const JOINED_ID = /\p{Ll}I[Dd]$/u;
const PERIOD = compile(
  `^(?:(?:fiscal|financial|calendar)[ _])?${anyWord(`
    year|yr|fy|month|quarter|qtr|week|day|period|année|annee|mois|trimestre|jahr|monat|quartal|año|ano|mes|anno|mese
    jaar|maand|år|год|месяц|年|年份|年度|月|月份|السنة|الشهر`)}$`,
);
const REMARK = compile(
  `^${anyWord('notes?|comments?|remarks?|observations?|commentaires?|bemerkung(?:en)?|备注|備考')}$`,
);
const UNIT = compile(
  `^${anyWord(`
    units?|uom|u/m|units? of measure(?:ment)?|unit[ _]measure|currency|unités?|devise|einheit|währung|unidad(?:es)?
    unidade|moneda|unità|eenheid|enhet|ед\\. ?изм\\.?|单位|计量单位|単位|단위|الوحدة`)}$`,
);
const MONEY = compile(
  `${wholeWord('price|prices|cost|costs|amount|rate|prix|montant|preis|betrag|precio|importe')}|价|金额|金額|単価`,
);

export const namesCodes = (header: string): boolean => CODE.test(header) || JOINED_ID.test(header);
export const namesPeriods = (header: string): boolean => PERIOD.test(header);
export const namesRemarks = (header: string): boolean => REMARK.test(header);
export const namesUnits = (header: string): boolean => UNIT.test(header);
export const namesMoney = (header: string): boolean => MONEY.test(header);

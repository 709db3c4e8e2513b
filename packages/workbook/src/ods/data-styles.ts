// OpenDocument describes a number format as elements (part 3, 16.29). They are turned into Excel's code for it.
import type { Limits } from '../limits';
import { scanDocument } from '../xml/scan-part';
import type { XmlHandler } from '../xml/scanner';
import type { Tag } from '../xml/tag';

interface DataStyle {
  /** The element's name, such as `date-style`. */
  kind: string;
  code: string;
  /** The first unit of a duration counts on past 24 hours or 60 minutes. */
  awaitsElapsed: boolean;
  /** The styles that take this one's place under a condition. */
  maps: { condition: string; name: string }[];
}

const DATA_STYLE = /^(?:number|currency|percentage|date|time|boolean|text)-style$/;
/** More than any spreadsheet shows, and few enough that a false count costs nothing. */
const MAX_DIGITS = 30;
const USUAL_CONDITIONS = new Set(['>=0', '>0 <0', '>0 <0 =0', '>=0 <0']);

const countDigits = (tag: Tag, name: string, absent = 0): number =>
  Math.min(Math.max(0, Math.floor(tag.number(name) ?? absent)), MAX_DIGITS);

/** Quotes a text, but for the marks that Excel itself leaves bare. In a percentage, `%` scales the number. */
function literal(text: string, kind: string): string {
  const needsQuotes = kind === 'percentage-style' ? /[^% ()+\-$"]+|"/g : /[^ ()+\-$"]+|"/g;
  const isDateMark = (run: string): boolean => /^(?:date|time)/.test(kind) && /^[/:]$/.test(run);
  return text.replace(needsQuotes, (run) => (run === '"' ? '\\"' : isDateMark(run) ? run : `"${run}"`));
}

function integerDigits(tag: Tag): string {
  const blanks = countDigits(tag, 'max-blank-integer-digits');
  const digits = '?'.repeat(blanks).padEnd(countDigits(tag, 'min-integer-digits'), '0');
  if (!tag.flag('grouping')) return digits || '#';
  return digits.padStart(4, '#').replace(/.{3}$/, ',$&');
}

function decimalDigits(tag: Tag): string {
  const places = countDigits(tag, 'decimal-places');
  const replacement = tag.get('decimal-replacement');
  const required = Math.min(places, countDigits(tag, 'min-decimal-places', replacement === '' ? 0 : places));
  return places === 0 ? '' : `.${'0'.repeat(required).padEnd(places, replacement === ' ' ? '?' : '#')}`;
}

function numberCode(tag: Tag): string {
  if (!tag.has('decimal-places') && !tag.flag('grouping') && countDigits(tag, 'min-integer-digits') <= 1)
    return 'General';
  const thousands = Math.round(Math.log10(Math.max(1, tag.number('display-factor') ?? 1)) / 3);
  return integerDigits(tag) + decimalDigits(tag) + ','.repeat(thousands);
}

function scientificCode(tag: Tag): string {
  const integer = integerDigits(tag).padStart(countDigits(tag, 'exponent-interval'), '#');
  const sign = tag.flag('forced-exponent-sign', true) ? '+' : '-';
  return `${integer}${decimalDigits(tag)}E${sign}${'0'.repeat(countDigits(tag, 'min-exponent-digits', 2) || 1)}`;
}

function fractionCode(tag: Tag): string {
  const places = (name: string): string => '?'.repeat(countDigits(tag, name) || 1);
  const denominator = tag.number('denominator-value') ?? places('min-denominator-digits');
  return `${tag.has('min-integer-digits') ? `${integerDigits(tag)} ` : ''}${places('min-numerator-digits')}/${denominator}`;
}

function clockCode(tag: Tag, style: DataStyle): string {
  const letters = tag.name[0]!.repeat(tag.get('style') === 'long' ? 2 : 1);
  const unit = style.awaitsElapsed ? `[${letters}]` : letters;
  style.awaitsElapsed = false;
  return unit + decimalDigits(tag);
}

/** The code for one element of a style, other than its texts. */
function partCode(tag: Tag, style: DataStyle): string {
  const isLong = tag.get('style') === 'long';
  switch (tag.name) {
    case 'number':
      return numberCode(tag);
    case 'scientific-number':
      return scientificCode(tag);
    case 'fraction':
      return fractionCode(tag);
    case 'year':
      return isLong ? 'yyyy' : 'yy';
    case 'month':
      return 'm'.repeat((tag.flag('textual') ? 3 : 1) + Number(isLong));
    case 'day':
      return isLong ? 'dd' : 'd';
    case 'day-of-week':
      return isLong ? 'dddd' : 'ddd';
    case 'hours':
    case 'minutes':
    case 'seconds':
      return clockCode(tag, style);
    case 'am-pm':
      return 'AM/PM';
    case 'text-content':
      return '@';
    case 'boolean':
      return '"TRUE";"TRUE";"FALSE"';
    default:
      return '';
  }
}

/** Puts a text among the digits of a code's last number, `position` digits before its decimal point, as in `000-0000`. */
function embed(code: string, text: string, position: number): string {
  let digits = 0;
  let at = code.search(/(?:\.[0#?]+)?,*$/);
  for (let isQuoted = false; at > 0 && digits < position; at--) {
    if (code[at - 1] === '"') isQuoted = !isQuoted;
    else if (!isQuoted && '0#?'.includes(code[at - 1]!)) digits++;
  }
  const missing = '#'.repeat(position - digits);
  return `${code.slice(0, at)}${at === 0 ? '#' : ''}${text}${missing}${code.slice(at)}`;
}

/** Collects the number formats of a document. */
export class DataStyles implements XmlHandler {
  /** Undefined outside a data style. */
  private current: DataStyle | undefined;
  private readonly byName = new Map<string | undefined, DataStyle>();
  private literal: string | undefined;
  private position = 0;
  /** LibreOffice saves hundreds of styles that no cell has, so each stays as its XML until it is needed. */
  private readonly unread = new Map<string | undefined, Uint8Array>();
  private isCatchingUp = false;

  constructor(private readonly limits: Limits) {}

  get wantsText(): boolean {
    return this.literal !== undefined;
  }

  /** Says whether the element is a data style or a part of one. */
  open(tag: Tag): boolean {
    const { current } = this;
    const { name } = tag;
    if (!current) {
      if (!DATA_STYLE.test(name)) return false;
      const xml = this.isCatchingUp ? undefined : tag.skipContent();
      if (xml) {
        this.unread.set(tag.get('name') ?? '', xml);
        return true;
      }
      this.current = { kind: name, code: '', awaitsElapsed: !tag.flag('truncate-on-overflow', true), maps: [] };
      this.byName.set(tag.get('name') ?? '', this.current);
      this.unread.delete(tag.get('name') ?? '');
    } else if (name === 'map') {
      const condition = (tag.get('condition') ?? '').replace(/value\(\)|\s/g, '').replace('!=', '<>');
      current.maps.push({ condition, name: tag.get('apply-style-name') ?? '' });
    } else if (name === 'text' || name === 'currency-symbol' || name === 'embedded-text') {
      this.literal = '';
      this.position = countDigits(tag, 'position');
    } else current.code += partCode(tag, current);
    return true;
  }

  text(text: string): void {
    this.literal += text;
  }

  close(name: string): void {
    const { current } = this;
    if (!current) return;
    if (this.literal !== undefined) {
      const text = literal(this.literal, current.kind);
      current.code = name === 'embedded-text' ? embed(current.code, text, this.position) : current.code + text;
      this.literal = undefined;
    } else if (name === current.kind) this.current = undefined;
  }

  private find(name: string | undefined): DataStyle | undefined {
    const xml = this.unread.get(name);
    if (xml) {
      this.unread.delete(name);
      this.isCatchingUp = true;
      scanDocument(xml, this, this.limits);
      this.isCatchingUp = false;
    }
    return this.byName.get(name);
  }

  /** Empty for General, and for a style that the document lacks. */
  code(name: string | undefined): string {
    const style = this.find(name);
    if (!style) return '';
    const { maps } = style;
    const conditions = maps.map(({ condition }) => condition).join(' ');
    // LibreOffice saves `h:mm;@` as a text style that maps every number to a time style.
    const isUsual = USUAL_CONDITIONS.has(conditions) || (style.kind === 'text-style' && maps.length === 1);
    const sections = maps.map(
      ({ condition, name }, index) =>
        `${isUsual || index > 1 ? '' : `[${condition}]`}${this.find(name)?.code ?? 'General'}`,
    );
    const code = [...sections, style.code].join(';');
    return code === 'General' ? '' : code;
  }
}

// A file spells a formula differently from the formula bar (MS-XLSX, 2.2.2).
import { parseA1Ref, parseStructRef, stringifyA1Ref, tokenTypes } from '@borgar/fx/xlsx';
import { badArgument, quote } from '../errors';
import { toNames, toStoredName } from './functions';
import { formatStructured } from './structured-references';
import { isSpace, type TypedToken } from './typed-tokens';

/** These may be given a function by its bare name: `BYROW(A1:C9,SUM)`. */
const FUNCTION_TAKERS = toNames('BYCOL BYROW GROUPBY MAKEARRAY MAP PIVOTBY REDUCE SCAN');
const TRIMMERS: Record<string, string> = { '.:.': 'ALL', '.:': 'LEADING', ':.': 'TRAILING' };

export interface NamedTable {
  name: string;
  columnNames: string[];
}

/** What a formula's names mean in its workbook. */
export interface Names {
  /** The declared table that the formula stands in. */
  ownTable: NamedTable | undefined;
  findTable(name: string): NamedTable | undefined;
  /** What a defined name stands for. */
  findMeaning(name: string): string | undefined;
  /** A sheet's name as the workbook spells it. It throws if there is none. */
  spellSheet(name: string): string;
  /** How many other workbooks it links to. A formula calls them `[1]`, `[2]` and so on. */
  linkCount: number;
}

function checkLink(value: string, workbook: string, { linkCount }: Names): string {
  if (/^\d+$/.test(workbook) && Number(workbook) <= linkCount) return value;
  throw badArgument(`${value} names another workbook, to which this one has no link. Add it in a spreadsheet program.`);
}

/** For cells or a defined name. A sheet is quoted where it must be, as `'2024'!B2` is. */
function storeReference(value: string, isRange: boolean, names: Names): string {
  const { workbookName, sheetName } = parseA1Ref(value) ?? {};
  if (workbookName) return checkLink(value, workbookName, names);
  const sheets = sheetName
    ? sheetName
        .split(':')
        .map((name) => names.spellSheet(name))
        .join(':')
    : '';
  const prefix = stringifyA1Ref({ sheetName: sheets, range: { top: 0, left: 0 } }).replace(/[^!]*$/, '');
  const rest = value.slice(value.lastIndexOf('!') + 1);
  if (!isRange) return prefix + rest;
  const [separator = ':'] = /\.?:\.?/.exec(rest) ?? [];
  const range = prefix + rest.toUpperCase().replace(separator, ':');
  return separator === ':' ? range : `_xlfn._TRO_${TRIMMERS[separator]}(${range})`;
}

function storeStructured(value: string, names: Names): string {
  const reference = parseStructRef(value)!;
  if (reference.workbookName) return checkLink(value, reference.workbookName, names);
  const table = reference.table ? names.findTable(reference.table) : names.ownTable;
  if (!reference.table && !table) throw badArgument(`${value} stands outside a table. Put the table's name before it.`);
  if (!table) throw badArgument(`there is no declared table ${quote(reference.table!)}. Check the name in ${value}.`);
  const columns = (reference.columns ?? []).map((typed) => {
    const [wanted, { columnNames }] = [typed.toLowerCase(), table];
    const column =
      columnNames.find((name) => name.toLowerCase() === wanted) ??
      columnNames.find((name) => name.toLowerCase() === wanted.trim());
    if (column !== undefined) return column;
    throw badArgument(
      `the table ${quote(table.name)} has no column ${quote(typed)}. Choose from: ${columnNames.join(', ')}.`,
    );
  });
  return formatStructured({ table: table.name, sections: reference.sections, columns });
}

function storeName({ value, callers = [] }: TypedToken, names: Names): string {
  const [table, name] = [names.findTable(value), value.toUpperCase()];
  if (table) return `${table.name}[]`;
  const isFunction = toStoredName(name) && callers.some((caller) => FUNCTION_TAKERS.has(caller));
  return isFunction && names.findMeaning(value) === undefined ? `_xleta.${name}` : storeReference(value, false, names);
}

function storeToken(token: TypedToken, names: Names): string {
  const { type, value, prefix } = token;
  if (prefix) return prefix + value;
  if (type === tokenTypes.FUNCTION) return toStoredName(value.toUpperCase()) ?? value;
  if (type === tokenTypes.REF_NAMED) return storeName(token, names);
  if (type === tokenTypes.REF_STRUCT) return storeStructured(value, names);
  if (type === tokenTypes.REF_RANGE || type === tokenTypes.REF_BEAM) return storeReference(value, true, names);
  return type === tokenTypes.BOOLEAN || type === tokenTypes.ERROR ? value.toUpperCase() : value;
}

/** The last token of the operand that follows a place: a reference or a call, and all that `:` or `#` binds to it. */
function findOperandEnd(tokens: TypedToken[], start: number): number {
  let depth = 0;
  for (let place = start + 1; place < tokens.length; place++) {
    const token = tokens[place]!;
    if (/^[({]$/.test(token.value)) depth++;
    else if (/^[)}]$/.test(token.value)) depth--;
    else if (token.type === tokenTypes.OPERATOR && token.value !== '#') continue;
    if (depth === 0 && !isSpace(token) && !/^[(:#]$/.test(tokens[place + 1]?.value ?? '')) return place;
  }
  return tokens.length - 1;
}

/** The first token of the operand that ends before a place. */
function findOperandStart(tokens: TypedToken[], end: number): number {
  let [place, depth] = [end, 0];
  do {
    const { value } = tokens[--place]!;
    depth += value === ')' ? 1 : value === '(' ? -1 : 0;
  } while (depth > 0 || isSpace(tokens[place]!) || tokens[place - 1]?.type === tokenTypes.FUNCTION);
  return place;
}

export function toStoredForm(tokens: TypedToken[], names: Names): string {
  const texts = tokens.map((token) => storeToken(token, names));
  tokens.forEach(({ value }, place) => {
    if (value !== '#') return;
    const start = findOperandStart(tokens, place);
    texts[start] = `_xlfn.ANCHORARRAY(${texts[start]}`;
    texts[place] = ')';
  });
  tokens.forEach(({ value }, place) => {
    if (value !== '@') return;
    texts[place] = '_xlfn.SINGLE(';
    texts[findOperandEnd(tokens, place)] += ')';
  });
  return texts.join('');
}

// Turns the text of a formula into an expression.
import { type AstExpression, parse, parseA1Ref, parseStructRef, tokenize } from '@borgar/fx/xlsx';
import {
  type Area,
  contains,
  type DeclaredTable,
  type FormulaSettings,
  type Position,
} from '@eparse/workbook/internal';
import { Matrix } from './arrays';
import type { Edge, Expression, Reference } from './expression';
import { SHEET_COLUMNS, SHEET_ROWS, spend, unsure } from './limits';
import { checkCalendar, type SheetCells, type Task } from './sheet-cells';
import { type Scalar, toError } from './values';

/** Excel's own limit. */
const MAX_FORMULA_LENGTH = 8192;
/** Of operators, calls and names within each other. It keeps the evaluation within the stack. */
const MAX_DEPTH = 300;
const STEPS_PER_NODE = 20;

/** A text, a sheet's name or a table's column, which are passed over; or a cell whose row is relative. */
const RELATIVE_ROW = /"[^"]*"|'[^']*'|\[[^\]]*\]|(?<![\p{L}\d_.\\])([A-Z]{1,3})(\d+)(?![\p{L}\d_.(![])/gu;
const DELETED_ON_SHEET = /("[^"]*")|(?:'(?:[^']|'')+'|(?<![\p{L}\d_.])[\p{L}\d_.]+)!(?=#REF!)/gu;
const FUNCTION_PREFIX = /^(?:_XL(?:FN|WS)\.)+/;
const UNARY = { '-': 'negate', '+': 'plus', '%': '%', '@': 'SINGLE', '#': 'ANCHORARRAY' };

export interface Compiled {
  expression: Expression;
  depth: number;
}

/** Where a text is compiled, and what is learnt on the way. */
interface Site {
  sheet: SheetCells;
  /** The cell that the relative references are written for. */
  origin: Position;
  found: { depth: number; relativeRows: number };
}

const call = (name: string, ...args: Expression[]): Expression => ({ type: 'call', name, args });
const unknown = (text: string, cause: string): Expression => ({ type: 'unknown', text, cause });
const fixed = (offset: number): Edge => ({ offset, isFixed: true });

function fixedReference(sheet: SheetCells, { top, left, bottom, right }: Area): Reference {
  return { type: 'reference', sheet, top: fixed(top), left: fixed(left), bottom: fixed(bottom), right: fixed(right) };
}

function parseText(text: string): AstExpression {
  if (text === '') unsure('a data table, or a formula without text');
  if (text.length > MAX_FORMULA_LENGTH) unsure('a formula longer than Excel allows');
  try {
    return parse(tokenize(text.includes('!#REF!') ? text.replace(DELETED_ON_SHEET, '$1') : text));
  } catch {
    return unsure('a formula that eparse cannot read');
  }
}

/** The rows of a table that a structured reference names. Its own row is picked from the data when it is evaluated. */
function findTableRows({ area, headerRows, totalRows = 0 }: DeclaredTable, sections: string[]): [number, number] {
  const has = (section: string): boolean => sections.includes(section) || sections.includes('all');
  const hasData = sections.length === 0 || has('data') || has('this row');
  const [first, last] = [area.top + headerRows, area.bottom - totalRows];
  return [
    has('headers') ? area.top : hasData ? first : last + 1,
    has('totals') ? area.bottom : hasData ? last : first - 1,
  ];
}

export class Compiler {
  private readonly sheets = new Map<string, SheetCells>();
  private readonly tables = new Map<string, { sheet: SheetCells; table: DeclaredTable }>();
  private readonly names = new Map<string, string>();
  /** The formulas of a column mostly differ only in their rows, and are compiled once. */
  private readonly compiled = new Map<string | Position, Compiled>();

  constructor(
    sheets: SheetCells[],
    private readonly settings: FormulaSettings,
  ) {
    for (const sheet of sheets) {
      this.sheets.set(sheet.sheet.name.toLowerCase(), sheet);
      for (const table of sheet.sheet.declaredTables) this.tables.set(table.name.toLowerCase(), { sheet, table });
    }
    for (const { name, sheet = '', text } of settings.names) this.names.set(`${sheet}!${name}`.toLowerCase(), text);
  }

  compile({ sheet, formula }: Task): Compiled {
    const { text, origin = formula } = formula;
    let relativeRows = 0;
    const withoutRow = (match: string, letters?: string, digits?: string): string => {
      if (letters === undefined) return match;
      relativeRows++;
      return `${letters}\0${Number(digits) - origin.row}`;
    };
    const key = formula.origin ?? `${sheet.sheet.index} ${origin.column} ${text.replace(RELATIVE_ROW, withoutRow)}`;
    let compiled = this.compiled.get(key);
    if (!compiled) {
      const found = { depth: 0, relativeRows: 0 };
      const expression = this.convert(parseText(text), { sheet, origin, found }, 1);
      compiled = { expression, depth: found.depth };
      if (formula.origin || found.relativeRows === relativeRows) this.compiled.set(key, compiled);
    }
    return compiled;
  }

  /** The reference that a text spells, as `INDIRECT` takes it. */
  compileReference(text: string, { sheet, formula }: Task): Expression {
    const node = parseText(text);
    if (node.type !== 'ReferenceIdentifier') unsure('a text that is no reference');
    return this.convert(node, { sheet, origin: formula, found: { depth: 0, relativeRows: 0 } }, 1);
  }

  private convert(node: AstExpression | null, site: Site, depth: number): Expression {
    if (depth > MAX_DEPTH) unsure('a formula that is nested too deeply');
    spend(STEPS_PER_NODE);
    site.found.depth = Math.max(site.found.depth, depth);
    const convertAll = (nodes: AstExpression[]): Expression[] => nodes.map((one) => this.convert(one, site, depth + 1));
    switch (node?.type) {
      case undefined:
        return { type: 'omitted' };
      case 'Literal':
      case 'ErrorLiteral':
        return { type: 'constant', value: this.toConstant(node) };
      case 'ArrayExpression': {
        const { elements } = node;
        const values = elements.flat().map((element) => this.toConstant(element));
        if (elements.some((row) => row.length !== elements[0]!.length)) unsure('an array with uneven rows');
        return { type: 'constant', value: new Matrix(elements.length, elements[0]!.length, values) };
      }
      case 'UnaryExpression':
        return call(UNARY[node.operator], ...convertAll(node.arguments));
      case 'BinaryExpression':
        return call(node.operator, ...convertAll(node.arguments));
      case 'CallExpression':
        if (node.callee.type !== 'Identifier') unsure('the function LAMBDA');
        return call(node.callee.name.toUpperCase().replace(FUNCTION_PREFIX, ''), ...convertAll(node.arguments));
      case 'ReferenceIdentifier':
        return node.kind === 'table'
          ? this.convertStructured(node.value, site)
          : this.convertA1(node.value, site, depth);
      default:
        return unsure('the function LET or LAMBDA');
    }
  }

  private toConstant(node: AstExpression): Scalar {
    if (node.type === 'ErrorLiteral') return toError(node.value);
    if (node.type !== 'Literal') unsure('an array that is not constant');
    return typeof node.value === 'string' ? checkCalendar(node.value, this.settings.date1904) : node.value;
  }

  private convertA1(text: string, site: Site, depth: number): Expression {
    const parsed = parseA1Ref(text) ?? unsure('a formula that eparse cannot read');
    const { workbookName, sheetName } = parsed;
    const sheet = sheetName ? this.sheets.get(sheetName.toLowerCase()) : site.sheet;
    if (!sheet || (workbookName && workbookName !== '0')) {
      // Its text is kept, so it cannot stand for another row's.
      site.found.relativeRows = NaN;
      return unknown(text, workbookName ? 'another workbook' : `the sheet ${sheetName}`);
    }
    if ('name' in parsed) return this.convertName(parsed.name, { ...site, sheet }, depth);
    const { range } = parsed;
    if (range.trim) return unknown(text, 'a trimmed range');
    const { row, column } = site.origin;
    const edge = (
      index: number | null | undefined,
      isFixed: boolean | null | undefined,
      own: number,
      open: number,
    ): Edge =>
      typeof index !== 'number' ? fixed(open) : isFixed ? fixed(index) : { offset: index - own, isFixed: false };
    const [top, bottom] = [edge(range.top, range.$top, row, 0), edge(range.bottom, range.$bottom, row, SHEET_ROWS - 1)];
    const [left, right] = [
      edge(range.left, range.$left, column, 0),
      edge(range.right, range.$right, column, SHEET_COLUMNS - 1),
    ];
    site.found.relativeRows += Number(!top.isFixed) + Number(!bottom.isFixed && text.includes(':'));
    return { type: 'reference', sheet, top, left, bottom, right };
  }

  private convertName(name: string, site: Site, depth: number): Expression {
    const key = name.toLowerCase();
    const text = this.names.get(`${site.sheet.sheet.name.toLowerCase()}!${key}`) ?? this.names.get(`!${key}`);
    if (text === undefined)
      return this.tables.has(key) ? this.convertStructured(`${name}[]`, site) : unknown(name, `the name ${name}`);
    const { found } = site;
    const { relativeRows } = found;
    // A name's relative references are written for A1.
    const inName = { ...site, origin: { row: 0, column: 0 } };
    const expression = this.convert(parseText(text), inName, depth + 1);
    found.relativeRows = relativeRows;
    return expression.type === 'call' ? call('named', expression) : expression;
  }

  private convertStructured(text: string, { sheet: ownSheet, origin, found }: Site): Expression {
    const parsed = parseStructRef(text) ?? unsure('a formula that eparse cannot read');
    if (parsed.workbookName) return unknown(text, 'another workbook');
    const { sections = [], columns = [] } = parsed;
    const own = { top: origin.row, left: origin.column, bottom: origin.row, right: origin.column };
    // Which table is meant then depends on the row.
    if (!parsed.table) found.relativeRows = NaN;
    const name = parsed.table || ownSheet.sheet.declaredTables.find(({ area }) => contains(area, own))?.name;
    const { sheet, table } = this.tables.get(name?.toLowerCase() ?? '') ?? {};
    if (!sheet || !table) return unknown(text, `the table of ${text}`);
    const indexes = columns.map((column) =>
      table.columns!.findIndex((one) => one.toLowerCase() === column.toLowerCase()),
    );
    const [top, bottom] = findTableRows(table, sections);
    if (indexes.includes(-1) || top > bottom) return unknown(text, `the missing cells ${text}`);
    const { left, right } = table.area;
    const edges =
      indexes.length === 0
        ? { left, right }
        : { left: left + Math.min(...indexes), right: left + Math.max(...indexes) };
    const reference = fixedReference(sheet, { top, bottom, ...edges });
    return sections.includes('this row') ? call('this row', reference) : reference;
  }
}

/** A text in quotes, a reference in brackets, or the mark between arguments. */
const PARTS = /"(?:[^"]|"")*"|\[((?:'(?:[^']|'')*'|[^\]'])*)\]|;/g;
const SHEET_AND_CELL = String.raw`\$?('(?:[^']|'')*'|[^.':]*)\.([^:]*)`;
const REFERENCE = new RegExp(`^${SHEET_AND_CELL}(?::${SHEET_AND_CELL})?$`);

function convertReference(reference: string): string {
  const [match, sheet, first, lastSheet, last] = REFERENCE.exec(reference) ?? [];
  if (match === undefined) return `[${reference}]`;
  const sheets = lastSheet && lastSheet !== sheet ? `${sheet}:${lastSheet}` : sheet;
  return `${sheets ? `${sheets}!` : ''}${first}${last ? `:${last}` : ''}`;
}

/** Spells an OpenFormula as a spreadsheet's user would: `of:=SUM([.B2:.B4];[$Old.B2])` gives `=SUM(B2:B4,Old!B2)`. */
export function toA1Formula(formula: string): string {
  return formula
    .replace(/^(?:[\w.-]+:(?==))?=?/, '=')
    .replace(PARTS, (part, reference?: string) =>
      reference === undefined ? (part === ';' ? ',' : part) : convertReference(reference),
    );
}

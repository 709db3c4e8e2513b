/**
 * The formats that a workbook names by number alone (ECMA-376 part 1, 18.8.30), as Excel shows them in the United States.
 * The East Asian ones (27 to 36, 50 to 58) depend on a language that the file does not state, so they get neutral codes.
 */
const BUILT_IN: Record<number, string> = {
  1: '0',
  2: '0.00',
  3: '#,##0',
  4: '#,##0.00',
  5: '"$"#,##0_);\\("$"#,##0\\)',
  6: '"$"#,##0_);[Red]\\("$"#,##0\\)',
  7: '"$"#,##0.00_);\\("$"#,##0.00\\)',
  8: '"$"#,##0.00_);[Red]\\("$"#,##0.00\\)',
  9: '0%',
  10: '0.00%',
  11: '0.00E+00',
  12: '# ?/?',
  13: '# ??/??',
  14: 'm/d/yyyy',
  15: 'd-mmm-yy',
  16: 'd-mmm',
  17: 'mmm-yy',
  18: 'h:mm AM/PM',
  19: 'h:mm:ss AM/PM',
  20: 'h:mm',
  21: 'h:mm:ss',
  22: 'm/d/yyyy h:mm',
  32: 'h:mm',
  33: 'h:mm:ss',
  37: '#,##0_);\\(#,##0\\)',
  38: '#,##0_);[Red]\\(#,##0\\)',
  39: '#,##0.00_);\\(#,##0.00\\)',
  40: '#,##0.00_);[Red]\\(#,##0.00\\)',
  41: '_(* #,##0_);_(* \\(#,##0\\);_(* "-"_);_(@_)',
  42: '_("$"* #,##0_);_("$"* \\(#,##0\\);_("$"* "-"_);_(@_)',
  43: '_(* #,##0.00_);_(* \\(#,##0.00\\);_(* "-"??_);_(@_)',
  44: '_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_)',
  45: 'mm:ss',
  46: '[h]:mm:ss',
  47: 'mm:ss.0',
  48: '##0.0E+0',
  49: '@',
  // Thai, here with Western digits and years.
  59: '0',
  60: '0.00',
  61: '#,##0',
  62: '#,##0.00',
  67: '0%',
  68: '0.00%',
  69: '# ?/?',
  70: '# ??/??',
  71: 'd/m/yyyy',
  72: 'd-mmm-yy',
  73: 'd-mmm',
  74: 'mmm-yy',
  75: 'h:mm',
  76: 'h:mm:ss',
  77: 'd/m/yyyy h:mm',
  78: 'mm:ss',
  79: '[h]:mm:ss',
  80: 'mm:ss.0',
  81: 'd/m/yy',
};
for (const id of [27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58]) BUILT_IN[id] = 'yyyy/m/d';

/** A format's code: the one that the workbook gives, else that of its built-in id. Empty for General. */
export function formatCode(id: number, given: string | undefined): string {
  if (given === undefined) return BUILT_IN[id] ?? '';
  return /^general$/i.test(given) ? '' : given;
}

/** Excel's HTML and 2003 XML give a common format by its name. */
const NAMED = new Map([
  ['general', ''],
  ['general number', ''],
  ['fixed', '0.00'],
  ['standard', '#,##0.00'],
  ['percent', '0.00%'],
  ['scientific', '0.00E+00'],
  ['currency', BUILT_IN[8]!],
  ['euro currency', '[$€-2]\\ #,##0.00_);[Red]\\([$€-2]\\ #,##0.00\\)'],
  ['yes/no', '"Yes";"Yes";"No"'],
  ['true/false', '"True";"True";"False"'],
  ['on/off', '"On";"On";"Off"'],
  ['general date', BUILT_IN[22]!],
  ['short date', BUILT_IN[14]!],
  ['medium date', 'dd-mmm-yy'],
  ['long date', 'dddd, mmmm d, yyyy'],
  ['short time', BUILT_IN[20]!],
  ['medium time', BUILT_IN[18]!],
  ['long time', BUILT_IN[19]!],
]);

/** The code of a format that is given by its name or by its code. */
export const namedFormatCode = (format: string): string => NAMED.get(format.toLowerCase()) ?? format;

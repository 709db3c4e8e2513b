/** The columns of the `excelparse` view. */
export const FIELDS = [
  'id',
  'row',
  'column',
  'value',
  'type',
  'c_header',
  'r_header',
  'excel_RC',
  'name',
  'sheet',
  'f_name',
  'timestamp',
  'c_path',
  'r_path',
  'f_path',
  'number',
  'role',
  'title',
  'unit',
  'hidden',
] as const;
export type Field = (typeof FIELDS)[number];

export const OPERATORS = ['eq', 'ne', 'lt', 'lte', 'gt', 'gte', 'in', 'is', 'like', 'ilike', 'regexp'] as const;
export type Operator = (typeof OPERATORS)[number];

type Scalar = string | number | boolean | null;

/** `__in` takes a list, or text with commas. `__is` takes null, or the text `null`. */
export type FilterValue = Scalar | readonly Scalar[];

/**
 * Conditions that must all hold: `{ c_header__ilike: '%revenue%' }`.
 * As a list of pairs, a field may repeat: `[['value__ne', 'nan'], ['value__ne', '0']]`.
 */
export type Filter =
  | { readonly [Key in Field | `${Field}__${Operator}`]?: FilterValue }
  | readonly (readonly [key: string, value: FilterValue])[];

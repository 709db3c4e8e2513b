import { checkTextOptions, EparseError, optionName } from '@eparse/workbook/internal';
import { chooseDetector, impliesCorners, type ReadOptions } from './options';
import { DETECTOR_NAMES, type RefineOptions, type ShapeOptions } from './table-options';

function refuse(message: string): never {
  throw new EparseError('bad-option', message);
}

function checkLists(options: RefineOptions): void {
  for (const name of ['columns', 'missingValues', 'trueValues', 'falseValues'] as const) {
    const list: unknown = options[name] ?? [];
    if (!Array.isArray(list) || list.some((item) => typeof item !== 'string'))
      refuse(`${optionName(name)} must be a list of texts, such as ['A'].`);
  }
  const both = options.trueValues?.find((text) => options.falseValues?.includes(text));
  if (both !== undefined)
    refuse(
      `${JSON.stringify(both)} is in both ${optionName('trueValues')} and ${optionName('falseValues')}. Keep one.`,
    );
}

export function checkShapeOptions({ dataOnly, tidy, keepTotals }: ShapeOptions): void {
  if (keepTotals && !dataOnly && !tidy)
    refuse(
      `${optionName('keepTotals')} needs ${optionName('dataOnly')} or ${optionName('tidy')}. Add one, or leave it out.`,
    );
}

export function checkOptions(options: ReadOptions): void {
  const detector = chooseDetector(options);
  if (!DETECTOR_NAMES.includes(detector))
    refuse(`there is no detector ${JSON.stringify(detector)}. Choose from: ${DETECTOR_NAMES.join(', ')}.`);
  if (detector !== 'corners' && impliesCorners(options)) {
    refuse(
      `${optionName('dense')}, ${optionName('nacount')} and ${optionName('excludeNested')} belong to the corners detector. Leave them out, or leave out the detector.`,
    );
  }
  if (options.sheets !== undefined && !Array.isArray(options.sheets))
    refuse("sheets must be a list, such as ['Sales'] or [0].");
  for (const name of ['headerRows', 'headerColumns', 'nacount', 'rowLimit'] as const) {
    const value = options[name] ?? 0;
    if (!Number.isInteger(value) || value < 0) refuse(`${optionName(name)} must be a whole number, 0 or more.`);
  }
  if (options.keepText && options.convertText)
    refuse(`${optionName('keepText')} and ${optionName('convertText')} are opposites. Keep one.`);
  checkTextOptions(options);
  checkLists(options);
  checkShapeOptions(options);
}

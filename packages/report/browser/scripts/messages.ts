// The library's messages name its options, as `dateOrder`. The page says where each one can be set.
import { toFlag } from '../../src/model/command';
import { button } from './dom';
import type { FileActions } from './report';

/** The options that the drop page asks for, by the labels of their fields. */
export const READ_OPTION_LABELS = {
  encoding: 'Encoding',
  delimiter: 'Delimiter',
  decimal: 'Decimal mark',
  thousands: 'Thousands mark',
  dateOrder: 'Date order',
};

/** A message quotes the user's own text in double quotes, and an option in backticks. */
const QUOTED = /("(?:[^"\\]|\\.)*"|`[a-z]\w*`)/;

export function withOptions(message: string, { readAgain }: FileActions): (string | HTMLElement)[] {
  return message.split(QUOTED).map((piece, index) => {
    if (index % 2 === 0 || piece.startsWith('"')) return piece;
    const option = piece.slice(1, -1);
    const label = (READ_OPTION_LABELS as Partial<Record<string, string>>)[option];
    if (readAgain && label) return button(label, readAgain, { className: 'inline' });
    return `the command line’s ${toFlag(option)}`;
  });
}

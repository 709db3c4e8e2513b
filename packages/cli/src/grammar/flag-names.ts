import { COMMANDS } from '../commands';
import { GLOBAL_OPTIONS } from '../options/global';
import { listOptions } from './command';
import { toFlag } from './option';

/** The library options whose flags are not simply their names. */
const OTHER_SPELLINGS = new Map([
  ['dense', '--loose'],
  ['sheets', '--sheet'],
  ['eparseMode', '--mode'],
  ['steps', '--migration'],
  ['password', '--password or EPARSE_PASSWORD'],
]);

const isOption = (name: string): boolean =>
  [GLOBAL_OPTIONS, ...COMMANDS.map(listOptions)].some((options) => Object.hasOwn(options, name));

/** The libraries name their options in backticks, as in "raise `maxCells`". Here that becomes "raise --max-cells". */
export function withFlagNames(message: string): string {
  return message.replace(
    /`([a-z]\w*)`/g,
    (whole, name: string) => OTHER_SPELLINGS.get(name) ?? (isOption(name) ? toFlag(name) : whole),
  );
}

import type { Family, Notice } from '@eparse/series';
import type { Terminal } from '../../terminal/terminal';
import { grouped } from '../../terminal/wording';

const MAX_OF_A_KIND = 3;
/** These say what happened. The others say what may be wrong, and are warnings. */
const HISTORY: readonly Notice['code'][] = ['begins', 'ends', 'renamed'];

/** Says on standard error what a family's facts do not show. Without `verbose`, only a few of each kind. */
export function reportNotices({ name, copies, lacking, notices }: Family, terminal: Terminal, verbose: boolean): void {
  if (copies.length > 0) terminal.note(`${name}: left out as exact copies: ${copies.join(', ')}`);
  if (lacking.length > 0) terminal.note(`${name}: is not in ${lacking.join(', ')}`);
  const counts = new Map<Notice['code'], number>();
  let leftOut = 0;
  for (const { code, message } of notices) {
    counts.set(code, (counts.get(code) ?? 0) + 1);
    if (!verbose && counts.get(code)! > MAX_OF_A_KIND) leftOut++;
    else if (!HISTORY.includes(code)) terminal.warn({ message }, name);
    else terminal.note(`${name}: ${message}`);
  }
  if (leftOut > 0) terminal.note(`${name}: -v says ${grouped(leftOut)} more such things.`);
}

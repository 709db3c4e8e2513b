import { optionName, type Warning } from '../../errors';
import type { TextOptions } from '../../workbook';
import { Form } from '../values/parsed-text';
import type { ConventionVotes } from './convention-votes';

const MAX_EXAMPLES = 3;

function listExamples(examples: Map<ConventionVotes, string>): string {
  const more = examples.size - MAX_EXAMPLES;
  const shown = [...examples.values()].slice(0, MAX_EXAMPLES).join(', ');
  return more > 0 ? `${shown} and those of ${more} more ${more === 1 ? 'column' : 'columns'}` : shown;
}

/** The columns in which numbers or dates stay text, each with an example. */
export class Ambiguities {
  private readonly numbers = new Map<ConventionVotes, string>();
  private readonly dates = new Map<ConventionVotes, string>();

  add(form: number, votes: ConventionVotes, example: () => string): void {
    const examples = form === Form.Number ? this.numbers : this.dates;
    if (!examples.has(votes)) examples.set(votes, example());
  }

  warnings({ dateOrder }: TextOptions): Warning[] {
    const { numbers, dates } = this;
    const warnings: Warning[] = [];
    if (numbers.size > 0) {
      const message = `numbers such as ${listExamples(numbers)} stay text, as the decimal mark may be a point or a comma. Say which with ${optionName('decimal')} or ${optionName('thousands')}.`;
      warnings.push({ code: 'ambiguous-numbers', message });
    }
    if (dates.size > 0) {
      const cause = dateOrder
        ? `they are not in the order ${dateOrder}. Check ${optionName('dateOrder')}.`
        : `the order of day and month is in doubt. Set ${optionName('dateOrder')} to dmy, mdy or ymd.`;
      warnings.push({
        code: 'ambiguous-dates',
        message: `dates such as ${listExamples(dates)} stay text, as ${cause}`,
      });
    }
    return warnings;
  }
}

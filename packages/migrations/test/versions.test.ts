// The runner is tested on real databases, by the contract that each adapter runs.
import { CURRENT_VERSION, MIGRATIONS, pendingAt } from '../src/versions';

test('the steps lead from each version to the current one, without a gap', () => {
  for (const { from } of MIGRATIONS) {
    const reached = pendingAt(from).reduce((version, step) => (step.from === version ? step.to : 'a gap'), from);
    expect(reached).toBe(CURRENT_VERSION);
  }
  expect(pendingAt(CURRENT_VERSION)).toEqual([]);
});

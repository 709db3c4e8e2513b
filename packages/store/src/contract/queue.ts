import type { Case } from './context';
import { FILE, OTHER_FILE, same } from './helpers';

export const queueCases: Record<string, Case> = {
  async 'a queued job goes to one worker, and is gone once it is finished'(context) {
    await context.open();
    const queue = await context.subject.adapter.openQueue!(await context.target());
    try {
      await queue.add([FILE, OTHER_FILE].map((location) => ({ location, read: {} })));
      const jobs = [...(await queue.take(1)), ...(await queue.take(5))];
      same(jobs.map(({ location }) => location).sort(), [OTHER_FILE, FILE]);
      same([await queue.take(5), await queue.isEmpty()], [[], false]);
      for (const job of jobs) await queue.finish(job);
      same(await queue.isEmpty(), true);
    } finally {
      await queue.close();
    }
  },
};

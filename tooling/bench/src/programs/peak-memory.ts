// Preloaded into each measured process. It reports the peak resident memory of all its threads.
import { existsSync, readFileSync, writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

const STATUS = '/proc/self/status';

/** On Linux, `maxRSS` starts from the size of the parent process. */
function peakKilobytes(): number {
  if (!existsSync(STATUS)) return process.resourceUsage().maxRSS;
  return Number(/^VmHWM:\s*(\d+)/m.exec(readFileSync(STATUS, 'utf8'))![1]);
}

if (isMainThread) process.on('exit', () => writeSync(3, String(peakKilobytes() * 1024)));

import type { Terminal } from './terminal';
import { counted, duration, grouped } from './wording';

const REDRAW_MS = 200;
const BAR_WIDTH = 24;

/** The bar's line. A worker does not know the total, nor so the time left. */
export function progressLine(done: number, total: number | undefined, seconds: number, columns: number): string {
  const rate = done / seconds;
  const parts = [total === undefined ? counted(done, 'file') : `${grouped(done)}/${counted(total, 'file')}`];
  parts.push(done === 0 ? duration(seconds) : `${rate.toFixed(rate < 10 ? 1 : 0)} files/s`);
  if (total === undefined) return parts.join('  ').slice(0, columns - 1);

  if (done > 0) parts.push(`${duration(Math.max(0, total - done) / rate)} left`);
  const figures = parts.join('  ');
  const width = Math.min(BAR_WIDTH, columns - figures.length - 3);
  if (width < 5) return figures.slice(0, columns - 1);
  const filled = Math.floor(width * Math.min(1, done / Math.max(1, total)));
  return `${'█'.repeat(filled)}${'░'.repeat(width - filled)}  ${figures}`;
}

/** Counts files, and on a terminal shows the count as a bar under the other lines. */
export class Progress {
  done = 0;
  private readonly start = process.uptime();
  private readonly timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly terminal: Terminal,
    total: number | undefined,
  ) {
    if (!terminal.showsProgress) return;
    const draw = (): void => terminal.showStatus(progressLine(this.done, total, this.seconds, terminal.columns));
    draw();
    this.timer = setInterval(draw, REDRAW_MS).unref();
  }

  get seconds(): number {
    return process.uptime() - this.start;
  }

  stop(): void {
    clearInterval(this.timer);
    this.terminal.showStatus('');
  }
}

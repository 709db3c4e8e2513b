import { part } from './dom';

const SHOWN_MILLISECONDS = 6000;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Says what has just happened, for a few seconds. */
export function notify(message: string): void {
  clearTimeout(timer);
  part('notice').textContent = message;
  timer = setTimeout(() => part('notice').replaceChildren(), SHOWN_MILLISECONDS);
}

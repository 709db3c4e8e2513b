import { EparseError } from '@eparse/core';
import { isCancelled } from '../jobs/run-job';
import { button, fill, part } from './dom';
import { asSentence } from './words';

const SHOWN_MILLISECONDS = 8000;
let timer: ReturnType<typeof setTimeout> | undefined;

export const clearNotice = (): void => part('notice').replaceChildren();

/** Says what has just happened, for a few seconds. It may offer a next step. */
export function notify(message: string, offer?: { label: string; action: () => void }): void {
  clearTimeout(timer);
  fill(part('notice'), [message, offer && button(offer.label, offer.action)]);
  timer = setTimeout(clearNotice, SHOWN_MILLISECONDS);
}

/** Why some work did not end, in words for the person. Throws an error that was not foreseen. */
export function explain(error: unknown): string {
  if (isCancelled(error)) return 'Cancelled.';
  if (error instanceof EparseError) return asSentence(error.reason);
  throw error;
}

export const notifyOf = (error: unknown): void => notify(explain(error));

import type { CommandSettings } from '../../grammar/command';
import { choice } from '../../grammar/option';

export const groups = { Options: { format: choice('FORMAT', ['text', 'json', 'jsonl'], 'How it is printed') } };

export type StatusSettings = CommandSettings<typeof groups>;

import type { Filter, Store } from '@eparse/store';
import { z } from 'zod';
import type { Scope } from './scope';

/** What one call of a tool works with. */
export interface Call {
  store: Store;
  /** A tool shows nothing of the store that is outside it. */
  scope: Scope;
  /** Aborted when the client cancels the call, or leaves. */
  signal: AbortSignal;
  sqlTimeoutSeconds: number;
}

/** One of the server's tools. Its answer is sent as JSON. */
export interface Tool<Input extends z.ZodObject = z.ZodObject> {
  name: string;
  title: string;
  /** All that a model knows of the tool. */
  description: string;
  input: Input;
  answer(input: z.output<Input>, call: Call): Promise<object>;
}

/** The arguments of a tool that gives its answer in pages. */
export const pagingInput = (
  items: string,
  usual: number,
  max: number,
): Record<'limit' | 'offset', z.ZodDefault<z.ZodInt>> => ({
  limit: z.int().min(1).max(max).default(usual).describe(`At most this many ${items}`),
  offset: z.int().min(0).default(0).describe(`The number of ${items} to pass over`),
});

export const FILE_INPUT = z.string().optional().describe('Only the files whose path holds this text, in any case');

export const toFileFilter = (file: string | undefined): Filter => (file ? { f_path__ilike: `%${file}%` } : {});

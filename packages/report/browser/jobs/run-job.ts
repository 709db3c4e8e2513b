import { JOBS } from './jobs';

type Jobs = typeof JOBS;

export interface JobOptions {
  /** What the person is told while it runs: `Writing sales.csv`. */
  label: string;
  signal?: AbortSignal;
}

/** Runs a job on another thread. It rejects with an `AbortError` if the job is cancelled. */
export type Background = (name: string, input: unknown, options: JobOptions) => Promise<unknown>;

/** A job on fewer cells ends before a worker would have started. */
export const MIN_BACKGROUND_CELLS = 50_000;

let background: Background | undefined;

/** A report holds no large sheet, so only the drop page has a worker. */
export const useBackground = (run: Background): void => void (background = run);

export const isCancelled = (error: unknown): boolean => error instanceof DOMException && error.name === 'AbortError';

export async function runJob<Name extends keyof Jobs>(
  name: Name,
  input: Parameters<Jobs[Name]>[0],
  { cells, ...options }: JobOptions & { cells: number },
): Promise<ReturnType<Jobs[Name]>> {
  const result =
    background && cells >= MIN_BACKGROUND_CELLS
      ? await background(name, input, options)
      : JOBS[name](input as never, () => {});
  return result as ReturnType<Jobs[Name]>;
}

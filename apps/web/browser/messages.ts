// What the page and its workers say to each other.
import type { ErrorCode, ReadOptions } from '@eparse/core';

export interface JobRequest {
  name: string;
  input: unknown;
}

/** The input of the job `parse`. */
export interface ParseInput {
  file: File;
  options: ReadOptions;
}

/** An error loses its class and its fields on the way between threads. */
export type JobMessage = { share: number } | { result: unknown } | { failure: { code: ErrorCode; reason: string } };

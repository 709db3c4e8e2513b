// What the page and its worker say to each other.
import type { ErrorCode, Extraction, Rule } from '@eparse/core';

export interface ParseRequest {
  file: File;
  password?: string;
  rules?: Rule[];
}

/** An error loses its class and its fields on the way between threads. */
export interface ParseFailure {
  code?: ErrorCode;
  reason: string;
}

export type ParseResult = { extraction: Extraction } | { failure: ParseFailure };

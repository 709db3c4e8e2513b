import { createHash } from 'node:crypto';

/** A quarter of the files, chosen by name. No rule is tuned on them, so their score tells how the rules carry over. */
export const isSetAside = (fileName: string): boolean =>
  createHash('sha256').update(fileName).digest().readUInt32BE(0) % 4 === 0;

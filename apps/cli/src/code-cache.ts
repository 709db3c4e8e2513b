import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';

const CHECK_BYTES = 4;

/** V8 refuses another version's data, but checks neither the data itself nor more of the source than its length. */
const checkOf = (source: Buffer, data: Buffer): number => crc32(data, crc32(source));

function read(path: string, source: Buffer): Buffer | undefined {
  try {
    const entry = readFileSync(path);
    const data = entry.subarray(CHECK_BYTES);
    return entry.readUInt32LE() === checkOf(source, data) ? data : undefined;
  } catch {
    return undefined;
  }
}

interface Compiled {
  path: string;
  source: Buffer;
  script: Script;
}

function write({ path, source, script }: Compiled): void {
  const data = script.createCachedData();
  const check = Buffer.alloc(CHECK_BYTES);
  check.writeUInt32LE(checkOf(source, data));
  writeFileSync(path, Buffer.concat([check, data]));
}

/** Keeps V8's compiled code in a folder between runs, as Node itself can only from version 22. */
export class CodeCache {
  private readonly compiled: Compiled[] = [];
  private missed = false;

  constructor(private readonly folder: string) {}

  /** A CommonJS file as its wrapper function. */
  compile(filename: string): (...args: unknown[]) => void {
    const source = readFileSync(filename);
    const path = join(this.folder, `${crc32(filename).toString(16)}.bin`);
    const cachedData = read(path, source);
    const code = `(function (exports, require, module, __filename, __dirname) {${source.toString()}\n})`;
    const script = new Script(code, { filename, cachedData });
    if (!cachedData || script.cachedDataRejected) this.missed = true;
    this.compiled.push({ path, source, script });
    return script.runInThisContext() as (...args: unknown[]) => void;
  }

  /** A run that missed a file was of a new kind, and has compiled more of the other files too, so all are saved. */
  save(): void {
    if (!this.missed) return;
    try {
      mkdirSync(this.folder, { recursive: true });
      this.compiled.forEach(write);
    } catch {
      // An install that cannot be written to only starts more slowly.
    }
  }
}

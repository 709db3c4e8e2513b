// Conversions between bytes and strings that work everywhere. Node's `Buffer` is several times as fast as
// `TextDecoder` and `TextEncoder` on short texts, so it is used where it exists.

/** The part of Node's `Buffer` that is used here. */
interface NodeBuffer extends Uint8Array {
  toString(encoding?: 'latin1', start?: number, end?: number): string;
  write(text: string, start: number): number;
}

interface NodeBufferClass {
  new (): NodeBuffer;
  from(memory: ArrayBufferLike, start: number, length: number): NodeBuffer;
  byteLength(text: string): number;
}

const nodeBuffer = (globalThis as unknown as { Buffer?: NodeBufferClass }).Buffer;
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const encoder = new TextEncoder();
/** Engines limit the number of arguments in one call. */
const MAX_ARGUMENTS = 8192;

function asNodeBuffer(bytes: Uint8Array, bufferClass: NodeBufferClass): NodeBuffer {
  return bytes instanceof bufferClass ? bytes : bufferClass.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** A view of the same memory that the functions below handle fastest. Keep it for repeated calls. */
export const fastView = (bytes: Uint8Array): Uint8Array => (nodeBuffer ? asNodeBuffer(bytes, nodeBuffer) : bytes);

export function decodeUtf8(bytes: Uint8Array, start = 0, end = bytes.length): string {
  if (nodeBuffer) return asNodeBuffer(bytes, nodeBuffer).toString(undefined, start, end);
  return decoder.decode(bytes.subarray(start, end));
}

/** One character for each byte. `TextDecoder` cannot do this: its `latin1` is Windows-1252. */
export function decodeLatin1(bytes: Uint8Array, start = 0, end = bytes.length): string {
  if (nodeBuffer) return asNodeBuffer(bytes, nodeBuffer).toString('latin1', start, end);
  let text = '';
  for (let at = start; at < Math.min(end, bytes.length); at += MAX_ARGUMENTS)
    text += String.fromCharCode(...bytes.subarray(at, Math.min(end, at + MAX_ARGUMENTS)));
  return text;
}

export const encodeUtf8 = (text: string): Uint8Array => fastView(encoder.encode(text));

export function encodeLatin1(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return fastView(bytes);
}

/** Writes a text at `start`, and returns the number of bytes written. */
export function writeUtf8(bytes: Uint8Array, start: number, text: string): number {
  if (nodeBuffer) return asNodeBuffer(bytes, nodeBuffer).write(text, start);
  return encoder.encodeInto(text, bytes.subarray(start)).written;
}

export const utf8Length = (text: string): number => nodeBuffer?.byteLength(text) ?? encoder.encode(text).length;

export function concatBytes(chunks: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return fastView(bytes);
}

interface NodeProcess {
  getBuiltinModule?: (name: 'buffer') => { isUtf8: (bytes: Uint8Array) => boolean };
}

const VALIDATED_CHUNK_BYTES = 2 ** 20;

export function isUtf8(bytes: Uint8Array): boolean {
  const nodeModule = (globalThis as { process?: NodeProcess }).process?.getBuiltinModule?.('buffer');
  if (nodeModule) return nodeModule.isUtf8(bytes);
  const validator = new TextDecoder('utf-8', { fatal: true });
  try {
    for (let start = 0; start < bytes.length; start += VALIDATED_CHUNK_BYTES)
      validator.decode(bytes.subarray(start, start + VALIDATED_CHUNK_BYTES), { stream: true });
    validator.decode();
    return true;
  } catch {
    return false;
  }
}

export const LESS_THAN = 0x3c;
export const GREATER_THAN = 0x3e;
export const EXCLAMATION = 0x21;
export const QUESTION = 0x3f;
export const SLASH = 0x2f;
export const EQUALS = 0x3d;
export const QUOTE = 0x22;
export const APOSTROPHE = 0x27;
export const COLON = 0x3a;
export const SPACE = 0x20;
export const ZERO = 0x30;

/** Whether the ASCII `text` stands at `position`. */
export function startsWith(bytes: Uint8Array, position: number, text: string): boolean {
  for (let index = 0; index < text.length; index++)
    if (bytes[position + index] !== text.charCodeAt(index)) return false;
  return true;
}

/** Where the ASCII `text` next stands, or -1. */
export function indexOfText(bytes: Uint8Array, text: string, from: number): number {
  const first = text.charCodeAt(0);
  let at = bytes.indexOf(first, from);
  while (at >= 0 && !startsWith(bytes, at, text)) at = bytes.indexOf(first, at + 1);
  return at;
}

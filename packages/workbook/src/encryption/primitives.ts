import { damaged } from '../errors';
import { encodeLatin1 } from '../text/bytes';
import { digest, rehash } from './algorithms';

/** The most that [MS-OFFCRYPTO] allows. Office and LibreOffice use 100,000. */
const MAX_ROUNDS = 10_000_000;

export const utf16 = (password: string): Uint8Array =>
  Uint8Array.from({ length: 2 * password.length }, (_, at) => password.charCodeAt(at >> 1) >> (8 * (at % 2)));

export const uint32 = (number: number): Uint8Array => Uint8Array.of(number, number >> 8, number >> 16, number >> 24);

export const fromBase64 = (base64 = ''): Uint8Array => encodeLatin1(atob(base64));

/** Cuts `bytes` to a length, or fills them up to it. */
export function fitted(bytes: Uint8Array, length: number, filler: number): Uint8Array {
  const result = new Uint8Array(length).fill(filler);
  result.set(bytes.subarray(0, length));
  return result;
}

export function checkedRounds(rounds: number | undefined): number {
  if (rounds !== undefined && rounds >= 0 && rounds <= MAX_ROUNDS) return rounds;
  throw damaged('its encryption asks for an impossible number of rounds');
}

/** The salted password, hashed again and again, as both kinds of encrypted xlsx start their keys. */
export const stretch = (algorithm: string, salt: Uint8Array, password: string, rounds: number): Uint8Array =>
  rehash(algorithm, digest(algorithm, salt, utf16(password)), rounds);

export const TAB = 0x09;
export const LINE_FEED = 0x0a;
export const RETURN = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const DOLLAR = 0x24;
export const PERCENT = 0x25;
export const APOSTROPHE = 0x27;
export const COMMA = 0x2c;
export const MINUS = 0x2d;
export const POINT = 0x2e;
export const ZERO = 0x30;
export const COLON = 0x3a;
export const EQUALS = 0x3d;
export const LETTER_T = 0x54;
export const BACKSLASH = 0x5c;
export const LAST_ASCII = 0x7f;

/** This many digits always fit a small integer. */
export const SMALL_DIGITS = 9;

export const isDigit = (byte: number): boolean => byte >= ZERO && byte <= ZERO + 9;
export const isLetter = (byte: number): boolean => (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;

/** The time in UTC, as Python prints it: with microseconds, unless they are 0. */
export const now = (): string => new Date().toISOString().replace('T', ' ').replace('Z', '000').replace('.000000', '');

import postgres from 'postgres';

const types = {
  bigint: { to: 20, from: [20], serialize: String, parse: Number },
  timestamp: { to: 1114, from: [1114], serialize: String, parse: String },
};

/** Runs statements as any other client would. Rows have numbers and text for values. */
export async function runPostgres(url: string, text: string): Promise<Record<string, unknown>[]> {
  const client = postgres(url, { types, max: 1, fetch_types: false, onnotice: () => {} });
  return [...(await client.unsafe(text).finally(() => client.end()))];
}

/** The URL for a role that a test has made, with the password `pw`. */
export const asRole = (url: string, role: string): string => url.replace(/\/\/.*@/, `//${role}:pw@`);

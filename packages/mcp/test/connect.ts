import { Client, InMemoryTransport } from '@modelcontextprotocol/client';
import { createMcpServer } from '../src';

/** The SDK's client on a server for this store. `call` gives a tool's answer, or throws its error. */
export async function connect(store, options) {
  const [near, far] = InMemoryTransport.createLinkedPair();
  await createMcpServer(store, options).connect(far);
  const client = new Client({ name: 'test', version: '1.0.0' });
  await client.connect(near);
  const call = async (name, input = {}, requestOptions) => {
    const { content, isError } = await client.callTool({ name, arguments: input }, requestOptions);
    if (isError) throw new Error(content[0].text);
    return JSON.parse(content[0].text);
  };
  return { client, call };
}

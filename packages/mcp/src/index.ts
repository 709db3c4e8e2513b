export { serveMcp, type ServeMcpOptions } from './serve';
export { createMcpServer, type McpOptions, type StoreSource } from './server';
export type { CrawlProgress } from './wait-for-store';

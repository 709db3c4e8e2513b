export { serveMcp, type ServeMcpOptions } from './serve';
export { createMcpServer, type McpOptions } from './server';
export type { CrawlProgress } from './wait-for-store';

export { crawl, type CrawlOptions } from './crawl/crawl';
export type { CrawlOutcome, FileOutcome, PruneOutcome } from './crawl/outcome';
export { findFiles, type FindOptions } from './find/find-files';
export type { FileList, FoundFile } from './find/found-file';
export type { RunOptions } from './options';
export { enqueue, type EnqueueOptions } from './queue/enqueue';
export { work, type WorkOptions } from './queue/work';
export { readFiles, type ReadOutcome, scanFiles, type ScanOutcome } from './read/read-files';
export type { Overview, TableOutline } from './read/task';

// The parts that few reads need. They are imported on demand, which keeps a page's first download small.
export { CommentsPart, ThreadsPart } from './comments-part';
export { readRichValues } from './rich-values';

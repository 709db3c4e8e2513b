// All that records need of Node. In the browser build, paths.web.ts takes this file's place.
export { basename, resolve } from 'node:path';
export { unescape } from 'node:querystring';

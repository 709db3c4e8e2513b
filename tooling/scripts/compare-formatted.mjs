import { build } from './workspace.mjs';

build();
await import(new URL('../formatted/dist/index.js', import.meta.url).href);

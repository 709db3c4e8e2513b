import { build } from './workspace.mjs';

build();
await import(new URL('../bench/dist/index.js', import.meta.url).href);

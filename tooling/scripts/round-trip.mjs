import { build } from './workspace.mjs';

build();
await import(new URL('../round-trip/dist/index.js', import.meta.url).href);

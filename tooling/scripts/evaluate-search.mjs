import { build } from './workspace.mjs';

build();
await import(new URL('../evaluate/dist/search.js', import.meta.url).href);

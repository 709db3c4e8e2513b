import { build } from './workspace.mjs';

build();
await import(new URL('../evaluate/dist/index.js', import.meta.url).href);

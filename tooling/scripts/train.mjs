import { build } from './workspace.mjs';

build();
await import(new URL('../evaluate/dist/train.js', import.meta.url).href);

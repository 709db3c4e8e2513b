// The code for facts would be a seventh of a page's download, so it comes only with `loadFacts`.
import type { FactReader } from './fact-reader';

export const loaded: { FactReader?: typeof FactReader } = {};

// Under Node, facts are always at hand. `loaded.web.ts` takes this file's place everywhere else.
import { FactReader } from './fact-reader';

export const loaded: { FactReader?: typeof FactReader } = { FactReader };

import { FactReader } from './fact-reader';
import { loaded } from './loaded';

/** Lets tables give their facts outside Node. */
export function loadFacts(): void {
  loaded.FactReader = FactReader;
}

/** Some fifteen times the default. */
const INTERRUPT_BUDGET = 1_000_000;

/**
 * Each thread compiles its own code, and Node 20 optimizes so eagerly that this takes a third of a crawl's processor
 * time. Later versions have another scheme, and no such flag.
 */
export function optimizeLater(): void {
  if (!process.versions.node.startsWith('20.')) return;
  process.getBuiltinModule('node:v8').setFlagsFromString(`--interrupt-budget=${INTERRUPT_BUDGET}`);
}

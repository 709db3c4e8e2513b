const FLAGS = [
  // Optimize a function after six times the usual work.
  '--interrupt-budget=400000',
  // Compiling a function with all that it calls takes longer than it saves in a crawl of some hundred files.
  '--max-inlined-bytecode-size=60',
  '--no-turbo-inline-array-builtins',
];
/** Once a flag has changed, Node compiles its own modules anew. So the first threads get this long to load them. */
const THREAD_START_MS = 130;

/**
 * Each thread compiles its own code, and Node 20 optimizes so eagerly that this takes half of a crawl's processor time.
 * Later versions have a quicker compiler in between, and need none of this.
 */
export function optimizeLess(): void {
  if (!process.versions.node.startsWith('20.')) return;
  const setFlags = (): void => process.getBuiltinModule('node:v8').setFlagsFromString(FLAGS.join(' '));
  setTimeout(setFlags, THREAD_START_MS).unref();
}

/**
 * These change while functions are being compiled, so each may only steer a choice. `--max-inlined-bytecode-size`
 * does not: V8 checks it again later, and ends the process if it has changed.
 */
const FLAGS = [
  // Optimize a function after six times the usual work.
  '--interrupt-budget=400000',
  // Compiling a function with all that it calls takes longer than it saves in a crawl.
  '--max-inlined-bytecode-size-cumulative=100',
  '--no-turbo-inline-array-builtins',
];
/** Once a flag has changed, Node compiles its own modules anew. So the first threads get this long to load them. */
const THREAD_START_MS = 130;

/**
 * Each thread compiles its own code, and Node 20 optimizes so eagerly that this takes much of a crawl's processor time.
 * Later versions have another scheme, and are left alone.
 */
export function optimizeLess(): void {
  if (!process.versions.node.startsWith('20.')) return;
  const setFlags = (): void => process.getBuiltinModule('node:v8').setFlagsFromString(FLAGS.join(' '));
  setTimeout(setFlags, THREAD_START_MS).unref();
}

// Each thread compiles its own code, and V8 optimizes so eagerly that this takes much of a crawl's processor time.
//
// These flags change while functions are being compiled, so each may only steer a choice. `--max-inlined-bytecode-size`
// does not: V8 checks it again later, and ends the process if it has changed.

/** Compiling a function with all that it calls takes longer than it saves in a crawl. */
const INLINE_LESS = '--max-inlined-bytecode-size-cumulative=100 --no-turbo-inline-array-builtins';

/** By Node's major version: optimize a function only after six or ten times the usual work. */
const OPTIMIZE_LATER: Record<number, string> = {
  20: '--interrupt-budget=400000',
  22: '--invocation-count-for-turbofan=30000',
  24: '--invocation-count-for-turbofan=30000',
};

/** Once a flag has changed, Node compiles its own modules anew. So the first threads get this long to load them. */
const THREAD_START_MS = 130;

/** V8's flags differ between its versions, so a version of Node that has not been measured is left alone. */
export function optimizeLess(): void {
  const optimizeLater = OPTIMIZE_LATER[parseInt(process.versions.node)];
  if (!optimizeLater) return;
  const setFlags = (): void =>
    process.getBuiltinModule('node:v8').setFlagsFromString(`${optimizeLater} ${INLINE_LESS}`);
  setTimeout(setFlags, THREAD_START_MS).unref();
}

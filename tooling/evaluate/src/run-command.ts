/** Runs a command's work. A failure is printed without its stack, and ends in status 2. */
export function runCommand(work: () => Promise<void>): void {
  work().catch((error: Error) => {
    console.error(error.message);
    process.exitCode = 2;
  });
}

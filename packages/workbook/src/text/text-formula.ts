/** The text in `="007"`, which is how exports keep Excel from turning it into a number. */
export const textInFormula = (text: string): string | undefined => /^="([^"]*)"$/.exec(text)?.[1];

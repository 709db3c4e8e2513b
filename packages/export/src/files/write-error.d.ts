export declare const codeOf: (error: unknown) => string | undefined;
/** Explains a failure to write `file`. A closed pipe stays as it is, for callers to end quietly. */
export declare function writeError(file: string, cause: unknown): Error;
export declare function writing<T>(file: string, step: () => T | Promise<T>): Promise<T>;

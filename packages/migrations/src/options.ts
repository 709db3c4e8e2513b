export interface MigrateOptions {
  /** Apply only these steps. By default, all that are pending. */
  steps?: readonly string[];
  /** Change nothing, and resolve to the steps that would be applied. */
  dryRun?: boolean;
  /** Called as each step is committed, since a later one may fail. */
  onApplied?: (step: string) => void;
}

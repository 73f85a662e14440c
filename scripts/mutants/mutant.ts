export type Mutant = [fault: string, file: string, sound: string | RegExp, broken: string];

/** What each file in `lists/` exports: faults, and the suites of which one must notice each. Quick suites go first. */
export interface MutantList {
  MUTANTS: Mutant[];
  SUITES: string[];
}

/** Why a case failed, or `undefined` when it passed. */
export type Failure = string | undefined;

export interface Case {
  /** Usually the path of a file inside the suite's folder. */
  readonly name: string;
  /** A check that throws has failed, with the error as its reason. */
  check(): Failure | Promise<Failure>;
}

/** One row of the conformance table. */
export interface Suite {
  /** Words joined by slashes, such as `styles/cascade`. */
  readonly name: string;
  /** The percentage of cases that must pass. A row that is there for comparison has none. */
  readonly floor?: number;
  /**
   * Lists the cases found under the folder of all suites. Leave slow work to their checks, since
   * a run may select only a few of them.
   */
  cases(root: string): readonly Case[] | Promise<readonly Case[]>;
}

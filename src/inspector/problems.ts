import type { Diagnostic } from '../core/diagnostics.js';
import { isHarmless } from '../core/harmless.js';
import { obtain } from '../core/maps.js';

export interface InspectedProblem extends Diagnostic {
  /** The step that has met it first, such as `portable`. */
  readonly step: string;
  readonly isHarmless: boolean;
}

/** Each diagnostic once, though several steps may report it. Those that matter come first. */
export function mergeProblems(
  steps: Readonly<Record<string, readonly Diagnostic[]>>,
): InspectedProblem[] {
  const problems = new Map<string, InspectedProblem>();
  for (const [step, diagnostics] of Object.entries(steps)) {
    for (const diagnostic of diagnostics) {
      const { code, uri, line, column, message } = diagnostic;
      obtain(problems, `${uri}:${line}:${column}: ${message}`, () => {
        return { code, uri, line, column, message, step, isHarmless: isHarmless(diagnostic) };
      });
    }
  }
  return [...problems.values()].sort((a, b) => Number(a.isHarmless) - Number(b.isHarmless));
}

/** The problems that say the same, together. */
export function groupRepeats(problems: readonly InspectedProblem[]): InspectedProblem[][] {
  const groups = new Map<string, InspectedProblem[]>();
  for (const problem of problems) obtain(groups, problem.message, () => []).push(problem);
  return [...groups.values()];
}

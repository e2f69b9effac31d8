/**
 * The one way to the grammars from `src`. Chevrotain takes longer to load than most sheets take to
 * parse, so the build has Node read it on the first call: see scripts/node-packages.ts.
 */
import { ConditionGrammar } from './conditions.js';
import { parseMathSyntax } from './math.js';
import { SelectorGrammar } from './selectors.js';
import { parseTimingSyntax } from './timing.js';

const GRAMMARS = { ConditionGrammar, SelectorGrammar, parseMathSyntax, parseTimingSyntax };

export function loadGrammars(): typeof GRAMMARS {
  return GRAMMARS;
}

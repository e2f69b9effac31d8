/**
 * Takes the place of the parts of Chevrotain that check a grammar, word its faults and visit concrete
 * syntax trees. The tests check our grammars from source, and bundlers cannot leave those parts out.
 */

function refuse(): never {
  throw new Error('this build of Chevrotain neither checks grammars nor makes visitors');
}

export const defaultGrammarResolverErrorProvider = { buildRuleNotFoundError: refuse };
export const defaultGrammarValidatorErrorProvider = { buildDuplicateRuleNameError: refuse };
/** Each of our grammars brings its own. */
export const defaultParserErrorProvider = {};

export {
  refuse as createBaseSemanticVisitorConstructor,
  refuse as createBaseVisitorConstructorWithDefaults,
  refuse as validateAmbiguousAlternationAlternatives,
  refuse as validateEmptyOrAlternative,
  refuse as validateGrammar,
  refuse as validateLookahead,
  refuse as validateNoLeftRecursion,
  refuse as validateRuleIsOverridden,
  refuse as validateSomeNonEmptyLookaheadPath,
};

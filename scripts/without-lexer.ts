/**
 * Takes the place of Chevrotain's lexer in the build. We have a scanner of our own, so the lexer is
 * never made, but bundlers cannot leave it out: token types refer to this one constant of it.
 */

export const Lexer = { NA: /NOT_APPLICABLE/ };
export const LexerDefinitionErrorType = {};

/** The tokens of https://www.w3.org/TR/css-syntax-3/#tokenization, and comments. */
export enum TokenType {
  EOF = 0,
  WHITESPACE = 1,
  COMMENT = 2,
  IDENT = 3,
  FUNCTION = 4,
  AT_KEYWORD = 5,
  HASH = 6,
  STRING = 7,
  BAD_STRING = 8,
  URL = 9,
  BAD_URL = 10,
  DELIM = 11,
  NUMBER = 12,
  PERCENTAGE = 13,
  DIMENSION = 14,
  CDO = 15,
  CDC = 16,
  COLON = 17,
  SEMICOLON = 18,
  COMMA = 19,
  LEFT_BRACKET = 20,
  RIGHT_BRACKET = 21,
  LEFT_PAREN = 22,
  RIGHT_PAREN = 23,
  LEFT_BRACE = 24,
  RIGHT_BRACE = 25,
  /** Not a token: a scanner that is fed in chunks needs another to tell what comes next. */
  INCOMPLETE = 26,
}

/* eslint-disable @typescript-eslint/prefer-literal-enum-member -- The bits follow from the types. */

/** Sets of types, with the bit `1 << type` for each. As an enum they are constants in the build. */
export enum TokenSet {
  /** The types that can end a construct. */
  TERMINATORS = (1 << TokenType.EOF) |
    (1 << TokenType.SEMICOLON) |
    (1 << TokenType.LEFT_BRACE) |
    (1 << TokenType.RIGHT_BRACE),
  OPENERS = (1 << TokenType.FUNCTION) |
    (1 << TokenType.LEFT_PAREN) |
    (1 << TokenType.LEFT_BRACKET) |
    (1 << TokenType.LEFT_BRACE),
  CLOSERS = (1 << TokenType.RIGHT_PAREN) |
    (1 << TokenType.RIGHT_BRACKET) |
    (1 << TokenType.RIGHT_BRACE),
  /** A closer is a fault only if nothing opened it. */
  FAULTS = CLOSERS | (1 << TokenType.BAD_STRING) | (1 << TokenType.BAD_URL),
  /** The types that a list of tokens does more than store. */
  NOTABLE = OPENERS | FAULTS | (1 << TokenType.DELIM) | (1 << TokenType.SEMICOLON),
}

/**
 * Takes the place of the reader of regular expressions that Chevrotain imports for its lexer. We have
 * a scanner of our own, so that lexer is never made.
 */

/* eslint-disable @typescript-eslint/no-extraneous-class */
export class RegExpParser {}
export class BaseRegExpVisitor {}

import type { Diagnostic } from '../../core/diagnostics.js';
import type { SourcePosition } from '../../core/errors.js';
import type { SACMediaList } from '../../sac/queries.js';
import type { ParseContext } from '../../values/value-type.js';
import type { ContainerQuestion } from '../conditions/container-query.js';
import type { SelectorGroup } from '../selectors/compiled.js';
import type { Registration } from '../variables/registration.js';
import type { Declaration } from './declaration.js';
import type { FunctionRule } from './function-rule.js';

/** Turns a line and column of some CSS text into a place in the file that holds the text. */
export type Locate = (line: number, column: number) => SourcePosition;

/** Declarations that apply together. */
export interface Block {
  readonly declarations: readonly Declaration[];
  readonly context: ParseContext;
}

/** A parsed sheet. It depends on no document or option, and never changes. */
export interface StyleSheet {
  readonly rules: readonly Rule[];
  /** Its `@import` rules, which are also in `rules`. */
  readonly imports: readonly ImportRule[];
  /** This takes reading every value, also in rules that have matched nothing. */
  findDiagnostics(): readonly Diagnostic[];
}

export type Rule =
  | StyleRule
  | MediaRule
  | ContainerRule
  | LayerRule
  | ScopeRule
  | ImportRule
  | PropertyRule
  | FunctionRule
  | FontFaceRule
  | KeyframesRule;

/** One unbroken run of declarations. Nested rules stand after it, with `&` in their selectors. */
export interface StyleRule extends Block {
  readonly kind: 'style';
  readonly selectors: SelectorGroup;
  readonly locate: Locate;
}

export interface MediaRule {
  readonly kind: 'media';
  readonly media: SACMediaList;
  readonly rules: readonly Rule[];
}

export interface ContainerRule {
  readonly kind: 'container';
  /** One of them must hold. */
  readonly questions: readonly ContainerQuestion[];
  readonly rules: readonly Rule[];
}

/** A `@layer` statement is one of these, without rules, for each name. */
export interface LayerRule {
  readonly kind: 'layer';
  /** Empty for an anonymous layer. */
  readonly name: readonly string[];
  readonly rules: readonly Rule[];
}

export interface ScopeRule {
  readonly kind: 'scope';
  readonly root: SelectorGroup | null;
  readonly limit: SelectorGroup | null;
  readonly rules: readonly Rule[];
}

export interface ImportRule {
  readonly kind: 'import';
  readonly href: string;
  readonly baseUrl: string | undefined;
  /** The encoding of the importing sheet, which the imported one falls back on. */
  readonly encoding: string | undefined;
  readonly media: SACMediaList;
  readonly layer: readonly string[] | null;
  readonly position: SourcePosition;
}

export interface PropertyRule {
  readonly kind: 'property';
  readonly registration: Registration;
}

export interface FontFaceRule {
  readonly kind: 'font-face';
  readonly descriptors: readonly { readonly name: string; readonly text: string }[];
  /** What the URLs in `src` are relative to. */
  readonly baseUrl: string | undefined;
}

export interface KeyframesRule {
  readonly kind: 'keyframes';
  readonly name: string;
  /** `@-webkit-keyframes` gives way to a standard rule of the same name, wherever that stands. */
  readonly isPrefixed: boolean;
  readonly keyframes: readonly Keyframe[];
}

export interface Keyframe extends Block {
  /** From 0 to 1. */
  readonly offsets: readonly number[];
}

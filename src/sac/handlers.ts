import type { InputSource } from '../input/input-source.js';
import type { CSSParseException } from './exceptions.js';
import type { LexicalUnit } from './lexical-unit.js';
import type { ContainerQuery, SACMediaList, SupportsCondition } from './queries.js';
import type { SelectorList } from './selectors.js';

/** During an event: where its rule, declaration or comment starts, or for an end event, its `}`. */
export interface Locator {
  getURI(): string | null;
  /** From 1. */
  getLineNumber(): number;
  /** From 1, in UTF-16 code units. */
  getColumnNumber(): number;
  /** During `property`: the source text of the value, trimmed and without `!important`. */
  getValueText(): string;
  /**
   * @internal During the events of an outermost rule: the handler finds the rule invalid, so it
   * does not end the place for `@import` and `@namespace`.
   */
  rejectRule(): void;
}

/** The parts of an `@import` that are newer than SAC. */
export interface ImportConditions {
  /** The parts of the layer's name: none for an anonymous layer, and null without `layer`. */
  readonly layer: readonly string[] | null;
  readonly supports: SupportsCondition | null;
}

/** One selector of an `@page` rule. */
export interface PageSelector {
  readonly name: string | null;
  readonly pseudoPages: readonly string[];
}

/**
 * Receives a sheet as events. An at-rule newer than SAC goes whole to `ignorableAtRule` if the
 * handler has that method and none for the rule; otherwise the events inside it are sent. So a
 * handler that must not see the inside of unknown rules needs an `ignorableAtRule`.
 */
export interface DocumentHandler {
  /** Called once, before `startDocument`. */
  setDocumentLocator?(locator: Locator): void;
  startDocument?(source: InputSource): void;
  endDocument?(source: InputSource): void;
  /** A comment between rules or declarations, without its delimiters. */
  comment?(text: string): void;
  ignorableAtRule?(text: string): void;
  /** The prefix is null for the default namespace. */
  namespaceDeclaration?(prefix: string | null, uri: string): void;
  /** The URI is as written, not resolved. CSS has no way to give a default namespace here. */
  importStyle?(
    uri: string,
    media: SACMediaList,
    defaultNamespaceURI: string | null,
    conditions: ImportConditions,
  ): void;
  startMedia?(media: SACMediaList): void;
  endMedia?(media: SACMediaList): void;
  /** `name` and `pseudoPage` are those of the first selector. */
  startPage?(
    name: string | null,
    pseudoPage: string | null,
    selectors: readonly PageSelector[],
  ): void;
  endPage?(
    name: string | null,
    pseudoPage: string | null,
    selectors: readonly PageSelector[],
  ): void;
  startFontFace?(): void;
  endFontFace?(): void;
  /** A nested style rule is a pair of these inside its parent's. */
  startSelector?(selectors: SelectorList): void;
  endSelector?(selectors: SelectorList): void;
  /** The name is in lower case, unless it is a custom property's. */
  property?(name: string, value: LexicalUnit, important: boolean): void;

  startSupports?(condition: SupportsCondition): void;
  endSupports?(condition: SupportsCondition): void;
  /** `a.b` is `['a', 'b']`; an anonymous layer has null. */
  startLayer?(name: readonly string[] | null): void;
  endLayer?(name: readonly string[] | null): void;
  layerStatement?(names: readonly (readonly string[])[]): void;
  startScope?(root: SelectorList | null, limit: SelectorList | null): void;
  endScope?(root: SelectorList | null, limit: SelectorList | null): void;
  startContainer?(queries: readonly ContainerQuery[]): void;
  endContainer?(queries: readonly ContainerQuery[]): void;
  startStartingStyle?(): void;
  endStartingStyle?(): void;
  /** `@property`; its descriptors come as `property` events. */
  startPropertyRule?(name: string): void;
  endPropertyRule?(name: string): void;
  /** The vendor prefix is `-webkit-` or empty. */
  startKeyframes?(name: string, vendorPrefix: string): void;
  endKeyframes?(name: string, vendorPrefix: string): void;
  /**
   * Offsets run from 0 (`from`) to 1 (`to`). If any selector names a range of a timeline, as
   * `entry 0%` does, `ranges` has the name or null for each offset; in a range it may be any number.
   */
  startKeyframe?(offsets: readonly number[], ranges?: readonly (string | null)[]): void;
  endKeyframe?(offsets: readonly number[], ranges?: readonly (string | null)[]): void;
  /** A margin rule of `@page`, such as `top-left`. */
  startMargin?(name: string): void;
  endMargin?(name: string): void;
}

/** Receives what went wrong. A method that throws ends the parse. */
export interface ErrorHandler {
  /** Nothing was dropped: an encoding was guessed, or the input ended inside a block. */
  warning?(exception: CSSParseException): void;
  /** A declaration, rule or media query was dropped, and parsing goes on. */
  error?(exception: CSSParseException): void;
  /** The input cannot be read or is past a limit. The parse method then throws the cause. */
  fatalError?(exception: CSSParseException): void;
}

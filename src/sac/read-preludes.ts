/** The preludes of at-rules and keyframes. Each reader gives undefined for a malformed one. */

import { TokenType } from '../../grammar/token-type.js';
import { Char } from '../syntax/characters.js';
import type { TokenList } from '../syntax/token-list.js';
import { TokenFlag } from '../syntax/token-values.js';
import type { ImportConditions, PageSelector } from './handlers.js';
import { isCustomProperty } from './read-declaration.js';
import { readDeclarationTest, readSupportsCondition } from './read-queries.js';
import { readSelectors, type SelectorOptions } from './read-selectors.js';
import { isQuotedUrl } from './read-units.js';
import type { Namespaces } from './selector-tokens.js';
import { type SelectorList, selectsPseudoElement } from './selectors.js';

/** The index of the first token after the at-keyword. */
export const PRELUDE = 1;

const RESERVED_NAMES = new Set([
  'none',
  'default',
  'initial',
  'inherit',
  'unset',
  'revert',
  'revert-layer',
  'revert-rule',
]);
const PSEUDO_PAGES = new Set(['first', 'left', 'right', 'blank']);

export function isReservedKeyframesName(lowerCaseName: string): boolean {
  return RESERVED_NAMES.has(lowerCaseName);
}

function readEach<Item>(
  tokens: TokenList,
  from: number,
  readItem: (tokens: TokenList, from: number, to: number) => Item | undefined,
): Item[] | undefined {
  const items = tokens
    .splitAtCommas(from, tokens.length)
    .map(([start, end]) => readItem(tokens, start, end));
  return items.every((item) => item !== undefined) ? items : undefined;
}

function readUrl(tokens: TokenList, index: number): string | undefined {
  const type = tokens.type(index);
  if (type === TokenType.STRING || type === TokenType.URL) return tokens.value(index);
  return isQuotedUrl(tokens, index) ? tokens.value(index + 1) : undefined;
}

function isFunction(tokens: TokenList, index: number, name: string): boolean {
  return tokens.type(index) === TokenType.FUNCTION && tokens.lowerCaseValue(index) === name;
}

export interface ImportPrelude {
  readonly uri: string;
  readonly conditions: ImportConditions;
  /** The index at which the media queries start. */
  readonly mediaStart: number;
}

/** https://drafts.csswg.org/css-cascade-5/#at-import */
export function readImport(tokens: TokenList, namespaces: Namespaces): ImportPrelude | undefined {
  const uri = readUrl(tokens, PRELUDE);
  if (uri === undefined) return undefined;
  let index = tokens.after(PRELUDE);

  // A malformed layer() is left to be read as a media query, which never matches.
  let layer: string[] | undefined;
  if (tokens.isKeyword(index, 'layer')) layer = [];
  else if (isFunction(tokens, index, 'layer'))
    layer = readLayerName(tokens, index + 1, tokens.closer(index));
  if (layer !== undefined) index = tokens.after(index);

  if (!isFunction(tokens, index, 'supports')) {
    return { uri, conditions: { layer: layer ?? null, supports: null }, mediaStart: index };
  }
  const close = tokens.closer(index);
  const supports =
    readDeclarationTest(tokens, index + 1, close) ??
    readSupportsCondition(tokens, index + 1, close, namespaces);
  return supports && { uri, conditions: { layer: layer ?? null, supports }, mediaStart: close + 1 };
}

export function readNamespace(
  tokens: TokenList,
): { prefix: string | null; uri: string } | undefined {
  const hasPrefix = tokens.type(PRELUDE) === TokenType.IDENT;
  const index = hasPrefix ? PRELUDE + 1 : PRELUDE;
  const uri = readUrl(tokens, index);
  if (uri === undefined || tokens.after(index) !== tokens.length) return undefined;
  return { prefix: hasPrefix ? tokens.value(PRELUDE) : null, uri };
}

export function readLayerName(tokens: TokenList, from: number, to: number): string[] | undefined {
  if (from === to || tokens.type(from) !== TokenType.IDENT) return undefined;
  const parts = [tokens.value(from)];
  for (let index = from + 1; index < to; index += 2) {
    const isDot = tokens.isDelimiter(index, Char.DOT) && !tokens.has(index, TokenFlag.SPACE_BEFORE);
    if (!isDot || !tokens.adjoins(index + 1, TokenType.IDENT)) return undefined;
    parts.push(tokens.value(index + 1));
  }
  return parts;
}

export function readLayerNames(tokens: TokenList): string[][] | undefined {
  return readEach(tokens, PRELUDE, readLayerName);
}

export function readPageSelectors(tokens: TokenList): PageSelector[] | undefined {
  return tokens.length === PRELUDE ? [] : readEach(tokens, PRELUDE, readPageSelector);
}

function readPageSelector(tokens: TokenList, from: number, to: number): PageSelector | undefined {
  if (from === to) return undefined;
  const name = tokens.type(from) === TokenType.IDENT ? tokens.value(from) : null;
  const pseudoPages: string[] = [];
  for (let index = name === null ? from : from + 1; index < to; index += 2) {
    const isColon =
      index === from
        ? tokens.type(index) === TokenType.COLON
        : tokens.adjoins(index, TokenType.COLON);
    if (!isColon || !tokens.adjoins(index + 1, TokenType.IDENT)) return undefined;
    pseudoPages.push(tokens.lowerCaseValue(index + 1));
  }
  return pseudoPages.every((page) => PSEUDO_PAGES.has(page)) ? { name, pseudoPages } : undefined;
}

export interface ScopePrelude {
  readonly root: SelectorList | null;
  readonly limit: SelectorList | null;
}

/** https://drafts.csswg.org/css-cascade-6/#scope-syntax */
export function readScope(tokens: TokenList, options: SelectorOptions): ScopePrelude | undefined {
  let index = PRELUDE;
  let root: SelectorList | null | undefined = null;
  let limit: SelectorList | null | undefined = null;
  if (tokens.type(index) === TokenType.LEFT_PAREN) {
    root = readBoundary(tokens, index, options);
    index = tokens.after(index);
  }
  if (tokens.isKeyword(index, 'to') && tokens.type(index + 1) === TokenType.LEFT_PAREN) {
    limit = readBoundary(tokens, index + 1, { ...options, anchor: 'scope' });
    index = tokens.after(index + 1);
  }
  return root === undefined || limit === undefined || index < tokens.length
    ? undefined
    : { root, limit };
}

function readBoundary(
  tokens: TokenList,
  open: number,
  options: SelectorOptions,
): SelectorList | undefined {
  const list = readSelectors(tokens, open + 1, tokens.closer(open), options);
  return list?.selectors.some(selectsPseudoElement) ? undefined : list;
}

export function readPropertyRuleName(tokens: TokenList): string | undefined {
  if (tokens.length !== PRELUDE + 1 || tokens.type(PRELUDE) !== TokenType.IDENT) return undefined;
  const name = tokens.value(PRELUDE);
  return isCustomProperty(name) ? name : undefined;
}

export function readKeyframesName(tokens: TokenList): string | undefined {
  if (tokens.length !== PRELUDE + 1) return undefined;
  const name = tokens.value(PRELUDE);
  if (tokens.type(PRELUDE) === TokenType.STRING) return name === '' ? undefined : name;
  const isName =
    tokens.type(PRELUDE) === TokenType.IDENT &&
    !isReservedKeyframesName(tokens.lowerCaseValue(PRELUDE));
  return isName ? name : undefined;
}

/** https://drafts.csswg.org/scroll-animations-1/#named-range-keyframes */
const TIMELINE_RANGE = /^(?:cover|contain|scroll|(?:entry|exit)(?:-crossing)?)$/;

type KeyframeRanges = readonly (string | null)[];

/** A filter that is older than ranges passes on the offsets alone, and must not lose them by that. */
const rangesByOffsets = /* @__PURE__ */ new WeakMap<readonly number[], KeyframeRanges>();

export function rangesOf(offsets: readonly number[]): KeyframeRanges | undefined {
  return rangesByOffsets.get(offsets);
}

/** The arguments of `startKeyframe`. */
export function readKeyframeSelectors(tokens: TokenList): [number[], KeyframeRanges?] | undefined {
  const selectors = readEach(tokens, 0, readKeyframeSelector);
  if (selectors === undefined) return undefined;
  const offsets = selectors.map(([offset]) => offset);
  const ranges = selectors.map(([, range]) => range);
  if (ranges.every((range) => range === null)) return [offsets];
  rangesByOffsets.set(offsets, ranges);
  return [offsets, ranges];
}

function readKeyframeSelector(
  tokens: TokenList,
  from: number,
  to: number,
): [offset: number, range: string | null] | undefined {
  const name = tokens.type(from) === TokenType.IDENT ? tokens.lowerCaseValue(from) : '';
  if (to === from + 1 && (name === 'from' || name === 'to')) return [name === 'to' ? 1 : 0, null];
  if (to === from || tokens.type(to - 1) !== TokenType.PERCENTAGE) return undefined;
  const percent = tokens.number(to - 1);
  if (to === from + 2) return TIMELINE_RANGE.test(name) ? [percent / 100, name] : undefined;
  return to === from + 1 && percent >= 0 && percent <= 100 ? [percent / 100, null] : undefined;
}

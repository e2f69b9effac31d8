import { TokenType } from '../../../grammar/token-type.js';
import { DEFAULT_LIMITS } from '../../core/limits.js';
import { asciiLowerCase } from '../../core/text.js';
import type { LexicalUnit } from '../../sac/lexical-unit.js';
import { valueFault } from '../../sac/read-declaration.js';
import { tokenize, type TokenList } from '../../syntax/token-list.js';
import { parseSyntax } from '../../values/registered-syntax.js';
import { readConditional, type Conditional } from '../conditions/if-syntax.js';
import type { AttributeType } from './attribute-type.js';

/** A `var()`, `env()` or `attr()`. */
export interface Reference {
  readonly kind: 'var' | 'env' | 'attr';
  readonly name: string;
  /** Null but for `attr()`. */
  readonly type: AttributeType | null;
  readonly fallback: Template | null;
}

/** `--name(…)`: https://drafts.csswg.org/css-mixins-1/#using-custom-functions */
export interface FunctionCall {
  readonly kind: 'call';
  readonly name: string;
  /** Chromium counts mere white space as one argument, which is missing and so null. */
  readonly inputs: readonly (Template | null)[];
}

/** https://drafts.csswg.org/css-values-5/#arbitrary-substitution-function */
export type Placeholder = Reference | Conditional | FunctionCall;

/** A value's text, cut at its placeholders, so that substituting them is only joining strings. */
export type Template = readonly (string | Placeholder)[];

export function isCustomProperty(name: string): boolean {
  return name.length > 2 && name.startsWith('--');
}

function placeholderKind(functionName: string): Placeholder['kind'] | undefined {
  if (isCustomProperty(functionName)) return 'call';
  const name = functionName.length <= 4 ? asciiLowerCase(functionName) : '';
  return name === 'var' || name === 'env' || name === 'attr' || name === 'if' ? name : undefined;
}

export function hasReferences(first: LexicalUnit | null): boolean {
  for (let unit = first; unit !== null; unit = unit.next) {
    if (unit.isFunction() && placeholderKind(unit.text) !== undefined) return true;
    if (unit.parameters !== null && hasReferences(unit.parameters)) return true;
  }
  return false;
}

/** A quick test of a text that errs on the side of yes. */
export function mayHaveReferences(text: string): boolean {
  return /(?:var|env|attr|if)\(|--|\\/i.test(text);
}

/** Undefined if a placeholder is malformed. The text has been parsed, so it is within the limits. */
export function parseTemplate(text: string): Template | undefined {
  const tokens = tokenize(text, {
    ...DEFAULT_LIMITS,
    constructLength: Infinity,
    cssDepth: Infinity,
  });
  return readTemplate(tokens, 0, tokens.length);
}

/** Undefined for tokens that no custom property could have as its value. */
export function readValueTemplate(
  tokens: TokenList,
  from: number,
  to: number,
): Template | undefined {
  return valueFault(tokens, from, to) === undefined ? readTemplate(tokens, from, to) : undefined;
}

/** Chromium keeps the white space after a branch or an argument, and `style()` compares it too. */
export function readUntrimmedTemplate(
  tokens: TokenList,
  from: number,
  to: number,
): Template | undefined {
  const template = readValueTemplate(tokens, from, to);
  const gap = from < to ? tokens.text.slice(tokens.end(to - 1), tokens.start(to)) : '';
  const space = gap.endsWith('/') ? gap.slice(0, gap.indexOf('/')) : gap;
  return template && space !== '' ? [...template, space] : template;
}

function readTemplate(tokens: TokenList, from: number, to: number): Template | undefined {
  const parts: (string | Placeholder)[] = [];
  if (from === to) return parts;
  let start = tokens.start(from);
  for (let index = from; index < to; index++) {
    const kind = tokens.type(index) === TokenType.FUNCTION && placeholderKind(tokens.value(index));
    if (!kind) continue;
    if (tokens.start(index) > start) parts.push(tokens.text.slice(start, tokens.start(index)));
    const placeholder = readPlaceholder(tokens, index, kind);
    if (placeholder === undefined) return undefined;
    parts.push(placeholder);
    index = tokens.closer(index);
    start = tokens.end(index);
  }
  if (tokens.end(to - 1) > start) parts.push(tokens.text.slice(start, tokens.end(to - 1)));
  return parts;
}

function readPlaceholder(
  tokens: TokenList,
  open: number,
  kind: Placeholder['kind'],
): Placeholder | undefined {
  if (kind === 'if') return readConditional(tokens, open);
  return kind === 'call' ? readCall(tokens, open) : readReference(tokens, open, kind);
}

function readReference(
  tokens: TokenList,
  open: number,
  kind: Reference['kind'],
): Reference | undefined {
  if (tokens.type(open + 1) !== TokenType.IDENT) return undefined;
  let name = tokens.name(open + 1);
  if (kind === 'var' && !isCustomProperty(name)) return undefined;
  let next = open + 2;
  for (; kind === 'env' && tokens.type(next) === TokenType.NUMBER; next++) {
    name += ` ${tokens.source(next, next + 1)}`;
  }
  let type: AttributeType | null = null;
  if (kind === 'attr') {
    const written = readAttributeType(tokens, next);
    if (written !== undefined) next = tokens.after(next);
    type = written ?? { kind: 'implicit' };
  }
  const close = tokens.closer(open);
  if (next === close) return { kind, name, type, fallback: null };
  const fallback = tokens.type(next) === TokenType.COMMA && readTemplate(tokens, next + 1, close);
  return fallback ? { kind, name, type, fallback } : undefined;
}

/** The type that begins at an index, if one does. */
function readAttributeType(tokens: TokenList, index: number): AttributeType | undefined {
  const written = asciiLowerCase(tokens.source(index, index + 1));
  if (written === 'raw-string') return { kind: written };
  if (tokens.type(index) === TokenType.IDENT || written === '%') {
    return { kind: 'number', unit: written === 'number' ? '' : written };
  }
  const syntax = written === 'type(' && parseSyntax(tokens.source(index + 1, tokens.closer(index)));
  return syntax ? { kind: 'syntax', syntax } : undefined;
}

function readCall(tokens: TokenList, open: number): FunctionCall | undefined {
  const name = tokens.value(open);
  const close = tokens.closer(open);
  if (close === open + 1) {
    return {
      kind: 'call',
      name,
      inputs: tokens.adjoins(close, TokenType.RIGHT_PAREN) ? [] : [null],
    };
  }
  // Chromium passes over a comma at the start.
  const first = open + (tokens.type(open + 1) === TokenType.COMMA ? 2 : 1);
  const inputs = tokens.splitAtCommas(first, close).map((range) => readArgument(tokens, ...range));
  return inputs.every((each) => each !== undefined) ? { kind: 'call', name, inputs } : undefined;
}

/** Braces let an argument hold commas: https://drafts.csswg.org/css-values-5/#component-function-commas */
function readArgument(tokens: TokenList, from: number, to: number): Template | undefined {
  if (tokens.type(from) === TokenType.LEFT_BRACE) {
    const isAlone = tokens.after(from) === to && tokens.adjoins(to, tokens.type(to));
    return isAlone && to > from + 2 ? readUntrimmedTemplate(tokens, from + 1, to - 1) : undefined;
  }
  for (let index = from; index < to; index = tokens.after(index)) {
    if (tokens.type(index) === TokenType.LEFT_BRACE) return undefined;
  }
  // `--name: value` is set aside for arguments that are passed by name.
  const isNamed = customPropertyAt(tokens, from) && tokens.type(from + 1) === TokenType.COLON;
  return from === to || isNamed ? undefined : readUntrimmedTemplate(tokens, from, to);
}

/** The name at an index, if it is that of a custom property. */
export function customPropertyAt(tokens: TokenList, index: number): string | undefined {
  const name = tokens.type(index) === TokenType.IDENT ? tokens.name(index) : '';
  return isCustomProperty(name) ? name : undefined;
}

/** The name of the custom property, if the template is one `var()` and nothing else. */
export function soleVariableOf(template: Template): string | undefined {
  const part = template.length === 1 ? template[0] : '';
  return typeof part !== 'string' && part.kind === 'var' ? part.name : undefined;
}

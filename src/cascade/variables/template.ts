import { TokenType } from '../../../grammar/token-type.js';
import { asciiLowerCase } from '../../core/text.js';
import type { LexicalUnit } from '../../sac/lexical-unit.js';
import { Scanner } from '../../syntax/scanner.js';
import { parseSyntax } from '../../values/registered-syntax.js';
import type { AttributeType } from './attribute-type.js';

/** A `var()`, `env()` or `attr()`. */
export interface Reference {
  readonly kind: 'var' | 'env' | 'attr';
  readonly name: string;
  /** Null but for `attr()`. */
  readonly type: AttributeType | null;
  readonly fallback: Template | null;
}

/** A value's text, cut at its references, so that substituting them is only joining strings. */
export type Template = readonly (string | Reference)[];

export function isCustomProperty(name: string): boolean {
  return name.length > 2 && name.startsWith('--');
}

function referenceKind(functionName: string): Reference['kind'] | undefined {
  const name = functionName.length <= 4 ? asciiLowerCase(functionName) : '';
  return name === 'var' || name === 'env' || name === 'attr' ? name : undefined;
}

export function hasReferences(first: LexicalUnit | null): boolean {
  for (let unit = first; unit !== null; unit = unit.next) {
    if (unit.isFunction() && referenceKind(unit.text) !== undefined) return true;
    if (unit.parameters !== null && hasReferences(unit.parameters)) return true;
  }
  return false;
}

/** Undefined if a reference is malformed. The text has been parsed, so its depth is bounded. */
export function parseTemplate(text: string): Template | undefined {
  return readTemplate(new Scanner(text), text);
}

/** Reads to the end of the text, or past the `)` that closes the reference around it. */
function readTemplate(scanner: Scanner, text: string): Template | undefined {
  const parts: (string | Reference)[] = [];
  let start = -1;
  let end = -1;
  let depth = 0;
  for (let type = scanner.next(); type !== TokenType.EOF; type = scanner.next()) {
    if (isBlank(type)) continue;
    if (type === TokenType.RIGHT_PAREN && depth-- === 0) break;
    if (start < 0) start = scanner.getStart();
    const kind = type === TokenType.FUNCTION ? referenceKind(scanner.getStringValue()) : undefined;
    if (kind !== undefined) {
      if (scanner.getStart() > start) parts.push(text.slice(start, scanner.getStart()));
      const reference = readReference(scanner, text, kind);
      if (reference === undefined) return undefined;
      parts.push(reference);
      start = scanner.getEnd();
    } else if (type === TokenType.FUNCTION || type === TokenType.LEFT_PAREN) depth++;
    end = scanner.getEnd();
  }
  if (end > start) parts.push(text.slice(start, end));
  return parts;
}

function readReference(
  scanner: Scanner,
  text: string,
  kind: Reference['kind'],
): Reference | undefined {
  if (nextSignificant(scanner) !== TokenType.IDENT) return undefined;
  let name = scanner.getStringValue();
  if (kind === 'var' && !isCustomProperty(name)) return undefined;
  let next = nextSignificant(scanner);
  for (; kind === 'env' && next === TokenType.NUMBER; next = nextSignificant(scanner)) {
    name += ` ${text.slice(scanner.getStart(), scanner.getEnd())}`;
  }
  let type: AttributeType | null = null;
  if (kind === 'attr') {
    const written = readAttributeType(scanner, text, next);
    if (written !== undefined) next = nextSignificant(scanner);
    type = written ?? { kind: 'implicit' };
  }
  if (next === TokenType.RIGHT_PAREN || next === TokenType.EOF) {
    return { kind, name, type, fallback: null };
  }
  const fallback = next === TokenType.COMMA ? readTemplate(scanner, text) : undefined;
  return fallback && { kind, name, type, fallback };
}

/** The type that begins with the token just read, if it is one. */
function readAttributeType(
  scanner: Scanner,
  text: string,
  first: TokenType,
): AttributeType | undefined {
  const written = asciiLowerCase(text.slice(scanner.getStart(), scanner.getEnd()));
  if (written === 'raw-string') return { kind: written };
  if (first === TokenType.IDENT || written === '%') {
    return { kind: 'number', unit: written === 'number' ? '' : written };
  }
  if (written !== 'type(') return undefined;
  const start = scanner.getEnd();
  let type = scanner.next();
  while (type !== TokenType.RIGHT_PAREN && type !== TokenType.EOF) type = scanner.next();
  const syntax = parseSyntax(text.slice(start, scanner.getStart()));
  return syntax && { kind: 'syntax', syntax };
}

function nextSignificant(scanner: Scanner): TokenType {
  let type = scanner.next();
  while (isBlank(type)) type = scanner.next();
  return type;
}

function isBlank(type: TokenType): boolean {
  return type === TokenType.WHITESPACE || type === TokenType.COMMENT;
}

import type { Limits } from '../../core/limits.js';
import { obtain } from '../../core/maps.js';
import { nextSerial } from '../../core/serial.js';
import { InputSource } from '../../input/input-source.js';
import type { Locator } from '../../sac/handlers.js';
import { parseValue } from '../../sac/parse-value.js';
import { Parser } from '../../sac/parser.js';
import type { ParseContext } from '../../values/value-type.js';
import { isDeferred } from '../computed/deferred.js';
import { Levels, type Level, type PlacedBlock } from '../rules/levels.js';
import {
  declare,
  invalidValue,
  isProblem,
  isShorthand,
  parseDeclaration,
  type Declaration,
  type Problem,
  type Property,
} from './declaration.js';
import { PlainStyleReader } from './plain-style.js';

/** A problem at a line and column of an attribute's value. */
export interface PlacedProblem extends Problem {
  readonly line: number;
  readonly column: number;
}

/** The declarations of an attribute, shared by all elements where it has the same text. */
export interface AttributeBlock extends PlacedBlock {
  readonly problems: readonly PlacedProblem[];
}

const NONE: readonly never[] = [];

/** Parses each distinct attribute of a document once. */
export class AttributeBlocks {
  readonly #byProperty = new Map<Property, Map<string, AttributeBlock>>();
  readonly #variables = new Map<string, AttributeBlock>();
  readonly #inline = new Map<ParseContext, Map<string, AttributeBlock>>();
  readonly #contexts: Record<ParseContext['mode'], ParseContext>;
  readonly #plainReaders: Partial<Record<ParseContext['mode'], PlainStyleReader>> = {};
  #listParser: DeclarationListParser | undefined;

  constructor(
    baseUrl: string | undefined,
    private readonly limits: Limits,
  ) {
    this.#contexts = {
      standard: { mode: 'standard', baseUrl },
      quirks: { mode: 'quirks', baseUrl },
      attribute: { mode: 'attribute', baseUrl },
    };
  }

  presentation(property: Property, text: string): AttributeBlock {
    const known = obtain(this.#byProperty, property, newBlockMap);
    let block = known.get(text);
    if (block === undefined) known.set(text, (block = this.parsePresentation(property, text)));
    return block;
  }

  /** Without keeping the result, for attributes that seldom repeat. */
  parsePresentation(property: Property, text: string): AttributeBlock {
    const context = this.#contexts.attribute;
    const result = parseAttribute(property, text, context, this.limits);
    const level = Levels.PRESENTATION_ATTRIBUTES;
    return isProblem(result)
      ? attributeBlock(NONE, context, level, [{ ...result, line: 1, column: 1 }])
      : attributeBlock([result], context, level, NONE);
  }

  /** A custom property as a presentational hint. The text must be one valid value. */
  variable(name: string, text: string): AttributeBlock {
    const parser = (this.#listParser ??= new DeclarationListParser(this.limits));
    return obtain(this.#variables, `${name}:${text}`, (list) =>
      parser.parse(list, this.#contexts.standard, Levels.PRESENTATION_ATTRIBUTES),
    );
  }

  inlineStyle(text: string, mode: ParseContext['mode']): AttributeBlock {
    const context = this.#contexts[mode];
    const known = obtain(this.#inline, context, newBlockMap);
    let block = known.get(text);
    if (block === undefined) known.set(text, (block = this.#parseInline(text, context)));
    return block;
  }

  #parseInline(text: string, context: ParseContext): AttributeBlock {
    const level = Levels.STYLE_ATTRIBUTE;
    const reader = (this.#plainReaders[context.mode] ??= new PlainStyleReader(
      context,
      this.limits,
    ));
    const declarations = reader.read(text);
    if (declarations !== undefined) return attributeBlock(declarations, context, level, NONE);
    return (this.#listParser ??= new DeclarationListParser(this.limits)).parse(
      text,
      context,
      level,
    );
  }
}

function attributeBlock(
  declarations: readonly Declaration[],
  context: ParseContext,
  level: Level,
  problems: readonly PlacedProblem[],
): AttributeBlock {
  const block = { declarations, context };
  return { block, level, serial: nextSerial(), summary: undefined, problems };
}

function newBlockMap(): Map<string, AttributeBlock> {
  return new Map();
}

function parseAttribute(
  property: Property,
  value: string,
  context: ParseContext,
  limits: Limits,
): Declaration | Problem {
  const written = { name: property.name, text: value.trim(), important: false, line: 1, column: 1 };
  const type = isShorthand(property) ? undefined : property.type;
  if (type?.parseAttribute !== undefined) {
    const specified = type.parseAttribute(value);
    return specified === undefined
      ? invalidValue(written)
      : declare(written, property, { specified });
  }
  const units = parseValue(value, limits);
  // Chromium reads geometry attributes as lengths, and so takes no keyword there.
  if (units === undefined || (units.isIdent() && isDeferred(property)))
    return invalidValue(written);
  return parseDeclaration(written, units, context, property);
}

/** Parses lists of declarations, such as `style=""`, one after another with one parser. */
export class DeclarationListParser {
  readonly #parser: Parser;
  #locator: Locator | undefined;
  #context: ParseContext = { mode: 'standard', baseUrl: undefined };
  #declarations: Declaration[] = [];
  #problems: PlacedProblem[] = [];

  constructor(limits: Limits) {
    this.#parser = new Parser({ limits });
    this.#parser.setDocumentHandler({
      setDocumentLocator: (locator) => {
        this.#locator = locator;
      },
      property: (name, value, important) => {
        const text = this.#locator?.getValueText() ?? '';
        const line = this.#locator?.getLineNumber() ?? 1;
        const column = this.#locator?.getColumnNumber() ?? 1;
        const written = { name, text, important, line, column };
        const result = parseDeclaration(written, value, this.#context);
        if (isProblem(result)) this.#problems.push({ ...result, line, column });
        else this.#declarations.push(result);
      },
    });
    this.#parser.setErrorHandler({
      error: (exception) =>
        this.#problems.push({
          code: 'invalid-css',
          message: exception.getMessage(),
          line: exception.getLineNumber(),
          column: exception.getColumnNumber(),
        }),
    });
  }

  parse(text: string, context: ParseContext, level: Level): AttributeBlock {
    this.#context = context;
    this.#declarations = [];
    this.#problems = [];
    this.#parser.parseStyleDeclarationSync(InputSource.fromText(text));
    const problems = this.#problems.length === 0 ? NONE : this.#problems;
    return attributeBlock(this.#declarations.slice(), context, level, problems);
  }
}

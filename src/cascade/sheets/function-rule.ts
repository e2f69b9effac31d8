/** https://drafts.csswg.org/css-mixins-1/#function-rule */

import { TokenType } from '../../../grammar/token-type.js';
import { quote } from '../../core/diagnostics.js';
import type { Limits } from '../../core/limits.js';
import { watchMemory } from '../../core/memory.js';
import type { SACMediaList } from '../../sac/queries.js';
import { propertyName } from '../../sac/read-declaration.js';
import { PRELUDE } from '../../sac/read-preludes.js';
import {
  readContainerQueries,
  readMediaList,
  readSupportsCondition,
} from '../../sac/read-queries.js';
import { StructureReader } from '../../syntax/structure-reader.js';
import { Contents, type StructureSink } from '../../syntax/structure-sink.js';
import type { TokenList } from '../../syntax/token-list.js';
import { containerQuestions, type ContainerQuestion } from '../conditions/container-query.js';
import { isCustomProperty, readValueTemplate, type Template } from '../variables/template.js';
import type { PlacedProblem } from './attribute-blocks.js';
import { readSignature, type FunctionSignature } from './function-signature.js';
import type { Locate } from './style-sheet.js';
import { supports } from './supports.js';

/** The descriptor that gives a function its value. */
export const RESULT = 'result';

const STEPS_OF_A_TOKEN = 10;

export interface FunctionRule extends FunctionSignature {
  readonly kind: 'function';
  readonly body: FunctionBody;
}

export type FunctionBody = readonly BodyItem[];

type BodyItem =
  | { readonly kind: 'declaration'; readonly name: string; readonly value: Template }
  | (ConditionalBody & { readonly kind: 'media'; readonly media: SACMediaList })
  | (ConditionalBody & {
      readonly kind: 'container';
      readonly questions: readonly ContainerQuestion[];
    });

interface ConditionalBody {
  readonly body: FunctionBody;
  /** What it costs to test its condition, which each call does anew. */
  readonly steps: number;
}

export interface ParsedFunction {
  /** Undefined if the rule is invalid. */
  readonly rule: FunctionRule | undefined;
  /** Their lines and columns count from the start of the rule. */
  readonly problems: readonly PlacedProblem[];
}

/** Parses a whole `@function`, for which SAC has no events. */
export function parseFunctionRule(text: string, locate: Locate, limits: Limits): ParsedFunction {
  const reader = new FunctionReader(locate, limits);
  reader.structure.write(text);
  reader.structure.end();
  while (reader.structure.step()) watchMemory();
  return reader;
}

class FunctionReader implements StructureSink, ParsedFunction {
  rule: FunctionRule | undefined;
  readonly problems: PlacedProblem[] = [];
  readonly structure: StructureReader;
  /** The blocks that are open. That of an `@supports` which holds is the one around it. */
  readonly #bodies: BodyItem[][] = [];
  readonly #locate: Locate;
  readonly #limits: Limits;

  constructor(locate: Locate, limits: Limits) {
    this.#locate = locate;
    this.#limits = limits;
    this.structure = new StructureReader(this, Contents.RULES, limits);
  }

  atRule(tokens: TokenList): Contents {
    const outer = this.#bodies.at(-1);
    const body =
      outer === undefined ? this.#startFunction(tokens) : this.#startGroup(tokens, outer);
    if (body === undefined) return Contents.SKIPPED;
    this.#bodies.push(body);
    return Contents.DECLARATIONS;
  }

  declaration(tokens: TokenList): void {
    const name = propertyName(tokens, 0);
    const isKnown = name === RESULT || isCustomProperty(name);
    const value = isKnown ? readValueTemplate(tokens, 2, tokens.length) : undefined;
    if (value === undefined) this.invalid(tokens);
    else this.#bodies.at(-1)?.push({ kind: 'declaration', name, value });
  }

  endBlock(): void {
    this.#bodies.pop();
  }

  invalid(tokens: TokenList): void {
    const { line, column } = this.structure.cursor;
    const written = quote(tokens.source(0, tokens.length));
    const place = this.#bodies.length > 0 ? ' in @function' : '';
    const message = `${written} is invalid${place}, and is ignored`;
    this.problems.push({ code: 'invalid-rule', message, line, column });
  }

  statement(tokens: TokenList): void {
    this.invalid(tokens);
  }

  qualifiedRule(): Contents {
    return Contents.SKIPPED;
  }

  readonly comment = ignore;
  readonly wholeRule = ignore;
  readonly unexpectedEnd = ignore;

  #startFunction(tokens: TokenList): BodyItem[] | undefined {
    const body: BodyItem[] = [];
    const signature = tokens.type(PRELUDE) === TokenType.FUNCTION && readSignature(tokens, PRELUDE);
    if (signature) this.rule = { kind: 'function', ...signature, body };
    else this.invalid(tokens);
    return this.rule && body;
  }

  #startGroup(tokens: TokenList, outer: BodyItem[]): BodyItem[] | undefined {
    const name = tokens.lowerCaseValue(0);
    const body: BodyItem[] = [];
    const steps = STEPS_OF_A_TOKEN * tokens.length;
    if (name === 'media') {
      outer.push({ kind: 'media', media: readMediaList(tokens, PRELUDE), body, steps });
      return body;
    }
    const queries = name === 'container' && readContainerQueries(tokens, PRELUDE);
    const { line, column } = this.structure.cursor;
    const questions =
      queries && containerQuestions(queries, this.#locate(line, column), this.#limits);
    if (questions) {
      outer.push({ kind: 'container', questions, body, steps });
      return body;
    }
    const condition =
      name === 'supports' && readSupportsCondition(tokens, PRELUDE, tokens.length, new Map());
    if (condition) return supports(condition) ? outer : undefined;
    this.invalid(tokens);
    return undefined;
  }
}

function ignore(): void {
  // Comments mean nothing, and the sheet has already told of an unexpected end.
}

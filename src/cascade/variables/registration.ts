import { asciiLowerCase } from '../../core/text.js';
import { LexicalUnit } from '../../sac/lexical-unit.js';
import { parseValue } from '../../sac/parse-value.js';
import { parseSyntax } from '../../values/registered-syntax.js';
import { ValueReader } from '../../values/value-reader.js';
import type { ComputeContext, ParseContext, ValueType } from '../../values/value-type.js';
import type { StyleData } from '../computed/style-data.js';
import { wideKeyword } from '../sheets/declaration.js';
import { hasReferences } from './template.js';

/** The type that a syntax describes. It is null for the universal syntax, `*`. */
export type SyntaxType = ValueType<unknown, unknown, unknown> | null;

/** https://drafts.css-houdini.org/css-properties-values-api/#at-property-rule */
export interface Registration {
  readonly name: string;
  readonly type: SyntaxType;
  readonly inherits: boolean;
  readonly initialText: string | undefined;
  readonly context: ParseContext;
}

/** A registration that is in force. */
export interface RegisteredProperty extends Registration {
  readonly initial: string | undefined;
}

export interface Descriptor {
  readonly name: string;
  readonly value: LexicalUnit;
  readonly text: string;
}

/** A registration, or the reason why the rule is invalid. */
export function register(
  name: string,
  descriptors: readonly Descriptor[],
  context: ParseContext,
): Registration | string {
  const lastValid = <T>(
    wanted: string,
    read: (value: LexicalUnit) => T | undefined,
  ): T | undefined =>
    descriptors
      .map((each) => (each.name === wanted && !each.value.next ? read(each.value) : undefined))
      .findLast((value) => value !== undefined);

  const syntax = lastValid('syntax', (value) =>
    value.type === LexicalUnit.SAC_STRING_VALUE ? parseSyntax(value.text) : undefined,
  );
  const inherits = lastValid('inherits', (value) =>
    new ValueReader(value, context).keyword('true', 'false'),
  );
  if (syntax === undefined) return 'it needs a valid "syntax"';
  if (inherits === undefined) return 'it needs "inherits" to be true or false';

  const type = syntax === 'universal' ? null : syntax;
  const initial = descriptors.findLast((each) => each.name === 'initial-value');
  if (initial === undefined ? type !== null : !isValidInitial(initial.value, type, context)) {
    return 'it needs an "initial-value" that fits the syntax and depends on no other property';
  }
  return { name, type, inherits: inherits === 'true', initialText: initial?.text, context };
}

function isValidInitial(value: LexicalUnit, type: SyntaxType, context: ParseContext): boolean {
  if (hasReferences(value) || wideKeyword(value) !== null) return false;
  if (type === null) return true;
  return !measuresFont(value) && new ValueReader(value, context).parseAll(type) !== undefined;
}

export function measuresFont(first: LexicalUnit | null, units = FONT_UNIT): boolean {
  for (let unit = first; unit !== null; unit = unit.next) {
    const isFontUnit = unit.isDimension() && units.test(asciiLowerCase(unit.text));
    if (isFontUnit || measuresFont(unit.parameters, units)) return true;
  }
  return false;
}

const FONT_UNIT = /^r?(em|ex|ch|cap|ic|lh)$/;

/** The computed text of a value, or undefined if it does not fit the syntax. */
export function computeRegistered(
  { type }: Pick<Registration, 'type'>,
  text: string,
  context: ParseContext,
  style: StyleData,
  measures: ComputeContext = style,
): string | undefined {
  if (type === null) return text;
  const units = parseValue(text, style.environment.limits);
  const specified = units && new ValueReader(units, context).parseAll(type);
  if (specified === undefined) return undefined;
  return type.print(type.compute(specified, measures, undefined), style.withoutElement());
}

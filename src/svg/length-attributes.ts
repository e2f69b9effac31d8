/** Lengths in attributes that are not properties, such as the `x1` of a line. */

import { mayCountSiblings } from '../cascade/tree/siblings.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import { resolverOf } from '../cascade/variables/resolver.js';
import { parseTemplate } from '../cascade/variables/template.js';
import { SVG_NAMESPACE } from '../core/namespaces.js';
import { parseValue } from '../sac/parse-value.js';
import { serializeUnits } from '../sac/serialize-units.js';
import {
  LENGTH_PERCENTAGE,
  resolveLengthPercentage,
  type LengthPercentage,
} from '../values/length.js';
import { ValueReader } from '../values/value-reader.js';
import type { ParseContext } from '../values/value-type.js';

const IN_ATTRIBUTE: ParseContext = { mode: 'attribute', baseUrl: undefined };
const BARE_NUMBER = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?$/;
/** Such as the places of letters that some programs write. Its numbers are short, and so in range. */
const BARE_LIST = /^-?\d{1,9}(?:\.\d+)?(?:px)?(?: -?\d{1,9}(?:\.\d+)?(?:px)?){0,999}$/;

/** The computed lengths of a list that commas or spaces divide, if it is valid. */
export function computeLengths(text: string, node: StyleNode): LengthPercentage[] | undefined {
  const bare = BARE_NUMBER.test(text) ? Number(text) : NaN;
  // A number beyond single precision takes the long way, where it is clamped.
  if (Number.isFinite(Math.fround(bare))) return [bare];
  if (BARE_LIST.test(text)) return text.split(' ').map(parseFloat);
  const units = parseValue(text);
  if (units === undefined) return undefined;
  const readLength = (reader: ValueReader): LengthPercentage | undefined =>
    readSubstituted(reader, node) ?? readComputed(reader, node);
  const lengths = new ValueReader(units, IN_ATTRIBUTE).parseAll((reader) =>
    reader.commaList(() => reader.spaceList(readLength)),
  );
  return lengths?.flat();
}

function readComputed(reader: ValueReader, node: StyleNode): LengthPercentage | undefined {
  const length = LENGTH_PERCENTAGE.parse(reader);
  return length === undefined ? undefined : LENGTH_PERCENTAGE.compute(length, node.style.units);
}

/** A function with `var()` or the like in it stands for one length, which is 0 if it turns out invalid. */
function readSubstituted(reader: ValueReader, node: StyleNode): LengthPercentage | undefined {
  const unit = reader.peek;
  if (!unit?.isFunction() || node.namespaceURI !== SVG_NAMESPACE) return undefined;
  const template = parseTemplate(serializeUnits(unit, unit.next));
  if (!template?.some((part) => typeof part !== 'string' || mayCountSiblings(part)))
    return undefined;
  reader.next();
  const resolver = resolverOf(node);
  const units = parseValue(resolver.withSiblingsCounted(resolver.substitute(template) ?? ''));
  return (
    new ValueReader(units ?? null, IN_ATTRIBUTE).parseAll((inner) => readComputed(inner, node)) ?? 0
  );
}

/** An attribute in user units, given what 100% is. Undefined if it is missing or invalid. */
export function lengthAttribute(node: StyleNode, name: string, basis: number): number | undefined {
  const text = node.getAttribute(name);
  const lengths = text === null ? undefined : computeLengths(text, node);
  return lengths?.length === 1 ? resolveLengthPercentage(lengths[0], basis) : undefined;
}

import { computedValue, deferredBit, ownValue } from '../../cascade/computed/deferred.js';
import { resolveDeclaration } from '../../cascade/computed/specified.js';
import type { StyleData } from '../../cascade/computed/style-data.js';
import type { Longhand } from '../../cascade/properties/property.js';
import { PROPERTIES } from '../../cascade/properties/table.js';
import { Levels } from '../../cascade/rules/levels.js';
import { isRollback, type Declaration } from '../../cascade/sheets/declaration.js';
import { computedDeclaration, customDeclaration, type Overlay } from '../../cascade/tree/effect.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import { resolverFor } from '../../cascade/variables/resolver.js';
import { isCustomProperty } from '../../cascade/variables/template.js';
import { parseValue } from '../../sac/parse-value.js';
import { ValueReader } from '../../values/value-reader.js';
import type { UseContext } from '../../values/value-type.js';
import type { Composition } from './playback.js';
import type { Animated, Stop } from './tracks.js';

/** One property of one element, as keyframes drive it. Without a result, values do not combine. */
export interface Channel<Value = unknown> {
  /** The value without CSS animations. */
  readonly base: Value;
  valueOf(candidate: NonNullable<Stop['candidate']>): Value;
  interpolate(from: Value, to: Value, progress: number): Value | undefined;
  add(base: Value, value: Value, composition: Composition): Value | undefined;
  declare(value: Value): Declaration | undefined;
}

export function channelFor(
  property: Animated,
  node: StyleNode,
  style: StyleData,
  overlay: Overlay,
): Channel {
  if (typeof property !== 'string') return longhandChannel(property, node, style);
  return isCustomProperty(property) ? customChannel(property, node, style, overlay) : CARRIED;
}

function longhandChannel(longhand: Longhand, node: StyleNode, style: StyleData): Channel {
  const { type, initial } = longhand;
  const { styleParent } = node;
  const parent = style.parent ?? style;
  const inherited = (): unknown =>
    styleParent === null ? parent.get(longhand) : computedValue(styleParent, longhand);
  const base = deferredBit(longhand)
    ? (ownValue(node, longhand, style) ?? inherited())
    : style.get(longhand);
  const { useContext } = node.style;
  return {
    base,
    valueOf(candidate) {
      const { keyword, specified } = resolveDeclaration(
        candidate,
        resolverFor(longhand, node, style),
      );
      if (isRollback(keyword) && keyword !== 'revert') return base;
      if (specified === undefined) {
        return keyword === 'inherit' || (longhand.inherited && keyword !== 'initial')
          ? inherited()
          : initial;
      }
      const { part = -1 } = candidate;
      const own = part < 0 ? specified : (specified as readonly unknown[])[part];
      // The font is measured in the parent's units.
      const context = longhand.id < PROPERTIES['line-height'].id ? parent : style;
      return own === undefined ? initial : type.compute(own, context, parent.get(longhand));
    },
    interpolate: (from, to, progress) => type.interpolate?.(from, to, progress, useContext),
    add: (below, value, composition) => compose(type, composition, below, value, useContext),
    declare: (value) => computedDeclaration(longhand, value),
  };
}

/** Null is the guaranteed-invalid value. Only a registered property has values that combine. */
function customChannel(
  name: string,
  node: StyleNode,
  style: StyleData,
  overlay: Overlay,
): Channel<string | null> {
  const { registry, limits } = style.environment;
  const type = registry.get(name)?.type;
  const { useContext } = node.style;
  const typed = (text: string | null): unknown => {
    const units = text === null ? undefined : parseValue(text, limits);
    const reader = new ValueReader(units ?? null, { mode: 'standard', baseUrl: undefined });
    const specified = type ? reader.parseAll(type) : undefined;
    return specified === undefined ? undefined : type?.compute(specified, style, undefined);
  };
  const combine = (
    texts: (string | null)[],
    operation: (a: unknown, b: unknown) => unknown,
  ): string | undefined => {
    const [first, second] = texts.map(typed);
    const result =
      first === undefined || second === undefined ? undefined : operation(first, second);
    return result === undefined ? undefined : type?.print(result, useContext);
  };
  return {
    base: style.variable(name) ?? null,
    valueOf: ({ declaration }) =>
      overlay(style, Levels.CSS_ANIMATION, [declaration]).variable(name) ?? null,
    interpolate: (from, to, progress) =>
      combine([from, to], (a, b) => type?.interpolate?.(a, b, progress, useContext)),
    add: (base, value, composition) =>
      combine([base, value], (a, b) => type && compose(type, composition, a, b, useContext)),
    declare: (text) => customDeclaration(name, text ?? undefined),
  };
}

function compose(
  type: Longhand['type'],
  composition: Composition,
  below: unknown,
  value: unknown,
  context: UseContext,
): unknown {
  const accumulates = composition === 'accumulate' && type.accumulate !== undefined;
  return accumulates ? type.accumulate?.(below, value, context) : type.add?.(below, value, context);
}

/** A property that is not computed can only switch from one declaration to the next. */
const CARRIED: Channel<Declaration | null> = {
  base: null,
  valueOf: ({ declaration }) => declaration,
  interpolate: () => undefined,
  add: () => undefined,
  declare: (declaration) => declaration ?? undefined,
};

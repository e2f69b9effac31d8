import { Sandwich } from '../../animation/sandwich.js';
import type { StyleData } from '../../cascade/computed/style-data.js';
import { deferredBit } from '../../cascade/computed/deferred.js';
import type { Longhand } from '../../cascade/properties/property.js';
import type { AttributeName } from '../../cascade/tree/tree-adapter.js';
import { blankOf, type AnimatedType, type Key, type Surroundings } from './animated-type.js';

/** One attribute or property of one element, with the animations that act on it. */
export class Channel<Value = unknown> {
  readonly sandwich = new Sandwich<Value, Surroundings>();

  constructor(
    private readonly type: AnimatedType<Value>,
    readonly base: Key<Value>,
  ) {}

  /** Null if no animation has an effect. */
  textIn(surroundings: Surroundings): string | null {
    if (this.sandwich.isEmpty) return null;
    const value = this.sandwich.valueOver(this.base(surroundings), surroundings);
    return this.type.print(value, surroundings);
  }
}

export class AttributeChannel extends Channel {
  /** The value at the current moment. */
  text: string | null = null;

  constructor(
    type: AnimatedType,
    base: Key<unknown>,
    readonly name: AttributeName,
    /** For a length that is a property too, where the animation beats a style sheet. */
    readonly longhand: Longhand | undefined,
  ) {
    super(type, base);
  }

  isBeatenBy(style: StyleData): boolean {
    return this.longhand !== undefined && (style.overridden & deferredBit(this.longhand)) !== 0;
  }
}

export function baseValue<Value>(
  type: AnimatedType<Value>,
  text: string | null | undefined,
): Key<Value> | undefined {
  if (text === null || text === undefined) return undefined;
  return type.parseBase ? type.parseBase(text) : type.parse(text);
}

/** The value of a property in the style that `pick` chooses, read as SMIL's type for it. */
export function computedKey<Value>(
  type: AnimatedType<Value>,
  longhand: Longhand,
  pick: (style: StyleData) => StyleData,
): Key<Value> {
  let recent: { style: StyleData; key: Key<Value> } | undefined;
  return (surroundings) => {
    const style = pick(surroundings.style);
    if (recent?.style !== style) {
      const text = longhand.type.print(style.get(longhand), style.withoutElement());
      recent = { style, key: baseValue(type, text) ?? blankOf(type) };
    }
    return recent.key(surroundings);
  };
}

/** The type, taking `inherit` for the parent's value as well. */
export function withInherit<Value>(
  type: AnimatedType<Value>,
  longhand: Longhand | undefined,
): AnimatedType<Value> {
  if (longhand === undefined || type.arithmetic === undefined) return type;
  const inherited = computedKey(type, longhand, (style) => style.parent ?? style);
  return { ...type, parse: (text) => (text === 'inherit' ? inherited : type.parse(text)) };
}

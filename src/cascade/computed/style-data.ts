import { isSameData } from '../../core/equality.js';
import { DEFAULT_LIMITS, type Limits } from '../../core/limits.js';
import { watchMemory } from '../../core/memory.js';
import { nextSerial } from '../../core/serial.js';
import type { Size } from '../../geometry/box.js';
import { usedColorScheme } from '../../values/color/color-scheme.js';
import type { Display } from '../../values/display.js';
import { fontUnits } from '../../values/font/metrics.js';
import type {
  ColorScheme,
  ComputeContext,
  FontUnits,
  UseContext,
} from '../../values/value-type.js';
import type { Longhand } from '../properties/property.js';
import { FIRST_INHERITED_BOX_ID, LONGHANDS, PROPERTIES } from '../properties/table.js';
import type { PlacedBlock } from '../rules/levels.js';
import type { FunctionRule } from '../sheets/function-rule.js';
import type { Adjustment } from '../tree/dialect.js';
import type { RegisteredProperty } from '../variables/registration.js';
import { Variables } from '../variables/variables.js';
import type { Candidate } from './candidates.js';
import { Layout } from './layout.js';

/** What every style of a document is computed in. */
export interface Environment {
  readonly window: Size;
  readonly preferredScheme: ColorScheme;
  /** The media type, in lower case. */
  readonly media: string;
  readonly registry: ReadonlyMap<string, RegisteredProperty>;
  readonly functions: ReadonlyMap<string, FunctionRule>;
  readonly limits: Limits;
}

/** All that a style is computed from. */
export interface Ingredients {
  /** Within a level, the strongest comes first. */
  readonly blocks: readonly PlacedBlock[];
  readonly parent: StyleData;
  readonly adjustment: Adjustment | undefined;
}

let initialFont: FontUnits | undefined;

const NONE: readonly never[] = [];

const INHERITED = LONGHANDS.filter(({ inherited }) => inherited);

/** The inherited longhands come first in the table, so their ids index this. */
const INITIAL_VALUES = INHERITED.map(({ initial }) => initial);

/** A bequest ends before the box properties until a style sets one, which SVG seldom does. */
const INITIAL_INHERITED = INITIAL_VALUES.slice(0, FIRST_INHERITED_BOX_ID);

/**
 * Computed values. A style holds only those that it sets, and finds the others in its parent's
 * bequest or among the initial values. Once computed it never changes, and elements alike share it.
 */
export class StyleData implements ComputeContext {
  readonly serial = nextSerial();
  readonly blocks: readonly PlacedBlock[];
  readonly parent: StyleData | null;
  readonly adjustment: Adjustment | undefined;
  font: FontUnits;
  rootFont: FontUnits;
  variables: Variables;
  /** The registered custom properties that do not inherit. */
  localVariables = Variables.NONE;
  /** The winning declarations that turned out invalid once `var()` was substituted. */
  unresolved: readonly Candidate[] = NONE;
  /** Bits for the deferred longhands on which CSS beats any attribute; see `deferred.ts`. */
  overridden = 0;
  /** Bits for the deferred longhands whose value is `inherit`. */
  inheritsDeferred = 0;
  /** Whether the children lie in a ruby, and so cannot be blocks. */
  inlinifiesChildren = false;
  #layout = Layout.empty;
  #values: unknown[];
  /** The parent's bequest. */
  readonly #inherited: readonly unknown[];
  #bequest: readonly unknown[] | undefined;

  /** A style that has inherited all it can, and has room for the values that it will set. */
  constructor(
    readonly environment: Environment,
    ingredients?: Ingredients,
    room = 0,
  ) {
    watchMemory();
    this.#values = new Array<unknown>(room);
    const parent = (this.parent = ingredients?.parent ?? null);
    this.blocks = ingredients?.blocks ?? NONE;
    this.adjustment = ingredients?.adjustment;
    this.#inherited =
      parent === null
        ? INITIAL_INHERITED
        : (parent.#bequest ??= bequestOf(parent, parent.#inherited));
    this.variables = parent?.variables ?? Variables.NONE;
    this.font = parent?.font ?? (initialFont ??= this.measureFont());
    this.rootFont = parent?.rootFont ?? this.font;
  }

  /** The longhands that a declaration or an adjustment set. */
  get declared(): readonly Longhand[] {
    return this.#layout.longhands;
  }

  get window(): Size {
    return this.environment.window;
  }

  get colorScheme(): ColorScheme {
    return usedColorScheme(this.get(PROPERTIES['color-scheme']), this.environment.preferredScheme);
  }

  /** The `display` of the box that holds the children, which `contents` leaves to an ancestor. */
  get boxDisplay(): Display {
    const display = this.get(PROPERTIES.display);
    return display === 'contents' && this.parent !== null ? this.parent.boxDisplay : display;
  }

  get<Computed>(longhand: Longhand<unknown, Computed>): Computed {
    const slot = this.#layout.slots[longhand.id];
    if (slot >= 0) return this.#values[slot] as Computed;
    if (!longhand.inherited) return longhand.initial;
    const inherited = this.#inherited;
    return longhand.id < inherited.length ? (inherited[longhand.id] as Computed) : longhand.initial;
  }

  set<Computed>(longhand: Longhand<unknown, Computed>, value: NoInfer<Computed>): void {
    const slot = this.#layout.slots[longhand.id];
    if (slot >= 0) this.#values[slot] = value;
    else {
      const end = this.#layout.longhands.length;
      this.#layout = this.#layout.with(longhand);
      // Growing an array in place would leave it with sixteen slots to spare.
      if (end === this.#values.length) this.#values = this.#values.concat(undefined);
      this.#values[end] = value;
    }
  }

  /** Sets a value that no declaration gave, if that changes it. */
  adjust<Computed>(longhand: Longhand<unknown, Computed>, value: NoInfer<Computed>): void {
    if (this.get(longhand) !== value) this.set(longhand, value);
  }

  /** The computed text of a custom property. */
  variable(name: string): string | undefined {
    const registered = this.environment.registry.get(name);
    const variables = registered?.inherits === false ? this.localVariables : this.variables;
    return variables.get(name) ?? (variables.has(name) ? undefined : registered?.initial);
  }

  measureFont(): FontUnits {
    return fontUnits(
      this.get(PROPERTIES['font-size']).pixels,
      this.get(PROPERTIES['font-family']),
      this.get(PROPERTIES['font-weight']),
      this.get(PROPERTIES['line-height']),
    );
  }

  /** For values that have no element's boxes to measure. */
  withoutElement(): UseContext {
    const { window } = this;
    const currentColor = this.get(PROPERTIES.color);
    return { currentColor, fontSize: this.font.em, viewport: window, transformBox: window };
  }

  /** Whether relative values, and the `display` of children, would compute to the same in both styles. */
  hasSameSurroundings(other: StyleData): boolean {
    return (
      this.environment === other.environment &&
      isSameData(this.rootFont, other.rootFont) &&
      this.inlinifiesChildren === other.inlinifiesChildren &&
      this.boxDisplay === other.boxDisplay
    );
  }

  /** Whether all values but those in `ignored` are the same. */
  hasSameValues(other: StyleData, ignored: ReadonlySet<Longhand>): boolean {
    const isSame = (longhand: Longhand): boolean =>
      ignored.has(longhand) || isSameData(this.get(longhand), other.get(longhand));
    const inheritsSame = this.#inherited === other.#inherited;
    const suspects = [...this.declared, ...other.declared, ...(inheritsSame ? NONE : INHERITED)];
    return suspects.every(isSame) && this.hasSameVariables(other);
  }

  hasSameVariables(other: StyleData): boolean {
    const { registry } = this.environment;
    const otherRegistry = other.environment.registry;
    const names = [
      ...this.variables.namesDifferingFrom(other.variables),
      ...this.localVariables.namesDifferingFrom(other.localVariables),
      ...(registry === otherRegistry ? NONE : [...registry.keys(), ...otherRegistry.keys()]),
    ];
    return names.every((name) => this.variable(name) === other.variable(name));
  }
}

/** The values of the inherited longhands, by id. Only a style that has children needs them. */
function bequestOf(style: StyleData, inherited: readonly unknown[]): readonly unknown[] {
  const { declared } = style;
  let values: unknown[] | undefined;
  for (let index = 0; index < declared.length; index++) {
    const longhand = declared[index];
    if (!longhand.inherited) continue;
    values ??= inherited.slice();
    if (longhand.id >= values.length) values = values.concat(INITIAL_VALUES.slice(values.length));
    values[longhand.id] = style.get(longhand);
  }
  return values ?? inherited;
}

/** The style of a node that has not been styled yet. */
export const INITIAL_STYLE = new StyleData({
  window: { width: 0, height: 0 },
  preferredScheme: 'light',
  media: 'screen',
  registry: new Map(),
  functions: new Map(),
  limits: DEFAULT_LIMITS,
});

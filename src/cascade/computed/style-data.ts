import { isSameData } from '../../core/equality.js';
import { DEFAULT_LIMITS, type Limits } from '../../core/limits.js';
import type { Size } from '../../geometry/box.js';
import { usedColorScheme } from '../../values/color/color-scheme.js';
import { fontUnits } from '../../values/font/metrics.js';
import type {
  ColorScheme,
  ComputeContext,
  FontUnits,
  UseContext,
} from '../../values/value-type.js';
import type { Longhand } from '../properties/property.js';
import { LONGHANDS, PROPERTIES } from '../properties/table.js';
import type { RegisteredProperty } from '../variables/registration.js';
import { Variables } from '../variables/variables.js';
import type { Candidate } from './candidates.js';

/** What every style of a document is computed in. */
export interface Environment {
  readonly window: Size;
  readonly preferredScheme: ColorScheme;
  readonly registry: ReadonlyMap<string, RegisteredProperty>;
  readonly limits: Limits;
}

const GROUP_SIZE = 8;

/** The longhands in groups of neighbours, none of which mixes inherited ones with others. */
const GROUPS = [true, false].flatMap((inherited) => {
  const longhands = LONGHANDS.filter((longhand) => longhand.inherited === inherited);
  return Array.from({ length: Math.ceil(longhands.length / GROUP_SIZE) }, (_, index) =>
    longhands.slice(index * GROUP_SIZE, (index + 1) * GROUP_SIZE),
  );
});

const GROUP_OF = new Uint8Array(LONGHANDS.length);
const SLOT_OF = new Uint8Array(LONGHANDS.length);
GROUPS.forEach((group, groupIndex) => {
  group.forEach(({ id }, slot) => {
    GROUP_OF[id] = groupIndex;
    SLOT_OF[id] = slot;
  });
});

const INITIAL_GROUPS = GROUPS.map((group) => group.map((longhand) => longhand.initial));
const INHERITED_GROUPS = GROUPS.filter((group) => group[0].inherited).length;
const NONE: readonly never[] = [];

/**
 * Computed values. A style borrows each group of them from its parent, or from the initial values,
 * until it writes there. Once computed it never changes, and all elements alike share it.
 */
export class StyleData implements ComputeContext {
  font: FontUnits;
  rootFont: FontUnits;
  variables: Variables;
  /** The registered custom properties that do not inherit. */
  localVariables = Variables.NONE;
  /** The longhands that a declaration or an adjustment set. */
  declared: readonly Longhand[] = NONE;
  /** The winning declarations that turned out invalid once `var()` was substituted. */
  unresolved: readonly Candidate[] = NONE;
  /** Bits for the deferred longhands on which CSS beats any attribute; see `deferred.ts`. */
  overridden = 0;
  /** Bits for the deferred longhands whose value is `inherit`. */
  inheritsDeferred = 0;
  readonly #groups = INITIAL_GROUPS.slice();
  #ownedGroups = 0;

  /** A style that has inherited all it can, and declares nothing yet. */
  constructor(
    readonly environment: Environment,
    parent?: StyleData,
  ) {
    if (parent !== undefined) {
      for (let index = 0; index < INHERITED_GROUPS; index++) {
        this.#groups[index] = parent.#groups[index];
      }
    }
    this.variables = parent?.variables ?? Variables.NONE;
    this.font = parent?.font ?? this.measureFont();
    this.rootFont = parent?.rootFont ?? this.font;
  }

  get window(): Size {
    return this.environment.window;
  }

  get colorScheme(): ColorScheme {
    return usedColorScheme(this.get(PROPERTIES['color-scheme']), this.environment.preferredScheme);
  }

  get<Computed>({ id }: Longhand<unknown, Computed>): Computed {
    return this.#groups[GROUP_OF[id]][SLOT_OF[id]] as Computed;
  }

  set<Computed>(longhand: Longhand<unknown, Computed>, value: NoInfer<Computed>): void {
    if (this.get(longhand) === value) return;
    const group = GROUP_OF[longhand.id];
    if ((this.#ownedGroups & (1 << group)) === 0) {
      this.#groups[group] = this.#groups[group].slice();
      this.#ownedGroups |= 1 << group;
    }
    this.#groups[group][SLOT_OF[longhand.id]] = value;
  }

  /** Sets a value that no declaration gave. */
  adjust<Computed>(longhand: Longhand<unknown, Computed>, value: NoInfer<Computed>): void {
    if (this.get(longhand) === value) return;
    this.set(longhand, value);
    if (!this.declared.includes(longhand)) this.declared = [...this.declared, longhand];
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

  /** Whether relative values would compute to the same in both styles. */
  hasSameSurroundings(other: StyleData): boolean {
    return this.environment === other.environment && isSameData(this.rootFont, other.rootFont);
  }

  /** Whether all values but those in `ignored` are the same. */
  hasSameValues(other: StyleData, ignored: ReadonlySet<Longhand>): boolean {
    const isSameGroup = (longhands: readonly Longhand[], index: number): boolean =>
      this.#groups[index] === other.#groups[index] ||
      longhands.every((each) => ignored.has(each) || isSameData(this.get(each), other.get(each)));
    return GROUPS.every(isSameGroup) && this.#hasSameVariables(other);
  }

  #hasSameVariables(other: StyleData): boolean {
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

/** The style of a node that has not been styled yet. */
export const INITIAL_STYLE = new StyleData({
  window: { width: 0, height: 0 },
  preferredScheme: 'light',
  registry: new Map(),
  limits: DEFAULT_LIMITS,
});

import { WHITE } from '../../values/color/color.js';
import { adjustFontSizeForFamily, scriptSize, type FontSize } from '../../values/font/size.js';
import { alignedSide } from '../../values/text/layout.js';
import { flowOf, USUAL_FLOW } from '../properties/flow.js';
import { isLayerList, layerImagesOf } from '../properties/layers.js';
import type { Longhand } from '../properties/property.js';
import { isBoxProperty } from '../properties/shorthands.js';
import { LONGHANDS, PROPERTIES } from '../properties/table.js';
import { ALL, isRollback, type Property, type WideKeyword } from '../sheets/declaration.js';
import type { StyleNode } from '../tree/style-node.js';
import { VariableResolver } from '../variables/resolver.js';
import { summaryOfAll } from './block-summary.js';
import {
  byCustomProperty,
  byLonghand,
  countLonghands,
  rollBack,
  type Candidate,
  type LonghandCandidate,
} from './candidates.js';
import { deferredBit } from './deferred.js';
import {
  INVALID,
  knownResolution,
  Precomputed,
  resolveDeclaration,
  type Resolved,
} from './specified.js';
import { StyleData, type Ingredients } from './style-data.js';

const FAMILY = PROPERTIES['font-family'];
const SIZE = PROPERTIES['font-size'];
const LINE_HEIGHT = PROPERTIES['line-height'];
const MATH_DEPTH = PROPERTIES['math-depth'];
const MATH_STYLE = PROPERTIES['math-style'];
const TEXT_ALIGN = PROPERTIES['text-align'];
const FIRST_OWN_ID = LONGHANDS.findIndex(({ inherited }) => !inherited);

/** Computes one style. The node is read only for `attr()`, and to tell the root. */
export class Computation {
  readonly #style: StyleData;
  readonly #parent: StyleData;
  readonly #isRoot: boolean;
  #candidates: readonly LonghandCandidate[];
  readonly #hasLogicalName: boolean;
  readonly #node: StyleNode | null;
  /** Made on first use, because most styles neither declare nor substitute a variable. */
  #resolver: VariableResolver | undefined;
  /** The units that the font longhand being computed gives their size. */
  #circularUnits: RegExp | undefined;
  #next = 0;

  constructor(ingredients: Ingredients, node: StyleNode | null) {
    const { blocks, parent } = ingredients;
    this.#parent = parent;
    this.#isRoot = node?.isRoot ?? false;
    const { candidates, hasCustomProperty, hasLogicalName } = summaryOfAll(blocks);
    this.#candidates = candidates;
    this.#hasLogicalName = hasLogicalName;
    this.#style = new StyleData(parent.environment, ingredients, countLonghands(this.#candidates));
    this.#node = node;
    node?.tree.budget.spend(this.#candidates.length);
    if (hasCustomProperty) this.#resolver = this.#newResolver(byCustomProperty(blocks));
  }

  /** Whether the style has turned out to depend on the node's attributes. */
  get hasReadAttributes(): boolean {
    return this.#resolver?.hasReadAttributes ?? false;
  }

  run(): StyleData {
    const style = this.#style;
    const setsFont =
      this.#candidates.length > 0 && this.#candidates[0].longhand.id <= LINE_HEIGHT.id;
    if (setsFont || this.#isRoot) this.#computeFont();
    this.#moveOn(undefined);
    this.#resolver?.finish();
    this.#computeBefore(FIRST_OWN_ID);
    // No inherited longhand has a logical name, so the candidates so far keep their places.
    const flow = this.#hasLogicalName ? flowOf(style) : USUAL_FLOW;
    if (flow !== USUAL_FLOW) this.#candidates = byLonghand(style.blocks, flow);
    this.#computeBefore(LONGHANDS.length);
    style.adjustment?.(style, this.#parent);
    return style;
  }

  #newResolver(declared?: ReadonlyMap<string, readonly Candidate[]>): VariableResolver {
    const node = this.#node;
    const resolver = new VariableResolver(declared, this.#style, node, node?.tree.budget);
    resolver.moveOn(this.#circularUnits);
    return resolver;
  }

  #moveOn(circularUnits: RegExp | undefined): void {
    this.#circularUnits = circularUnits;
    this.#resolver?.moveOn(circularUnits);
  }

  /** The font is measured in the parent's units, and everything else in the element's own. */
  #computeFont(): void {
    const parent = this.#parent;
    const style = this.#style;
    if (this.#computeBefore(LINE_HEIGHT.id)) {
      const size = adjustFontSizeForFamily(style.get(SIZE), style.get(FAMILY), parent.get(FAMILY));
      style.adjust(SIZE, size);
      style.font = { ...style.measureFont(), lh: parent.font.lh };
      if (this.#isRoot) style.rootFont = style.font;
    }
    this.#computeBefore(LINE_HEIGHT.id + 1);
    if (style.declared.length > 0) style.font = style.measureFont();
    if (this.#isRoot) style.rootFont = style.font;
  }

  /** Computes the declared longhands up to an id, and tells whether there were any. */
  #computeBefore(id: number): boolean {
    const candidates = this.#candidates;
    const first = this.#next;
    let end = first;
    while (end < candidates.length && candidates[end].longhand.id < id) {
      const start = end;
      const { longhand, plain } = candidates[start];
      do end++;
      while (end < candidates.length && candidates[end].longhand === longhand);
      if (longhand.id <= LINE_HEIGHT.id) this.#moveOn(this.#unitsSizedBy(longhand));
      const isPlain = plain !== undefined && deferredBit(longhand) === 0;
      const value = isPlain ? this.#compute(longhand, plain) : this.#cascade(longhand, start, end);
      this.#style.set(longhand, value);
    }
    this.#next = end;
    return end > first;
  }

  /** https://drafts.css-houdini.org/css-properties-values-api/#dependency-cycles */
  #unitsSizedBy(longhand: Longhand): RegExp | undefined {
    const isRoot = this.#isRoot;
    if (longhand === SIZE) return isRoot ? /^r?(em|ex|ch|cap|ic|lh)$/ : /^(em|ex|ch|cap|ic|lh)$/;
    if (longhand === LINE_HEIGHT) return isRoot ? /^r?lh$/ : /^lh$/;
    return undefined;
  }

  #cascade(longhand: Longhand, start: number, end: number): unknown {
    const style = this.#style;
    for (let index = start; index < end;) {
      const candidate = this.#candidates[index];
      // In Chromium each longhand reads for itself what `all: var(--a)` gives.
      const { property: written } = candidate.declaration;
      const property = written === ALL ? longhand : written;
      const resolved = this.#resolve(candidate, property);
      const { keyword, specified } = resolved;
      const { important } = candidate.declaration;
      const outranksAttributes = important || candidate.placed.level.origin === 'author';
      const mayRevealAttribute = isRollback(keyword) && keyword !== 'revert';
      if (outranksAttributes && !mayRevealAttribute) style.overridden |= deferredBit(longhand);

      if (isRollback(keyword)) {
        index = rollBack(this.#candidates, index, end, keyword);
        continue;
      }
      // A browser may know a value of a box property that is invalid here.
      if (resolved === INVALID && !isBoxProperty(longhand))
        style.unresolved = [...style.unresolved, candidate];
      if (resolved === INVALID || keyword !== null) return this.#byKeyword(longhand, keyword);
      const own =
        property === longhand ? specified : (specified as readonly unknown[])[candidate.part];
      // A shorthand leaves out the longhands that it resets.
      return own === undefined ? longhand.initial : this.#compute(longhand, own);
    }
    return this.#byKeyword(longhand, 'unset');
  }

  #compute(longhand: Longhand, specified: unknown): unknown {
    const parent = this.#parent;
    if (specified instanceof Precomputed) return specified.value;
    if (longhand === TEXT_ALIGN && specified === '-webkit-match-parent' && !this.#isRoot) {
      return alignedSide(parent.get(TEXT_ALIGN), parent.get(PROPERTIES.direction));
    }
    if (longhand === SIZE && specified === 'math') return this.#scriptSize();
    if (
      longhand === MATH_DEPTH &&
      specified === 'auto-add' &&
      parent.get(MATH_STYLE) === 'normal'
    ) {
      return this.#byKeyword(longhand, 'unset');
    }
    return longhand.type.compute(specified, this.#style, parent.get(longhand));
  }

  #resolve(candidate: Candidate, property: Property | null): Resolved {
    if (this.#resolver === undefined) {
      const known = knownResolution(candidate.declaration, property, this.#style);
      if (known !== undefined) return known;
    }
    return resolveDeclaration(candidate, (this.#resolver ??= this.#newResolver()), property);
  }

  /** `font-size: math` needs `math-depth` before its turn. */
  #scriptSize(): FontSize {
    const isDepth = ({ longhand }: LonghandCandidate): boolean => longhand === MATH_DEPTH;
    const start = Math.max(0, this.#candidates.findIndex(isDepth));
    const depth = this.#cascade(MATH_DEPTH, start, this.#candidates.findLastIndex(isDepth) + 1);
    return scriptSize(this.#parent.get(SIZE), (depth as number) - this.#parent.get(MATH_DEPTH));
  }

  #byKeyword(longhand: Longhand, keyword: WideKeyword | null): unknown {
    const style = this.#style;
    if (keyword === 'initial') return initialValue(longhand, style);
    // Chromium does not let `content` be inherited.
    if (longhand.name === 'content') return longhand.initial;
    if (keyword === 'inherit') style.inheritsDeferred |= deferredBit(longhand);
    if (keyword !== 'inherit' && !longhand.inherited) return longhand.initial;
    const value = this.#parent.get(longhand);
    if (!isLayerList(longhand)) return value;
    // Chromium keeps no more layers than there are images.
    return (value as readonly unknown[]).slice(0, this.#parent.get(layerImagesOf(longhand)).length);
  }
}

/** The initial `color` is `CanvasText`, which follows the element's scheme. */
function initialValue(longhand: Longhand, style: StyleData): unknown {
  return longhand === PROPERTIES.color && style.colorScheme === 'dark' ? WHITE : longhand.initial;
}

import { WHITE } from '../../values/color/color.js';
import { adjustFontSizeForFamily } from '../../values/font/size.js';
import type { Longhand } from '../properties/property.js';
import { PROPERTIES } from '../properties/table.js';
import type { PlacedBlock } from '../rules/levels.js';
import { ALL, isRollback, type WideKeyword } from '../sheets/declaration.js';
import type { StyleNode } from '../tree/style-node.js';
import { VariableResolver } from '../variables/resolver.js';
import {
  byCustomProperty,
  byLonghand,
  rollBack,
  sortDeclarations,
  type LonghandCandidate,
} from './candidates.js';
import { deferredBit } from './deferred.js';
import { INVALID, resolveDeclaration } from './specified.js';
import { StyleData } from './style-data.js';

const FAMILY = PROPERTIES['font-family'];
const SIZE = PROPERTIES['font-size'];
const LINE_HEIGHT = PROPERTIES['line-height'];

/** The style that some blocks give a child of `parent`. Within a level, the strongest comes first. */
export function computeStyle(
  blocks: readonly PlacedBlock[],
  parent: StyleData,
  node: StyleNode | null,
): StyleData {
  return new Computation(blocks, parent, node).run(node?.isRoot ?? false);
}

class Computation {
  readonly #style: StyleData;
  readonly #candidates: readonly LonghandCandidate[];
  readonly #resolver: VariableResolver;
  readonly #declared: Longhand[] = [];
  #next = 0;

  constructor(
    blocks: readonly PlacedBlock[],
    private readonly parent: StyleData,
    node: StyleNode | null,
  ) {
    const candidates = sortDeclarations(blocks);
    const customProperties = byCustomProperty(candidates);
    this.#style = new StyleData(parent.environment, parent);
    this.#candidates = byLonghand(candidates);
    this.#resolver = new VariableResolver(customProperties, this.#style, parent, node);
  }

  run(isRoot: boolean): StyleData {
    const style = this.#style;
    this.#computeFont(isRoot);
    this.#resolver.moveOn();
    this.#resolver.finish();
    this.#computeBefore(Infinity);
    if (this.#declared.length > 0) style.declared = this.#declared.slice();
    return style;
  }

  /** The font is measured in the parent's units, and everything else in the element's own. */
  #computeFont(isRoot: boolean): void {
    const { parent } = this;
    const style = this.#style;
    if (this.#computeBefore(LINE_HEIGHT.id)) {
      style.set(
        SIZE,
        adjustFontSizeForFamily(style.get(SIZE), style.get(FAMILY), parent.get(FAMILY)),
      );
      if (style.get(SIZE) !== parent.get(SIZE) && !this.#declared.includes(SIZE)) {
        this.#declared.push(SIZE);
      }
      style.font = { ...style.measureFont(), lh: parent.font.lh };
      if (isRoot) style.rootFont = style.font;
    }
    this.#computeBefore(LINE_HEIGHT.id + 1);
    if (this.#declared.length > 0) style.font = style.measureFont();
    if (isRoot) style.rootFont = style.font;
  }

  /** Computes the declared longhands up to an id, and tells whether there were any. */
  #computeBefore(id: number): boolean {
    const candidates = this.#candidates;
    const first = this.#next;
    while (this.#next < candidates.length && candidates[this.#next].longhand.id < id) {
      const start = this.#next;
      const { longhand } = candidates[start];
      do this.#next++;
      while (this.#next < candidates.length && candidates[this.#next].longhand === longhand);
      this.#declared.push(longhand);
      if (longhand.id <= LINE_HEIGHT.id) this.#resolver.moveOn(this.#unitsSizedBy(longhand));
      this.#cascade(longhand, start, this.#next);
    }
    return this.#next > first;
  }

  /** https://drafts.css-houdini.org/css-properties-values-api/#dependency-cycles */
  #unitsSizedBy(longhand: Longhand): RegExp | undefined {
    const isRoot = this.#resolver.node?.isRoot;
    if (longhand === SIZE) return isRoot ? /^r?(em|ex|ch|cap|ic|lh)$/ : /^(em|ex|ch|cap|ic|lh)$/;
    if (longhand === LINE_HEIGHT) return isRoot ? /^r?lh$/ : /^lh$/;
    return undefined;
  }

  #cascade(longhand: Longhand, start: number, end: number): void {
    const style = this.#style;
    for (let index = start; index < end;) {
      const candidate = this.#candidates[index];
      // In Chromium each longhand reads for itself what `all: var(--a)` gives.
      const { property: written } = candidate.declaration;
      const property = written === ALL ? longhand : written;
      const resolved = resolveDeclaration(candidate, this.#resolver, property);
      const { keyword, specified } = resolved;
      const { important } = candidate.declaration;
      const outranksAttributes = important || candidate.placed.level.origin === 'author';
      const mayRevealAttribute = isRollback(keyword) && keyword !== 'revert';
      if (outranksAttributes && !mayRevealAttribute) style.overridden |= deferredBit(longhand);

      if (isRollback(keyword)) {
        index = rollBack(this.#candidates, index, end, keyword);
        continue;
      }
      if (resolved === INVALID) style.unresolved = [...style.unresolved, candidate];
      if (resolved === INVALID || keyword !== null)
        this.#applyKeyword(longhand, keyword ?? 'unset');
      else if (property === longhand) this.#applyValue(longhand, specified);
      else this.#applyValue(longhand, (specified as readonly unknown[])[candidate.part]);
      return;
    }
  }

  /** A shorthand leaves out the longhands that it resets. */
  #applyValue(longhand: Longhand, specified: unknown): void {
    const style = this.#style;
    if (specified === undefined) style.set(longhand, longhand.initial);
    else style.set(longhand, longhand.type.compute(specified, style, this.parent.get(longhand)));
  }

  /** A new style already holds what `unset` gives. */
  #applyKeyword(longhand: Longhand, keyword: WideKeyword): void {
    const style = this.#style;
    if (keyword === 'initial') style.set(longhand, initialValue(longhand, style));
    if (keyword !== 'inherit') return;
    style.set(longhand, this.parent.get(longhand));
    style.inheritsDeferred |= deferredBit(longhand);
  }
}

/** The initial `color` is `CanvasText`, which follows the element's scheme. */
function initialValue(longhand: Longhand, style: StyleData): unknown {
  return longhand === PROPERTIES.color && style.colorScheme === 'dark' ? WHITE : longhand.initial;
}

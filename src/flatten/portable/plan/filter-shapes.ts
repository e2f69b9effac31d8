/**
 * A filter as copies of its shapes, each moved, recoloured and at most blurred. Nearly all shadows and
 * glows come to that. A renderer without filters then draws the shape right, with a harder shadow.
 */

import { clipToBox } from '../../../drawing/effects/clip.js';
import type { FilterInput, FilterPrimitive } from '../../../drawing/filters/primitives.js';
import { inflateBox, intersectBoxes, type Point } from '../../../geometry/box.js';
import type { Rgba } from '../../../values/color/color.js';
import { boundsOfAll, type Figure, type Vantage } from '../figures.js';
import { clipped } from './clips.js';
import { faded } from './fading.js';
import { colorChangeOf } from './filter-colors.js';
import type { Planner } from './planner.js';
import { areOpaque, haveOneColor, recolored, silhouette } from './recoloring.js';
import { shifted } from './shifting.js';

const OPAQUE_BLACK = { red: 0, green: 0, blue: 0, alpha: 1 };
/** How many standard deviations a blur reaches. */
const BLUR_REACH = 3;
const MOST_PRIMITIVES = 32;
/** How many segments the copies may add to the file. */
const MOST_ADDED_SEGMENTS = 6000;
const SEGMENTS_OF_A_GLYPH = 10;

/** Undefined if it takes more than that, or too many copies. */
export function filterAsShapes(
  primitives: readonly FilterPrimitive[],
  source: Figure[],
  vantage: Vantage,
  planner: Planner,
): Figure[] | undefined {
  if (primitives.length > MOST_PRIMITIVES) return undefined;
  const shapes = new FilterShapes(primitives, source, vantage, planner);
  return shapes.resultOf(primitives.length - 1);
}

class FilterShapes {
  readonly #primitives: readonly FilterPrimitive[];
  readonly #results: Map<FilterInput, Figure[] | undefined>;
  readonly #source: Figure[];
  readonly #vantage: Vantage;
  readonly #planner: Planner;
  readonly #mostSegments: number;

  constructor(
    primitives: readonly FilterPrimitive[],
    source: Figure[],
    vantage: Vantage,
    planner: Planner,
  ) {
    this.#primitives = primitives;
    this.#results = new Map([['source', source]]);
    this.#source = source;
    this.#vantage = vantage;
    this.#planner = planner;
    this.#mostSegments = this.#segmentsIn(source) + MOST_ADDED_SEGMENTS;
  }

  resultOf(input: FilterInput): Figure[] | undefined {
    if (!this.#results.has(input)) this.#results.set(input, this.#evaluate(input));
    return this.#results.get(input);
  }

  #evaluate(input: FilterInput): Figure[] | undefined {
    if (typeof input !== 'number') return recolored(this.#source, silhouette(OPAQUE_BLACK));
    const primitive = this.#primitives[input];
    const figures = this.#apply(primitive);
    if (figures === undefined || this.#segmentsIn(figures) > this.#mostSegments) return undefined;
    const sight = figures.length > 0 ? boundsOfAll(figures) : primitive.region;
    return clipped(figures, clipToBox(primitive.region), { ...this.#vantage, sight });
  }

  #apply(primitive: FilterPrimitive): Figure[] | undefined {
    const { kind, inputs } = primitive;
    if (kind === 'flood') return primitive.color.alpha === 0 ? [] : undefined;
    if (kind === 'merge') return this.#stack(inputs, primitive);
    const isOver =
      (kind === 'blend' && primitive.mode === 'normal') ||
      (kind === 'composite' && primitive.operator === 'over');
    if (isOver) return this.#stack(inputs.toReversed(), primitive);
    if (kind === 'composite') return this.#composite(primitive.operator, inputs);
    const figures = inputs.length === 1 ? this.#inputOf(primitive) : undefined;
    if (figures === undefined) return undefined;
    if (kind === 'offset') return shifted(figures, primitive.offset);
    if (kind === 'gaussian-blur') return blurred(figures, primitive.deviation, primitive);
    if (kind === 'drop-shadow') {
      const shadow = tinted(shifted(figures, primitive.offset), primitive.color);
      if (shadow === undefined || !mayStack([shadow, figures], primitive)) return undefined;
      return [...blurred(shadow, primitive.deviation, primitive), ...figures];
    }
    const change = colorChangeOf(primitive);
    if (change === undefined || (change.hardens && figures.some(isSoft))) return undefined;
    const isCopy = change.recoloring.isCopy && primitive !== this.#primitives.at(-1);
    const changed = recolored(figures, { ...change.recoloring, isCopy });
    return changed && (change.opacity < 1 ? faded(changed, change.opacity) : changed);
  }

  /** If the source is also laid over the result as it is, all else that is made of it is a copy. */
  #inputOf({ kind, inputs: [input] }: FilterPrimitive): Figure[] | undefined {
    const isShownToo = this.#primitives.some(
      ({ inputs }) => inputs.length > 1 && inputs.includes('source'),
    );
    if (input !== 'source' || kind === 'drop-shadow' || !isShownToo) return this.resultOf(input);
    return recolored(this.#source, { change: (color) => color, isCopy: true }) ?? this.#source;
  }

  #stack(inputs: readonly FilterInput[], primitive: FilterPrimitive): Figure[] | undefined {
    const layers = inputs.slice(0, MOST_PRIMITIVES).map((input) => this.resultOf(input));
    const isKnown = layers.length === inputs.length && layers.every((layer) => layer !== undefined);
    return isKnown && mayStack(layers, primitive) ? layers.flat() : undefined;
  }

  #composite(operator: string, [first, second]: readonly FilterInput[]): Figure[] | undefined {
    const flood = typeof first === 'number' ? this.#primitives[first] : undefined;
    if (operator === 'in' && flood?.kind === 'flood') {
      const shape = this.resultOf(second);
      return shape && clippedTo(tinted(shape, flood.color), flood, this.#vantage);
    }
    // A shadow that is cut out where its own opaque shape then covers it need not be cut.
    const last = this.#primitives[this.#primitives.length - 1];
    const isCovered =
      last.kind === 'blend' && last.inputs[0] === 'source' && areOpaque(this.#source);
    return operator === 'out' && isCovered && this.#isAlpha(second)
      ? this.resultOf(first)
      : undefined;
  }

  #isAlpha(input: FilterInput): boolean {
    if (typeof input !== 'number') return true;
    const primitive = this.#primitives[input];
    return colorChangeOf(primitive)?.opacity === 1 && typeof primitive.inputs[0] !== 'number';
  }

  #segmentsIn(figures: readonly Figure[]): number {
    this.#planner.spend(figures.length);
    return figures.reduce((sum, figure) => {
      if (figure.kind === 'group') return sum + 1 + this.#segmentsIn(figure.children);
      if (figure.kind === 'image') return sum + figure.image.bytes.length / SEGMENTS_OF_A_GLYPH;
      if (figure.kind === 'path') return sum + figure.segments.length;
      return figure.runs.reduce((all, { text }) => all + text.length * SEGMENTS_OF_A_GLYPH, sum);
    }, 0);
  }
}

/**
 * Shapes are stacked in sRGB. In linear light the result is the same only where one is opaque, or has
 * the colour of all that lies under it, as the second of two black shadows does.
 */
function mayStack(layers: readonly Figure[][], { colorSpace }: FilterPrimitive): boolean {
  if (colorSpace === 'srgb' || layers.length === 0) return true;
  const figures = layers.flat();
  const last = figures.findLastIndex((figure) => !areOpaque([figure]));
  return last < layers[0].length || haveOneColor(figures.slice(0, last + 1));
}

function isSoft(figure: Figure): boolean {
  if (figure.kind !== 'group') return false;
  return Boolean(figure.filter ?? figure.mask ?? figure.opacity) || figure.children.some(isSoft);
}

function tinted(figures: readonly Figure[], color: Rgba): Figure[] | undefined {
  const shapes = recolored(figures, silhouette(color));
  return shapes && (color.alpha < 1 ? faded(shapes, color.alpha) : shapes);
}

function clippedTo(
  figures: Figure[] | undefined,
  { region }: FilterPrimitive,
  vantage: Vantage,
): Figure[] | undefined {
  return figures && clipped(figures, clipToBox(region), vantage);
}

function blurred(
  children: Figure[],
  deviation: Point,
  { region: limit, colorSpace }: FilterPrimitive,
): Figure[] {
  const reach = BLUR_REACH * Math.max(deviation.x, deviation.y);
  if (children.length === 0 || reach <= 0) return children;
  const region = intersectBoxes(inflateBox(boundsOfAll(children), reach), limit);
  if (region === undefined) return [];
  const blur = {
    kind: 'gaussian-blur',
    deviation,
    inputs: ['source'],
    region,
    colorSpace,
  } as const;
  return [{ kind: 'group', children, filter: { primitives: [blur], region }, bounds: region }];
}

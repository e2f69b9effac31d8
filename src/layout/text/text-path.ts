/** https://svgwg.org/svg2-draft/text.html#TextLayoutPath */

import { parseSoleNumber } from '../../geometry/attribute-scanner.js';
import type { Point } from '../../geometry/box.js';
import { multiply, rotation, translation, type Matrix } from '../../geometry/matrix.js';
import { PathMeasure } from '../../geometry/path-measure.js';
import { parsePath, transformPath } from '../../geometry/path.js';
import { hrefOf, resolveHref } from '../../svg/href.js';
import { lengthAttribute } from '../../svg/length-attributes.js';
import { outlineOf } from '../../svg/shapes.js';
import type { TextWork } from '../../text/work.js';
import type { TextElement } from './content.js';

/** The line that a `<textPath>` lays its text on. One without a usable path has no length. */
export class TextPath {
  readonly startOffset: number;
  readonly #measure: PathMeasure;
  readonly #isReversed: boolean;

  constructor(node: TextElement, work: TextWork) {
    const own = parsePath(node.getAttribute('path') ?? '').segments;
    const target = own.length > 0 ? undefined : pathTargetOf(node);
    const outline = target ? transformPath(outlineOf(target) ?? [], target.style.matrix) : own;
    work.spend(outline.length);
    this.#measure = new PathMeasure(outline);
    this.#isReversed = node.getAttribute('side') === 'right';
    const { length } = this.#measure;
    const claimed = parseSoleNumber(target?.getAttribute('pathLength')) ?? 0;
    const basis = claimed > 0 ? claimed : length;
    this.startOffset = ((lengthAttribute(node, 'startOffset', basis) ?? 0) * length) / basis;
  }

  /** Where text goes on after the path. */
  get end(): Point {
    return this.#measure.poseAt(this.#isReversed ? 0 : this.#measure.length);
  }

  /** Axes that follow the path at a distance along it. Undefined beyond its ends. */
  frameAt(distance: number): Matrix | undefined {
    const { length } = this.#measure;
    if (!(distance >= 0 && distance <= length)) return undefined;
    const { x, y, angle } = this.#measure.poseAt(this.#isReversed ? length - distance : distance);
    return multiply(translation(x, y), rotation(this.#isReversed ? angle + 180 : angle));
  }
}

function pathTargetOf(node: TextElement): TextElement | undefined {
  return resolveHref(node, hrefOf(node) ?? '');
}

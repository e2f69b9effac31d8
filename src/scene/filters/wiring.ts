/** Joins the primitives of a `<filter>` by their `in`, `in2` and `result`. */

import type { StyleNode } from '../../cascade/tree/style-node.js';
import { EMPTY_BOX, transformBox, type Box } from '../../geometry/box.js';
import { multiply, type Matrix } from '../../geometry/matrix.js';
import { intersect, isEmpty, pixelsUnder, unite } from './area.js';
import { readBlend } from './blend.js';
import { readColorMatrix } from './color-matrix.js';
import { readComponentTransfer } from './component-transfer.js';
import { readComposite } from './composite.js';
import { readConvolveMatrix } from './convolve-matrix.js';
import { readDisplacementMap } from './displacement-map.js';
import { readDropShadow } from './drop-shadow.js';
import type { FilterElement } from './filter-element.js';
import { readFlood } from './flood.js';
import { readGaussianBlur } from './gaussian-blur.js';
import type { FilterGraph } from './graph.js';
import { readImage } from './image.js';
import { readDiffuseLighting, readSpecularLighting } from './lighting.js';
import { readMerge } from './merge.js';
import { readMorphology } from './morphology.js';
import { readOffset } from './offset.js';
import { TRANSPARENT, type Operation, type Step } from './operation.js';
import { svgChildren, type Primitive, type Setting } from './primitive.js';
import type { ColorSpace } from './raster.js';
import { SOURCE_ALPHA } from './source-alpha.js';
import { readTile } from './tile.js';
import { readTurbulence } from './turbulence.js';

type InputNames = (node: StyleNode) => (string | null)[];

const NONE: InputNames = () => [];
const ONE: InputNames = (node) => [node.getAttribute('in')];
const TWO: InputNames = (node) => [node.getAttribute('in'), node.getAttribute('in2')];
const MERGED: InputNames = (node) =>
  svgChildren(node)
    .filter((child) => child.localName === 'feMergeNode')
    .flatMap(ONE);

const PRIMITIVES = new Map<string, [InputNames, (primitive: Primitive) => Operation]>([
  ['feBlend', [TWO, readBlend]],
  ['feColorMatrix', [ONE, readColorMatrix]],
  ['feComponentTransfer', [ONE, readComponentTransfer]],
  ['feComposite', [TWO, readComposite]],
  ['feConvolveMatrix', [ONE, readConvolveMatrix]],
  ['feDiffuseLighting', [ONE, readDiffuseLighting]],
  ['feDisplacementMap', [TWO, readDisplacementMap]],
  ['feDropShadow', [ONE, readDropShadow]],
  ['feFlood', [NONE, readFlood]],
  ['feGaussianBlur', [ONE, readGaussianBlur]],
  ['feImage', [NONE, readImage]],
  ['feMerge', [MERGED, readMerge]],
  ['feMorphology', [ONE, readMorphology]],
  ['feOffset', [ONE, readOffset]],
  ['feSpecularLighting', [ONE, readSpecularLighting]],
  ['feTile', [ONE, readTile]],
  ['feTurbulence', [NONE, readTurbulence]],
]);

/** The last step so far, and the colour space in which it works. */
export interface Stage {
  readonly step: Step;
  readonly space: ColorSpace;
}

interface Output extends Stage {
  /** In user units. */
  readonly subregion: Box;
  readonly clip: Box;
}

/** Adds the primitives to a graph, with `source` as their `SourceGraphic`. */
export function wireFilter(
  filter: FilterElement,
  source: Stage,
  graph: FilterGraph,
  setting: Setting,
): Stage {
  const { user, box } = setting;
  const { children, images } = filter;
  const region = filter.region(box);
  const units = multiply(user, filter.primitiveMatrix(box));
  const regionClip = clipOf(region, user);
  // Chromium clips each result to the region, but lets primitives read the source beyond it.
  const graphic: Output = { ...source, subregion: region, clip: regionClip };
  const standard = new Map<string | null, Output>([
    ['SourceGraphic', graphic],
    ['SourceAlpha', { ...graphic, step: graph.add(SOURCE_ALPHA, [graphic.step]) }],
  ]);
  const results = new Map<string | null, Output>();
  let last = graphic;
  for (const node of children) {
    const entry = PRIMITIVES.get(node.localName);
    if (entry === undefined) continue;
    const [inputNames, read] = entry;
    const inputs = inputNames(node).map((name) => standard.get(name) ?? results.get(name) ?? last);
    const fillsRegion = inputs.length === 0 || node.localName === 'feTile';
    const initial = fillsRegion ? region : unite(inputs.map((input) => input.subregion));
    const subregion = filter.subregion(node, box, initial);
    const clip = intersect(clipOf(subregion, user), regionClip);
    const space =
      node.style.get('color-interpolation-filters') === 'linearrgb' ? 'linearrgb' : 'srgb';
    const inputClips = inputs.map((input) => input.clip);
    const operation = read({ ...setting, node, space, images, units, subregion, clip, inputClips });
    const steps = inputs.map((input) => input.step);
    last = { step: graph.add(operation, steps, clip), space, subregion, clip };
    const name = node.getAttribute('result');
    if (name) results.set(name, last);
  }
  return last === graphic ? { ...source, step: graph.add(TRANSPARENT, []) } : last;
}

function clipOf(region: Box, user: Matrix): Box {
  return isEmpty(region) ? EMPTY_BOX : pixelsUnder(transformBox(user, region));
}

/** https://drafts.fxtf.org/filter-effects-1/#FilterElement */

import type { StyleNode } from '../../cascade/tree/style-node.js';
import { boxMatrix, EMPTY_BOX, hasArea, intersectBoxes, transformBox } from '../../geometry/box.js';
import { unionBoxes, type Box, type Size } from '../../geometry/box.js';
import { IDENTITY, translation, type Matrix } from '../../geometry/matrix.js';
import { pictureOf } from '../../layout/pictures.js';
import { hrefOf } from '../../svg/href.js';
import { lengthAttribute } from '../../svg/length-attributes.js';
import { viewportOf } from '../../svg/viewport.js';
import { fittedPicture } from '../elements/image.js';
import { createGroup } from '../groups.js';
import type { DrawingGroup } from '../nodes.js';
import type { Resolver } from '../resolver.js';
import { Templates, UNIT_SIZE } from '../templates.js';
import { svgChildren } from './attributes.js';
import type { FilterChain } from './chain.js';
import { CLEAR, OPERATIONS, type PrimitiveSpace } from './operations.js';
import type { FilterInput, FilterOperation } from './primitives.js';

/** What an `<feImage>` shows in a subregion. */
type ImageServer = (subregion: Box) => DrawingGroup | undefined;

/** An input, and its subregion before the filter's region cuts it. */
interface Wire {
  readonly input: FilterInput;
  readonly subregion: Box;
}

const COST_OF_AN_ELEMENT = 8;
const CHARACTERS_PER_SHAPE = 64;
const [IN_BOX, IN_USER_SPACE] = ['objectBoundingBox', 'userSpaceOnUse'];
const ONLY_ALPHA = Array.from({ length: 20 }, (_, index) => Number(index === 18));

/** What is known of a `<filter>` before it meets an element. */
export class FilterElement {
  /** Reading its primitives takes about as long as painting this many shapes. */
  readonly readingCost: number;
  readonly #children: readonly StyleNode[];
  readonly #images = new Map<StyleNode, ImageServer>();
  readonly #area: Box;
  readonly #viewport: Size;
  readonly #isRelative: boolean;
  readonly #arePrimitivesRelative: boolean;

  /** As in SVG 1.1, what it lacks comes from the filter that its `href` names. */
  constructor(node: StyleNode, resolver: Resolver) {
    const templates = new Templates(node, ['filter'], resolver);
    this.#isRelative = templates.keyword('filterUnits', [IN_BOX, IN_USER_SPACE]) === IN_BOX;
    this.#arePrimitivesRelative =
      templates.keyword('primitiveUnits', [IN_USER_SPACE, IN_BOX]) === IN_BOX;
    this.#viewport = viewportOf(node);
    const whole = this.#isRelative ? UNIT_SIZE : this.#viewport;
    this.#area = {
      x: templates.length('x', 'x', whole) ?? -0.1 * whole.width,
      y: templates.length('y', 'y', whole) ?? -0.1 * whole.height,
      width: templates.length('width', 'x', whole) ?? 1.2 * whole.width,
      height: templates.length('height', 'y', whole) ?? 1.2 * whole.height,
    };
    const children = templates.nodes.map(svgChildren).find((each) => each.length > 0) ?? [];
    this.#children = children.filter(
      ({ localName }) => OPERATIONS.has(localName) || localName === 'feImage',
    );
    this.readingCost = readingCostOf(children.flatMap((child) => [child, ...child.children]));
    for (const child of children) {
      if (child.localName === 'feImage') this.#images.set(child, imageServerOf(child, resolver));
    }
  }

  /** Adds its primitives for an element with a bounding box, and gives its region there. */
  addTo(chain: FilterChain, box: Box): Box {
    const placed = this.#isRelative ? transformBox(boxMatrix(box), this.#area) : this.#area;
    const region = hasArea(this.#area) ? placed : EMPTY_BOX;
    const units = this.#arePrimitivesRelative ? boxMatrix(box) : IDENTITY;
    const source: Wire = { input: chain.output, subregion: region };
    const results = new Map<string | null, Wire>();
    let [last, alpha] = [
      source,
      source.input === 'source' ? ('source-alpha' as FilterInput) : undefined,
    ];
    const wireOf = (name: string | null): Wire => {
      if (name !== 'SourceAlpha')
        return name === 'SourceGraphic' ? source : (results.get(name) ?? last);
      const inputs = [source.input];
      alpha ??= chain.add({
        kind: 'color-matrix',
        values: ONLY_ALPHA,
        inputs,
        region,
        colorSpace: 'srgb',
      });
      return { input: alpha, subregion: region };
    };
    for (const node of this.#children) {
      const wires = inputNamesOf(node).map(wireOf);
      const filled = wires.map((wire) => wire.subregion).filter(hasArea);
      const fillsRegion = wires.length === 0 || node.localName === 'feTile';
      const initial = fillsRegion ? region : filled.reduce(unionBoxes, filled.at(0) ?? EMPTY_BOX);
      const subregion = this.#subregion(node, units, initial);
      const operation = this.#operationOf(node, { units, subregion });
      const isLinear = node.style.get('color-interpolation-filters') === 'linearrgb';
      const input = chain.add({
        ...(operation ?? CLEAR),
        inputs: operation ? wires.map((wire) => wire.input) : [],
        region: intersectBoxes(subregion, region) ?? EMPTY_BOX,
        colorSpace: isLinear ? 'linearrgb' : 'srgb',
      });
      last = { input, subregion };
      if (node.getAttribute('result')) results.set(node.getAttribute('result'), last);
    }
    if (last === source) chain.add({ ...CLEAR, inputs: [], region: EMPTY_BOX, colorSpace: 'srgb' });
    return region;
  }

  #operationOf(node: StyleNode, space: PrimitiveSpace): FilterOperation | undefined {
    const content = this.#images.get(node)?.(space.subregion);
    return content ? { kind: 'image', content } : OPERATIONS.get(node.localName)?.[1](node, space);
  }

  /** In user space. `initial` supplies the attributes that the primitive lacks. */
  #subregion(primitive: StyleNode, { a, d, e, f }: Matrix, initial: Box): Box {
    const whole = this.#arePrimitivesRelative ? UNIT_SIZE : this.#viewport;
    const read = (name: keyof Box, basis: number, scale: number, origin = 0): number => {
      const length = lengthAttribute(primitive, name, basis);
      return length === undefined ? initial[name] : origin + length * scale;
    };
    return {
      x: read('x', whole.width, a, e),
      y: read('y', whole.height, d, f),
      width: read('width', whole.width, a),
      height: read('height', whole.height, d),
    };
  }
}

function inputNamesOf(node: StyleNode): (string | null)[] {
  if (node.localName === 'feMerge') {
    const layers = svgChildren(node).filter(({ localName }) => localName === 'feMergeNode');
    return layers.map((layer) => layer.getAttribute('in'));
  }
  const count = OPERATIONS.get(node.localName)?.[0] ?? 0;
  return ['in', 'in2'].slice(0, count).map((name) => node.getAttribute(name));
}

/** https://drafts.fxtf.org/filter-effects-1/#feImageElement */
function imageServerOf(node: StyleNode, resolver: Resolver): ImageServer {
  const href = hrefOf(node)?.trim();
  const origin = resolver.originOf(node);
  if (!href?.startsWith('#')) {
    return (subregion) => {
      const picture = href ? pictureOf(href, node, resolver.context) : undefined;
      const fitted = picture && fittedPicture(picture, node, subregion, resolver);
      return fitted && createGroup(origin, [fitted]);
    };
  }
  const target = resolver.follow(node, href);
  const content = target && resolver.draw(target);
  return ({ x, y }) => content && createGroup(origin, [content], { matrix: translation(x, y) });
}

function readingCostOf(nodes: readonly StyleNode[]): number {
  const values = nodes.flatMap((node) => node.attributeValues);
  const characters = values.reduce((sum, value) => sum + value.length, 0);
  return nodes.length * COST_OF_AN_ELEMENT + characters / CHARACTERS_PER_SHAPE;
}

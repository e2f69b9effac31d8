import { obtain } from '../../../core/maps.js';
import { parseNumberList } from '../../../geometry/attribute-scanner.js';
import { boxContains, type Box, type Point, type Size } from '../../../geometry/box.js';
import { invert, transformPoint } from '../../../geometry/matrix.js';
import { elementsOf, type XmlElement } from '../../../xml/element.js';
import type { Artwork } from './artwork.js';
import { AT_REST, nest, poseOf, type Pose } from './pose.js';
import { SlideShape, type ShapeHost } from './slide-shape.js';
import { TreeNodeSupplier, UNITS } from './tree-nodes.js';

/** Elements that follow each other in painting order, and that always move as one. */
export interface Piece {
  /** The detached shapes that it is in, the outermost first. */
  readonly shapes: readonly SlideShape[];
  readonly elements: XmlElement[];
}

/** The shapes of one slide, and the pieces that those which may change cut it into. */
export class SlideScene implements ShapeHost {
  /** By key, in painting order. */
  readonly shapes = new Map<string, SlideShape>();
  readonly #detached = new Set<SlideShape>();
  #pieces: readonly Piece[] | undefined;

  constructor(
    readonly artwork: Artwork,
    readonly size: Size,
  ) {
    const { document } = artwork;
    for (const group of elementsOf(document.xml.root)) {
      const key = group.getAttribute('data-element');
      if (key === null) continue;
      const supplier = new TreeNodeSupplier(group, document);
      const family = { key, host: this, group, bounds: boundsOf(group), supplier };
      this.shapes.set(key, new SlideShape({ ...family, subsets: new Map() }));
    }
  }

  /** In painting order. The array is the same until a shape is detached or put back. */
  get pieces(): readonly Piece[] {
    return (this.#pieces ??= this.#cut());
  }

  setDetached(shape: SlideShape, isDetached: boolean): void {
    if (this.#detached.has(shape) === isDetached) return;
    if (isDetached) this.#detached.add(shape);
    else this.#detached.delete(shape);
    this.#pieces = undefined;
  }

  /** Of the last of some shapes, each of which is inside the one before. */
  poseOf(shapes: readonly SlideShape[]): Pose {
    return shapes
      .map((shape) => poseOf(shape.attributes, shape.getDomBounds(), this.size))
      .reduce(nest, AT_REST);
  }

  /** The topmost of the shapes that matter whose box shows at a point. */
  keyAt(point: Point, matters: (key: string) => boolean): string | undefined {
    return [...this.shapes.values()].findLast((shape) => {
      if (!matters(shape.key)) return false;
      const { matrix, alpha } = this.poseOf(this.#lineageOf(shape));
      const inverse = alpha > 0 ? invert(matrix) : undefined;
      return inverse && boxContains(shape.getDomBounds(), transformPoint(inverse, point));
    })?.key;
  }

  #lineageOf(shape: SlideShape): SlideShape[] {
    const lineage = [shape];
    for (let at = shape.elements[0].parentElement; at !== null; at = at.parentElement) {
      const outer = this.shapes.get(at.getAttribute('data-element') ?? '');
      if (outer !== undefined) lineage.unshift(outer);
    }
    return lineage;
  }

  #cut(): Piece[] {
    const owners = new Map<XmlElement, SlideShape[]>();
    const divided = new Set<XmlElement>();
    for (const shape of [...this.#detached].sort((a, b) => rankOf(a) - rankOf(b))) {
      for (const element of shape.elements) {
        obtain(owners, element, () => []).push(shape);
        for (let at = element.parentElement; at !== null; at = at.parentElement) divided.add(at);
      }
    }
    const pieces: Piece[] = [{ shapes: [], elements: [] }];
    const visit = (element: XmlElement, outer: readonly SlideShape[]): void => {
      const shapes = [...outer, ...(owners.get(element) ?? [])];
      if (divided.has(element)) return element.children.forEach((child) => visit(child, shapes));
      const last = pieces[pieces.length - 1];
      if (last.shapes.at(-1) === shapes.at(-1)) last.elements.push(element);
      else pieces.push({ shapes, elements: [element] });
    };
    visit(this.artwork.document.xml.root, []);
    return pieces;
  }
}

function rankOf(shape: SlideShape): number {
  const node = shape.getSubsetNode();
  return node === undefined ? -1 : UNITS.indexOf(node.unit);
}

function boundsOf(group: XmlElement): Box | undefined {
  const numbers = parseNumberList(group.getAttribute('data-bounds') ?? '');
  if (numbers?.length !== 4) return undefined;
  const [x, y, width, height] = numbers;
  return { x, y, width, height };
}

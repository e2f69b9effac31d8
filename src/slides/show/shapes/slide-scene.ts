import { obtain } from '../../../core/maps.js';
import { parseNumberList } from '../../../geometry/attribute-scanner.js';
import { boxContains, type Box, type Point, type Size } from '../../../geometry/box.js';
import { invert, transformPoint, type Matrix } from '../../../geometry/matrix.js';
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

/** A box as the deck has it, and the way to where effects have put it. */
export interface PosedBox {
  readonly box: Box;
  readonly matrix: Matrix;
}

/** The shapes of one slide, and the pieces that those which may change cut it into. */
export class SlideScene implements ShapeHost {
  /** By key, in painting order. */
  readonly shapes = new Map<string, SlideShape>();
  /** By their keys, the `<a>` elements of the links in text. A link has one for each run and line. */
  readonly #links = new Map<string, XmlElement[]>();
  readonly #linkBoxes = new Map<XmlElement, Box | undefined>();
  /** The keys of shapes and links, in painting order. */
  readonly #keys = new Set<string>();
  #piecesByElement: { of: readonly Piece[]; map: Map<XmlElement, Piece> } | undefined;
  readonly #detached = new Set<SlideShape>();
  #pieces: readonly Piece[] | undefined;

  constructor(
    readonly artwork: Artwork,
    readonly size: Size,
  ) {
    const { document } = artwork;
    for (const group of elementsOf(document.xml.root)) {
      const link = group.getAttribute('data-link');
      if (link !== null) obtain(this.#links, link, () => []).push(group);
      const key = group.getAttribute('data-element') ?? link;
      if (key !== null) this.#keys.add(key);
      if (key === null || key === link) continue;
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

  /** The topmost of the shapes and links that matter whose box shows at a point. */
  keyAt(point: Point, matters: (key: string) => boolean): string | undefined {
    const isHit = ({ box, matrix }: PosedBox): boolean => {
      const inverse = invert(matrix);
      return inverse !== undefined && boxContains(box, transformPoint(inverse, point));
    };
    return [...this.#keys].findLast((key) => matters(key) && this.boxesOf(key).some(isHit));
  }

  /** What shows of a shape or of a link in text. */
  boxesOf(key: string): PosedBox[] {
    const shape = this.shapes.get(key);
    const posed = (shapes: readonly SlideShape[], measure: () => Box | undefined): PosedBox[] => {
      const { matrix, alpha } = this.poseOf(shapes);
      const box = alpha > 0 ? measure() : undefined;
      return box === undefined ? [] : [{ box, matrix }];
    };
    if (shape !== undefined) return posed(this.#lineageOf(shape), () => shape.getDomBounds());
    return (this.#links.get(key) ?? []).flatMap((words) =>
      posed(this.#shapesAround(words), () =>
        obtain(this.#linkBoxes, words, () => this.artwork.measure([words])),
      ),
    );
  }

  /** Words that enter one by one are where their first is. */
  #shapesAround(words: XmlElement): readonly SlideShape[] {
    const { pieces } = this;
    if (this.#piecesByElement?.of !== pieces) {
      const entries = pieces.flatMap((piece) =>
        piece.elements.map((each) => [each, piece] as const),
      );
      this.#piecesByElement = { of: pieces, map: new Map(entries) };
    }
    let at: XmlElement | null = words;
    while (at.firstElementChild !== null) at = at.firstElementChild;
    for (; at !== null; at = at.parentElement) {
      const piece = this.#piecesByElement.map.get(at);
      if (piece !== undefined) return piece.shapes;
    }
    return [];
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

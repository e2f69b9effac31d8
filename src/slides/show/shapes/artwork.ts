import type { Painter } from '../../../canvas/painter.js';
import { createGroup, effectsOf } from '../../../drawing/groups.js';
import { ADDED, SOURCE, type DrawingNode } from '../../../drawing/nodes.js';
import { transformBox, unionBoxes, type Box } from '../../../geometry/box.js';
import type { BridgeContext } from '../../../scene/bridge-context.js';
import type { SvgDocument } from '../../../svg/document.js';
import { toHex } from '../../../values/color/color.js';
import { elementsOf, type XmlElement } from '../../../xml/element.js';
import type { Look } from './attributes.js';

const GEOMETRY = ['path', 'rect', 'circle', 'ellipse', 'line', 'polygon', 'polyline'];

type PaintRole = 'fill' | 'stroke' | 'text';

/** A slide's SVG, of which any parts can be measured and painted alone. Boxes are in its pixels. */
export class Artwork {
  readonly document: SvgDocument;

  constructor(private readonly bridge: BridgeContext) {
    this.document = bridge.document;
  }

  /** The box of the geometry, and of the cells of the characters. */
  measure(parts: readonly XmlElement[]): Box | undefined {
    return this.#isolate(parts, {}, shownBox);
  }

  /** The first plain colour that the parts are painted with. */
  colorOf(parts: readonly XmlElement[], role: PaintRole): string | undefined {
    for (const element of parts.flatMap(elementsOf)) {
      if (!(role === 'text' ? holdsCharacters(element) : isGeometry(element))) continue;
      const paint = this.document.styleOf(element).get(role === 'stroke' ? 'stroke' : 'fill');
      if (paint.kind === 'color') return toHex(paint.color);
    }
    return undefined;
  }

  inkBounds(parts: readonly XmlElement[], look: Look): Box | undefined {
    return this.#isolate(parts, look, (node) => node.bounds);
  }

  paint(painter: Painter, parts: readonly XmlElement[], look: Look): void {
    this.#isolate(parts, look, (node) => this.bridge.paintNode(painter, node));
  }

  /** Lends a node that shows only some parts, restyled. The document is as before afterwards. */
  #isolate<Result>(
    parts: readonly XmlElement[],
    look: Look,
    use: (node: DrawingNode) => Result,
  ): Result {
    const { document } = this;
    const styles = this.#stylesFor(parts, look);
    const before = [...styles.keys()].map((each) => [each, each.getAttribute('style')] as const);
    for (const [element, own] of before) {
      document.setAttribute(element, 'style', `${own ?? ''};${styles.get(element)}`);
    }
    try {
      const wholes = new Set(parts.map((part) => textAround(part) ?? part));
      return use(
        createGroup(
          this.bridge.root,
          [...wholes].flatMap((whole) => this.#placed(whole) ?? []),
        ),
      );
    } finally {
      for (const [element, own] of before) document.setAttribute(element, 'style', own ?? '');
    }
  }

  /** A piece of a text keeps its place only if the rest is laid out too, so the rest is hidden. */
  #stylesFor(parts: readonly XmlElement[], look: Look): Map<XmlElement, string> {
    const styles = new Map<XmlElement, string>();
    const isRestyled = Object.keys(look).length > 0;
    for (const part of parts) {
      for (const element of isRestyled ? elementsOf(part) : []) {
        const declarations = isGeometry(element)
          ? this.#geometryStyle(element, look)
          : holdsCharacters(element) && textStyle(look);
        if (declarations) styles.set(element, declarations);
      }
      const text = textAround(part);
      if (text === undefined) continue;
      styles.set(text, 'visibility:hidden');
      styles.set(part, `visibility:visible;${styles.get(part) ?? ''}`);
    }
    return styles;
  }

  #geometryStyle(element: XmlElement, look: Look): string {
    const style = this.document.styleOf(element);
    const paints = (['fill', 'stroke'] as const).map((name) => {
      const isPainted = style.get(name).kind !== 'none' || look[name] === 'solid';
      const color = isPainted ? (look.dimColor ?? look[`${name}Color`]) : undefined;
      return [name, look[name] === 'none' ? 'none' : color] as const;
    });
    return declare(paints);
  }

  /** An element's node inside copies of its ancestors, which lend it their transforms and effects. */
  #placed(element: XmlElement): DrawingNode | undefined {
    let node: DrawingNode | undefined = this.bridge.getGraphicsNode(element);
    for (let above = element.parentElement; node && above; above = above.parentElement) {
      const group = this.bridge.getGraphicsNode(above);
      if (group) node = createGroup(group, [node], effectsOf(group));
    }
    return node;
  }
}

function textStyle(look: Look): string {
  const { underline, fontFamily } = look;
  return declare([
    ['fill', look.dimColor ?? look.textColor],
    ['font-family', fontFamily && JSON.stringify(fontFamily)],
    ['font-style', look.fontStyle],
    ['font-weight', look.fontWeight],
    ['text-decoration', underline === undefined || underline === 'none' ? underline : 'underline'],
  ]);
}

function declare(declarations: readonly (readonly [string, string | undefined])[]): string {
  return declarations
    .flatMap(([name, value]) => (value ? `${name}:${value.replaceAll(';', '')}` : []))
    .join(';');
}

/** A shadow keeps its colour, whatever becomes of the shape's. */
function isGeometry(element: XmlElement): boolean {
  for (let at: XmlElement | null = element; at !== null; at = at.parentElement) {
    if (at.hasAttribute('data-shadow')) return false;
  }
  return GEOMETRY.includes(element.localName);
}

function holdsCharacters(element: XmlElement): boolean {
  const isInText = element.localName === 'text' || textAround(element) !== undefined;
  return isInText && element.childNodes.some((node) => node.kind === 'text');
}

function textAround(element: XmlElement): XmlElement | undefined {
  let above = element.parentElement;
  while (above !== null && above.localName !== 'text') above = above.parentElement;
  return above ?? undefined;
}

/** Unlike a bounding box, it leaves out what is hidden. */
function shownBox(node: DrawingNode): Box | undefined {
  if (node[ADDED]) return undefined;
  if (node.kind !== 'group') {
    return node[SOURCE]?.style.get('visibility') === 'visible' ? node.boundingBox : undefined;
  }
  const boxes = node.children.flatMap((child) => shownBox(child) ?? []);
  return boxes.length === 0 ? undefined : transformBox(node.matrix, boxes.reduce(unionBoxes));
}

import type { PaintBudget } from '../../canvas/paint-budget.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import { ADDED, SOURCE, type DrawingNode } from '../../drawing/nodes.js';
import type { Point } from '../../geometry/box.js';
import { pointerTargets } from '../../scene/bridge/pointer-events.js';
import { visitPlaced, type PagePlacement } from '../../scene/paint/placements.js';
import { addLinkBox, boxesOnPage, type LinkArea } from './areas.js';

/** Finds where the links of a drawing lie on its page, and where the elements that they may lead to do. */
export class PageSurvey {
  /** The inside of a bare outline takes no clicks in a browser, so here it lies under all the rest. */
  readonly #hollow: LinkArea[] = [];
  readonly #solid: LinkArea[] = [];
  readonly #links = new Map<StyleNode, StyleNode | null>();
  readonly #corners = new Map<StyleNode, Point>();
  /** The first node to show of each element, for those that show only through a `<use>`. */
  readonly #firstShown = new Map<unknown, StyleNode>();

  constructor(root: DrawingNode, placement: PagePlacement, budget: PaintBudget) {
    visitPlaced([root], placement, budget, (node, inner) => this.#visit(node, inner));
  }

  /** From the bottom up. */
  get areas(): LinkArea[] {
    return [...this.#hollow, ...this.#solid];
  }

  /** The top left of an element. Undefined if nothing of it is on the page. */
  cornerOf(node: StyleNode): Point | undefined {
    return this.#corners.get(node) ?? this.#corners.get(this.#firstShown.get(node.element) ?? node);
  }

  #visit(node: DrawingNode, placement: PagePlacement): boolean {
    const source = node[SOURCE];
    if (node[ADDED] || (node.kind === 'text' && node.isCopy)) return false;
    if (node.kind === 'group' && !node.children.some(isInImage)) return true;
    if (source === undefined) return false;
    const link = this.#linkAround(source);
    const taken = link && partTaken(node, source);
    for (const box of boxesOnPage(node, placement)) {
      this.#noteCorner(source, box);
      if (link && taken) addLinkBox(taken === 'inside' ? this.#solid : this.#hollow, link, box);
    }
    return false;
  }

  #linkAround(source: StyleNode): StyleNode | null {
    const passed: StyleNode[] = [];
    let node: StyleNode | null = source;
    while (node && !this.#links.has(node) && !node.tree.dialect.isLink(node)) {
      passed.push(node);
      node = node.styleParent;
    }
    const known = node && this.#links.get(node);
    const link = known === undefined ? node : known;
    for (const each of passed) this.#links.set(each, link);
    return link;
  }

  #noteCorner(source: StyleNode, { x, y }: Point): void {
    for (let node: StyleNode | null = source; node !== null; node = node.styleParent) {
      const known = this.#corners.get(node);
      if (known && known.x <= x && known.y <= y) return;
      this.#corners.set(node, { x: Math.min(x, known?.x ?? x), y: Math.min(y, known?.y ?? y) });
      if (!this.#firstShown.has(node.element)) this.#firstShown.set(node.element, node);
    }
  }
}

/** An SVG file that is shown as an image is one picture, and its own links do nothing. */
function isInImage(node: DrawingNode): boolean {
  const source = node[SOURCE];
  return source !== undefined && source.element !== node.element;
}

function partTaken(leaf: DrawingNode, { style }: StyleNode): 'inside' | 'outline' | undefined {
  const isPainted = leaf.kind === 'path' || leaf.kind === 'text';
  const { fill, stroke, box } = pointerTargets(style.get('pointer-events'), {
    isVisible: style.get('visibility') === 'visible',
    fill: isPainted ? leaf.fill : true,
    stroke: isPainted ? leaf.stroke : true,
  });
  if (fill || box) return 'inside';
  if (!stroke) return undefined;
  return leaf.kind === 'path' ? 'outline' : 'inside';
}

import type { Budget } from '../../../core/budget.js';
import type { Reporter } from '../../../core/diagnostics.js';
import { append } from '../../../core/lists.js';
import { watchMemory } from '../../../core/memory.js';
import { SOURCE, type DrawingGroup, type DrawingNode } from '../../../drawing/nodes.js';
import { inflateBox, intersectBoxes, transformBox, type Box } from '../../../geometry/box.js';
import { IDENTITY, invert, multiply } from '../../../geometry/matrix.js';
import {
  groupFigure,
  LEAST_VISIBLE,
  type Figure,
  type FigureLabels,
  type Vantage,
} from '../figures.js';
import { clipped, narrowToClip } from './clips.js';
import { faded } from './fading.js';
import { planFilter } from './filters.js';
import { planLeaf } from './leaves.js';
import { safeLink } from './links.js';
import { masked } from './masks.js';

/** Decides what is written of a drawing, and in which form. */
export class Planner {
  /** How often each bitmap shows. */
  readonly showings = new Map<Uint8Array, number>();
  /** How many characters of text show. */
  characters = 0;
  readonly #report: Reporter;
  readonly #work: Budget;

  constructor(report: Reporter, work: Budget) {
    this.#report = report;
    this.#work = work;
  }

  plan(node: DrawingNode, outer: Vantage): Figure[] {
    watchMemory();
    this.spend(1);
    if (node.bounds === undefined) return [];
    const isMoved = node.kind === 'group' && node.matrix !== IDENTITY;
    const matrix = isMoved ? multiply(outer.matrix, node.matrix) : outer.matrix;
    const bounds = transformBox(matrix, node.bounds);
    if (!touches(bounds, outer.sight) || (isMoved && !invert(matrix))) return [];
    const labels = this.#labelsOf(node);
    const isTarget = outer.isTarget || (labels?.link ?? labels?.title) !== undefined;
    const { sight, scale, isClipped } = outer;
    const vantage = isMoved || isTarget ? { matrix, sight, scale, isClipped, isTarget } : outer;
    const figures =
      node.kind === 'group' ? this.#group(node, vantage) : planLeaf(node, bounds, vantage, this);
    return labels === undefined ? figures : labelled(figures, labels);
  }

  planAll(nodes: readonly DrawingNode[], vantage: Vantage): Figure[] {
    const figures: Figure[] = [];
    for (const node of nodes) append(figures, this.plan(node, vantage));
    return figures;
  }

  /** For figures that are visited or copied. */
  spend(count: number): void {
    this.#work.spend(count);
  }

  /** Says what other renderers will lack, at the element that a node comes from. */
  report(node: DrawingNode, message: string, code = 'not-portable'): void {
    const source = node[SOURCE];
    this.#report({ code, message, ...source?.tree.locate(source) });
  }

  #group(group: DrawingGroup, outer: Vantage): Figure[] {
    const { opacity, clip, mask, filter, blendMode, isIsolated } = group;
    if (opacity < LEAST_VISIBLE && !outer.isTarget) return [];
    let vantage = clip ? narrowToClip(clip, outer) : outer;
    if (vantage && mask?.bounds) {
      const reach = inflateBox(transformBox(outer.matrix, mask.bounds), 1 / outer.scale);
      const sight = intersectBoxes(vantage.sight, reach);
      vantage = sight && { ...vantage, sight, isClipped: true };
    }
    if (vantage === undefined) return [];
    let figures = filter
      ? planFilter(group, filter, vantage, this)
      : this.planAll(group.children, vantage);
    if (clip) figures = clipped(figures, clip, outer);
    if (mask) figures = masked(figures, group, mask, vantage, this);
    if (opacity < 1) figures = faded(figures, opacity);
    if (blendMode === 'normal' && !isIsolated) return figures;
    if (blendMode !== 'normal' && figures.length > 0) {
      const message =
        'mix-blend-mode has no form in SVG 1.1, so it stays as CSS that many renderers ignore';
      this.report(group, message);
    }
    const blended = groupFigure(figures, { blendMode, isIsolated });
    return blended ? [blended] : [];
  }

  /** Those of the root go on the root of the result. */
  #labelsOf(node: DrawingNode): FigureLabels | undefined {
    const { id, title, description } = node;
    const given = node.kind === 'group' ? node.link : undefined;
    if (!(id ?? title ?? description ?? given) || node[SOURCE]?.isRoot) return undefined;
    const link = given && safeLink(given, node, this);
    return { id, title, description, link };
  }
}

function labelled(figures: Figure[], labels: FigureLabels): Figure[] {
  const first = figures[0];
  const isFree = figures.length === 1 && first.labels === undefined && first.kind !== 'text';
  const figure = isFree ? { ...first, labels } : groupFigure(figures, { labels });
  return figure ? [figure] : [];
}

/** False for a box with a number that is not finite. */
function touches(box: Box, sight: Box): boolean {
  return (
    box.x < sight.x + sight.width &&
    box.y < sight.y + sight.height &&
    box.x + box.width > sight.x &&
    box.y + box.height > sight.y &&
    box.width + box.height < Infinity
  );
}

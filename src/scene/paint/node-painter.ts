import type { Brush } from '../../canvas/brush.js';
import { paintText } from '../../canvas/glyphs.js';
import type { LayerOptions, PaintCall, Painter } from '../../canvas/painter.js';
import { hasEffects, measureContent, soleLeafOf } from '../../drawing/groups.js';
import {
  ADDED,
  SHAPED,
  type DrawingFill,
  type DrawingGroup,
  type DrawingImage,
  type DrawingNode,
  type DrawingPath,
  type DrawingStroke,
  type DrawingText,
} from '../../drawing/nodes.js';
import { IDENTITY, invert } from '../../geometry/matrix.js';
import type { Bitmaps } from '../bitmaps.js';
import { paintFiltered } from '../filters/filter.js';
import { clipWithOutline, eraseOutsideClip, isOneOutline } from './clips.js';
import { eraseByMask } from './masks.js';
import { fillPath, strokePath } from './paths.js';
import { Tiles } from './tiles.js';
import { writeUnseenText } from './unseen-text.js';

interface Layer extends LayerOptions {
  readonly draw: PaintCall;
  readonly finish: PaintCall | undefined;
}

/**
 * Paints the nodes of a drawing, and decides nothing about what they mean. Nodes that a reference
 * repeats, as in a marker or a mask, count against the painter's budget.
 */
export class NodePainter {
  readonly #bitmaps: Bitmaps;
  readonly #tiles = new Tiles((painter, content) => this.paint(painter, content, true));

  constructor(bitmaps: Bitmaps) {
    this.#bitmaps = bitmaps;
  }

  /** Leaves the painter's matrix and clip as they were. */
  paint(painter: Painter, node: DrawingNode, isRepeated = false): void {
    if (node.kind !== 'group') return this.#paintLeaf(painter, node, isRepeated, 1);
    const { matrix } = node;
    const outer = painter.matrix;
    if (matrix !== IDENTITY) {
      if (invert(matrix) === undefined) return;
      painter.transform(matrix);
    }
    isRepeated ||= node[ADDED] === true;
    if (isRepeated) painter.budget.spend(1);
    if (hasEffects(node)) this.#paintWithEffects(painter, node, isRepeated);
    else this.#paintChildren(painter, node, isRepeated);
    if (matrix !== IDENTITY) painter.setMatrix(outer);
  }

  #paintChildren(painter: Painter, { children }: DrawingGroup, isRepeated: boolean): void {
    // An iterator would take more of the stack at each level of a deep tree.
    for (let index = 0; index < children.length; index++)
      this.paint(painter, children[index], isRepeated);
  }

  /** Deep trees nest this call, so it keeps few variables on the stack. */
  #paintWithEffects(painter: Painter, group: DrawingGroup, isRepeated: boolean): void {
    const { bounds, clip } = group;
    if (group.opacity === 0 || bounds === undefined || !painter.deviceBox(bounds)) return;
    const outline = clip && isOneOutline(clip) ? clip : undefined;
    if (outline !== undefined) {
      painter.save();
      clipWithOutline(painter, outline);
    }
    const layer = this.#layerFor(group, isRepeated);
    const leaf = layer || group.opacity === 1 ? undefined : soleLeafOf(group);
    if (layer && isRepeated) painter.spendOnLayer(bounds);
    if (layer) painter.layer(bounds, layer, layer.draw, layer.finish);
    else if (leaf) this.#paintLeaf(painter, leaf, isRepeated, group.opacity);
    else this.#paintChildren(painter, group, isRepeated);
    if (layer?.finish ?? group.filter) writeUnseenText(painter, group);
    if (outline !== undefined) painter.restore();
  }

  /** Undefined if none is needed: https://drafts.fxtf.org/compositing-1/#compositingandblendingorder */
  #layerFor(group: DrawingGroup, isRepeated: boolean): Layer | undefined {
    const { filter, mask, opacity, blendMode: blend, isIsolated: isolate } = group;
    const clip = group.clip && !isOneOutline(group.clip) ? group.clip : undefined;
    const isFlat = !(clip ?? mask ?? filter) && blend === 'normal' && !isolate;
    if (isFlat && (opacity === 1 || soleLeafOf(group))) return undefined;
    const paintSource: PaintCall = (target) => this.#paintChildren(target, group, isRepeated);
    const paintNode = (target: Painter, node: DrawingNode): void => this.paint(target, node, true);
    const draw: PaintCall = filter
      ? (target) =>
          paintFiltered(target, filter, {
            paintSource,
            paintNode,
            sourceBounds: measureContent(group.children).bounds,
          })
      : paintSource;
    const erase: PaintCall = (layer) => {
      if (clip) eraseOutsideClip(layer, clip);
      if (mask && isRepeated) layer.spendOnLayer();
      if (mask) eraseByMask(layer, mask, paintNode);
    };
    return { opacity, blend, isolate, draw, finish: (clip ?? mask) && erase };
  }

  #paintLeaf(
    painter: Painter,
    leaf: DrawingPath | DrawingText | DrawingImage,
    isRepeated: boolean,
    opacity: number,
  ): void {
    const { bounds } = leaf;
    if (isRepeated) painter.budget.spend(1);
    if (bounds === undefined || painter.deviceBox(bounds) === undefined) return;
    if (isRepeated) painter.spendOn(bounds, leaf.kind === 'path' ? leaf.segments.length : 0);
    if (leaf.kind === 'image') {
      const bitmap = this.#bitmaps.find(leaf.bytes);
      if (bitmap) painter.drawBitmap(bitmap, leaf.box, { opacity, smooth: leaf.isSmooth });
      return;
    }
    const { fill, stroke } = leaf;
    const fillBrush = this.#brushOf(painter, fill, opacity);
    if (fill && fillBrush) {
      if (leaf.kind === 'path') fillPath(painter, leaf, fillBrush, fill.rule);
      else paintRuns(painter, leaf, fillBrush);
    }
    const strokeBrush = this.#brushOf(painter, stroke, opacity);
    if (stroke && strokeBrush) {
      if (leaf.kind === 'path') strokePath(painter, leaf, strokeBrush, stroke);
      else paintRuns(painter, leaf, strokeBrush, stroke);
    }
  }

  #brushOf(
    painter: Painter,
    part: DrawingFill | DrawingStroke | undefined,
    fade: number,
  ): Brush | undefined {
    if (part === undefined || part.opacity === 0) return undefined;
    const { paint } = part;
    const opacity = part.opacity * fade;
    const brush = paint.kind === 'pattern' ? this.#tiles.brushOf(painter, paint) : paint;
    return opacity === 1 ? brush : { ...brush, opacity };
  }
}

function paintRuns(painter: Painter, text: DrawingText, brush: Brush, pen?: DrawingStroke): void {
  for (const { matrix, [SHAPED]: shaped } of text.runs) {
    paintText(painter, shaped, { brush, pen, matrix, isShadow: text.isCopy });
  }
}

/** From frames to marks. Positioned boxes find their place here, when their containing blocks have theirs. */

import type { Point } from '../../../geometry/box.js';
import { placeAbsolutely, relativeShiftOf } from '../containers/absolute.js';
import { decorateBox, textInkOf, type DecoratedBox } from '../decor/box.js';

import type { Frame, PlacedFrame, StaticPlace } from '../frames.js';
import type { LabelContext } from '../label.js';
import type { Layouter } from '../layouter.js';
import type { Mark } from '../marks.js';
import { inlineChainOf, ownValue } from '../tree/boxes.js';
import { NO_SIDES } from '../tree/dimensions.js';
import { anchorOfChild } from './anchors.js';
import {
  borderBoxOf,
  overflowClipOf,
  contentCornerOf,
  transformOfFrame,
  moveBox,
  paddingBoxOf,
} from './areas.js';
import { paintLines } from './lines.js';
import { replacedMarks } from './replaced.js';
import { ruleMark } from './rules.js';
import {
  append,
  clipped,
  emptyPhases,
  paintContext,
  paintStacked,
  paintWhole,
  stackingLevelOf,
  withDecorator,
  type PaintScope,
} from './stacking.js';
import { decorationOf, QUARTER_TURN } from './upright.js';

export class BoxPainter {
  readonly context: LabelContext;
  readonly layouter: Layouter;

  constructor(layouter: Layouter, context: LabelContext) {
    this.context = context;
    this.layouter = layouter;
  }

  paintRoot(placed: PlacedFrame): Mark[] {
    const container = { box: borderBoxOf(placed), clips: [] };
    const scope: PaintScope = {
      work: this.context.fonts.work,
      phases: emptyPhases(),
      stack: [],
      flow: { clips: [], basis: {} },
      absolute: container,
      fixed: container,
      decorators: [],
      textInk: undefined,
      anchor: 'middle',
    };
    return paintContext(scope, (inner) => this.#paintSelf(placed, inner, true));
  }

  /** An atom is painted as a whole with the text, as an inline block is. */
  paint(placed: PlacedFrame, scope: PaintScope, isAtom = false): void {
    const { box } = placed.frame;
    const shift = box.isAnonymous
      ? { x: 0, y: 0 }
      : relativeShiftOf(box.node, scope.flow.basis, box.isTurned);
    const moved = { ...placed, x: placed.x + shift.x, y: placed.y + shift.y };
    const matrix = transformOfFrame(moved, scope);
    const level = box.isAnonymous ? undefined : stackingLevelOf(box.node, scope, matrix);
    const paintSelf = (inner: PaintScope): Mark[] =>
      this.#paintSelf(moved, inner, matrix !== undefined);
    const paintInFlow = (inner: PaintScope): void => {
      const at = inner.phases[0].length;
      const background = paintSelf(inner);
      if (background.length > 0)
        append(inner.phases[0], [...background, ...inner.phases[0].splice(at)]);
    };
    if (level !== undefined) paintStacked(level, scope, paintSelf);
    else if (box.placement === 'float') append(scope.phases[1], paintWhole(scope, paintInFlow));
    else if (isAtom) append(scope.phases[2], paintWhole(scope, paintInFlow));
    else paintInFlow(scope);
  }

  paintAbsolute(place: StaticPlace, scope: PaintScope): void {
    const { box } = ownValue(place.box, 'position') === 'fixed' ? scope.fixed : scope.absolute;
    const placed = placeAbsolutely(place, box, this.layouter);
    this.paint(placed, {
      ...scope,
      decorators: [],
      anchor: anchorOfChild(borderBoxOf(placed), box, 'left'),
    });
  }

  /** Paints its content into the scope, and gives its own background. */
  #paintSelf(placed: PlacedFrame, scope: PaintScope, holdsFixed: boolean): Mark[] {
    const { box, content, edges } = placed.frame;
    if (box.isAnonymous) {
      this.#paintContent(placed, scope);
      return [];
    }
    const [above, below] = content.captions ?? [0, 0];
    const whole = borderBoxOf(placed);
    const area = { ...whole, y: whole.y + above, height: whole.height - above - below };
    const { node } = box;
    const decorated: DecoratedBox = {
      node,
      style: node.style,
      box: area,
      border: edges.border,
      padding: edges.padding,
    };
    const clip = overflowClipOf(box, decorated);
    const clips = clip ? [...scope.flow.clips, clip] : scope.flow.clips;
    const container = { box: paddingBoxOf(decorated), clips, block: decorated };
    const phases = clip ? emptyPhases() : scope.phases;
    const { insets } = edges;
    this.#paintContent(placed, {
      ...scope,
      phases,
      flow: {
        clips,
        block: decorated,
        basis: {
          width: whole.width - insets.width,
          height: box.dimensions.height.size === 'auto' ? undefined : whole.height - insets.height,
        },
      },
      absolute: holdsFixed || node.style.get('position') !== 'static' ? container : scope.absolute,
      fixed: holdsFixed ? container : scope.fixed,
      decorators: withDecorator(scope.decorators, node),
      textInk: textInkOf(decorated) ?? scope.textInk,
    });
    if (clip) phases.forEach((marks, phase) => append(scope.phases[phase], clipped(marks, clip)));
    if (box.kind === 'replaced') append(scope.phases[2], replacedMarks(box, decorated));
    // Collapsed borders are the table's to paint.
    const isShared = box.kind === 'cell' && node.style.get('border-collapse') === 'collapse';
    const areas = content.backdrops?.map((cell) => moveBox(cell, contentCornerOf(placed))) ?? [
      area,
    ];
    return areas.flatMap((each) =>
      decorationOf(
        { ...decorated, box: each, border: isShared ? NO_SIDES : edges.border },
        box.isTurned,
        (upright) => decorateBox(upright, this.context),
      ),
    );
  }

  #paintContent(placed: PlacedFrame, scope: PaintScope): void {
    const { frame } = placed;
    const { box, content, edges } = frame;
    const corner = contentCornerOf(placed);
    if (box.kind === 'turned') return this.#paintTurned(frame, corner, scope);
    const area = { x: 0, y: 0, width: frame.width - edges.insets.width, height: content.height };
    const isAlone = content.children.length === 1;
    for (const child of content.children) {
      if ('frame' in child) {
        const anchor = anchorOfChild(borderBoxOf(child), area, isAlone ? scope.anchor : 'left');
        const isItem = box.kind === 'flex' || box.kind === 'grid';
        this.#paintChild(
          { ...child, x: corner.x + child.x, y: corner.y + child.y },
          { ...scope, anchor },
          isItem,
        );
      } else {
        this.paintAbsolute({ ...child, area: moveBox(child.area, corner) }, scope);
      }
    }
    if (content.lines) paintLines(frame, corner, scope, this);
    if (box.node.style.get('visibility') !== 'visible') return;
    for (const rule of content.rules ?? [])
      scope.phases[0].push(ruleMark(rule, moveBox(rule.box, corner)));
  }

  /** A block inside inline elements takes on their decorations and their opacity. */
  #paintChild(placed: PlacedFrame, scope: PaintScope, isAtom: boolean): void {
    const { interrupts, placement } = placed.frame.box;
    const around = inlineChainOf(interrupts).map(({ node }) => node);
    const inner = {
      ...scope,
      decorators: placement === 'flow' ? around.reduce(withDecorator, scope.decorators) : [],
    };
    const opacity = around.reduce((product, { style }) => product * style.get('opacity'), 1);
    if (opacity === 1) return this.paint(placed, inner, isAtom);
    paintStacked({ z: 0, isContext: true, opacity, clips: scope.flow.clips }, inner, (faded) => {
      this.paint(placed, faded, isAtom);
      return [];
    });
  }

  #paintTurned({ content, width, edges }: Frame, corner: Point, scope: PaintScope): void {
    const right = Math.round(corner.x + width - edges.insets.width);
    const matrix = { ...QUARTER_TURN, e: right, f: corner.y };
    for (const child of content.children.filter((each) => 'frame' in each)) {
      scope.phases[2].push({
        kind: 'group',
        matrix,
        marks: paintContext(
          { ...scope, absolute: { box: borderBoxOf(child), clips: [] } },
          (inner) => this.#paintSelf(child, inner, true),
        ),
      });
    }
  }
}

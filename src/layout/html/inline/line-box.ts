/** Puts the pieces of a line in visual order, inside the inline boxes that they belong to. */

import type { Box } from '../../../geometry/box.js';
import { inVisualOrder } from '../../../text/bidi.js';
import type { ShapedCluster } from '../../../text/shaped-text.js';
import type { LinePiece } from '../../../text/words.js';
import type { Edges, Frame } from '../frames.js';
import { ceilToLayoutUnits, edgesOf } from '../sizes.js';
import {
  inlineChainOf,
  isInFlow,
  runsLeftward,
  type HtmlBox,
  type InlineBox,
} from '../tree/boxes.js';
import type { BulletItem } from './bullets.js';
import type { NodeWithFont } from './extents.js';
import type { InlineSetting } from './runs.js';
import { isShaped, type LeveledItem } from './shaped-items.js';

/** `x` counts from the start of the line, and `y` from its top down to the part's baseline. */
interface PartOfLine extends NodeWithFont {
  x: number;
  y: number;
  width: number;
}

export interface TextPart extends PartOfLine {
  readonly kind: 'text';
  readonly clusters: readonly ShapedCluster[];
}

export interface InlinePart extends PartOfLine {
  readonly kind: 'inline';
  readonly inline: InlineBox;
  readonly edges: Edges;
  readonly isOpen: [left: boolean, right: boolean];
  readonly parts: LinePart[];
}

export type LinePart =
  | TextPart
  | InlinePart
  | (PartOfLine & { readonly kind: 'atom'; readonly frame: Frame })
  | (PartOfLine & { readonly kind: 'absolute'; readonly box: HtmlBox })
  | (PartOfLine & BulletItem);

/** The box is that of its content, in the content of its block. */
export interface LineBox extends Box {
  readonly parts: readonly LinePart[];
  /** From its top. A line with nothing on it has none, and no height. */
  readonly baseline: number | undefined;
  /** How much of the spare room lies on its left. */
  readonly share: number;
}

export interface LineSetting extends InlineSetting {
  frameOf(box: HtmlBox): Frame;
}

/** The pieces of one item on one line. */
export interface Leaf {
  readonly leveled: LeveledItem;
  readonly level: number;
  readonly offset: number;
  text: string;
  width: number;
}

/** `stretch` is added to each space between words. */
export function leavesOf(pieces: readonly LinePiece<LeveledItem>[], stretch = 0): Leaf[] {
  const leaves: Leaf[] = [];
  pieces.forEach(({ run: { style: leveled }, kind, text, offset, width }, index) => {
    const last = leaves.at(-1);
    const added = kind === 'space' ? stretch : 0;
    const standsApart = stretch > 0 && pieces[index - 1]?.kind === 'space';
    if (last?.leveled !== leveled || standsApart) {
      leaves.push({ leveled, level: leveled.level, offset, text, width: width + added });
    } else {
      last.text += text;
      last.width += width + added;
    }
  });
  for (const leaf of leaves) leaf.width = ceilToLayoutUnits(leaf.width);
  return leaves;
}

/** The parts of a line with their `x` and `width`. */
export function partsOf(leaves: readonly Leaf[], setting: LineSetting): LinePart[] {
  const ordered = inVisualOrder(leaves);
  const top: LinePart[] = [];
  const open: InlinePart[] = [];
  const fragments = new Map<InlineBox, InlinePart[]>();
  for (const leaf of ordered) {
    const chain = inlineChainOf(leaf.leveled.item.inline);
    while (open.length > 0 && open[open.length - 1].inline !== chain.at(open.length - 1))
      open.pop();
    for (const inline of chain.slice(open.length)) {
      setting.fonts.work.spend(1);
      const part = inlinePartOf(inline, setting);
      (open.at(-1)?.parts ?? top).push(part);
      open.push(part);
      fragments.set(inline, [fragments.get(inline)?.[0] ?? part, part]);
    }
    const part = leafPartOf(leaf, setting);
    if (part !== undefined) (open.at(-1)?.parts ?? top).push(part);
  }
  for (const { item } of leaves.map(({ leveled }) => leveled)) {
    if (item.kind !== 'open' && item.kind !== 'close') continue;
    const end = (item.kind === 'open') === runsLeftward(item) ? 1 : 0;
    const part = fragments.get(item.inline)?.[end];
    if (part !== undefined) part.isOpen[end] = false;
  }
  placeAcross(top, 0);
  return top;
}

function inlinePartOf(inline: InlineBox, { basis, fonts }: LineSetting): InlinePart {
  const { node, dimensions } = inline;
  const place = { node, font: fonts.fontOf(node), x: 0, y: 0, width: 0 };
  return {
    ...place,
    kind: 'inline',
    inline,
    edges: edgesOf(dimensions, basis),
    isOpen: [true, true],
    parts: [],
  };
}

function leafPartOf(
  { leveled, text, offset, width }: Leaf,
  setting: LineSetting,
): LinePart | undefined {
  const { item, font } = leveled;
  const place = { node: item.node, font, x: 0, y: 0, width };
  if (item.kind === 'bullet') return { ...item, ...place };
  if (item.kind === 'text') {
    return {
      ...place,
      kind: 'text',
      clusters: isShaped(leveled) ? setting.shaped.clustersOf(leveled, text, offset) : [],
    };
  }
  if (item.kind !== 'box' || item.box.placement === 'float') return undefined;
  if (!isInFlow(item.box)) return { ...place, kind: 'absolute', box: item.box };
  return { ...place, kind: 'atom', frame: setting.frameOf(item.box) };
}

/** Gives the end of the last part. An inline box is measured by its border, and an atom by its margins. */
function placeAcross(parts: readonly LinePart[], start: number): number {
  let x = start;
  for (const part of parts) {
    if (part.kind === 'inline') {
      const [left, right] = part.isOpen.map((isOpen) => (isOpen ? 0 : 1));
      const { margin, inset } = part.edges;
      part.x = x + left * margin[3];
      part.width = placeAcross(part.parts, part.x + left * inset[3]) + right * inset[1] - part.x;
      x = part.x + part.width + right * margin[1];
    } else {
      part.x = x;
      x += part.width;
    }
  }
  return x;
}

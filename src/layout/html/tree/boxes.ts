/** The tree that layout works on: https://drafts.csswg.org/css-display-3/#box-tree */

import {
  PROPERTIES,
  type PropertyName,
  type PropertyValue,
} from '../../../cascade/properties/table.js';
import type { StyleNode } from '../../../cascade/tree/style-node.js';
import type { Mark } from '../marks.js';
import { NO_DIMENSIONS, type Dimensions } from './dimensions.js';

/** How a box lays out its content. A `turned` one holds a box whose lines run down the page. */
export type BoxKind =
  | 'blocks'
  | 'lines'
  | 'flex'
  | 'grid'
  | 'table'
  | 'row-group'
  | 'row'
  | 'cell'
  | 'column'
  | 'caption'
  | 'replaced'
  | 'turned';

export interface HtmlBox {
  readonly kind: BoxKind;
  /** For an anonymous box, the element whose content it holds. */
  readonly node: StyleNode;
  readonly isAnonymous: boolean;
  readonly dimensions: Dimensions;
  readonly placement: 'flow' | 'float' | 'absolute';
  /** Whether it keeps margins and floats inside it apart from those outside. */
  readonly isIndependent: boolean;
  /** Whether it is laid out on its side, as part of vertical text. */
  readonly isTurned: boolean;
  readonly children: readonly HtmlBox[];
  /** Only `lines` have them. */
  readonly items?: readonly InlineItem[];
  /** Whether its first line is that of its element. */
  readonly isIndented?: boolean;
  readonly replaced?: ReplacedContent;
  /** The marker of a list item, if it hangs outside. */
  readonly marker?: HtmlBox;
  /** The inline element that a block interrupts. */
  readonly interrupts?: InlineBox;
}

export interface ReplacedContent {
  readonly width?: number;
  readonly height?: number;
  readonly ratio?: number;
  readonly source:
    | { readonly kind: 'picture'; readonly href: string }
    | { readonly kind: 'svg' }
    | {
        readonly kind: 'math';
        readonly ascent: number;
        readonly marksAt: (x: number, y: number) => Mark[];
      };
}

/** An element whose content flows with the text around it. */
export interface InlineBox {
  readonly node: StyleNode;
  readonly dimensions: Dimensions;
  readonly parent: InlineBox | undefined;
}

export type InlineItem = { readonly node: StyleNode; readonly inline: InlineBox | undefined } & (
  | { readonly kind: 'text'; readonly text: string; readonly isPreformatted?: boolean }
  | { readonly kind: 'open' | 'close'; readonly inline: InlineBox }
  | { readonly kind: 'box'; readonly box: HtmlBox }
  | { readonly kind: 'bullet'; readonly shape: string; readonly isOutside: boolean }
);

export function anonymousBox(
  kind: BoxKind,
  { node, isTurned }: Pick<HtmlBox, 'node' | 'isTurned'>,
  children: readonly HtmlBox[],
): HtmlBox {
  return {
    kind,
    node,
    isAnonymous: true,
    dimensions: NO_DIMENSIONS,
    placement: 'flow',
    isIndependent: kind !== 'lines',
    isTurned,
    children,
  };
}

/** A property that is not inherited, and so has its initial value on an anonymous box. */
export function ownValue<Name extends PropertyName>(box: HtmlBox, name: Name): PropertyValue<Name> {
  if (box.isAnonymous) return PROPERTIES[name].initial as PropertyValue<Name>;
  return box.node.style.get(name);
}

export function isInFlow({ placement }: HtmlBox): boolean {
  return placement === 'flow';
}

export function runsLeftward({ node }: { readonly node: StyleNode }): boolean {
  return node.style.get('direction') === 'rtl';
}

/** Such a box can be smaller than its content, whose baseline it hides. */
export function scrolls(box: HtmlBox): boolean {
  const overflow = ownValue(box, 'overflow-y');
  return overflow !== 'visible' && overflow !== 'clip';
}

/** From the outermost to the box itself. */
export function inlineChainOf(inline: InlineBox | undefined): InlineBox[] {
  const chain: InlineBox[] = [];
  for (let at = inline; at !== undefined; at = at.parent) chain.push(at);
  return chain.reverse();
}

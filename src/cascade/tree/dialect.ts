import type { Box, Size } from '../../geometry/box.js';
import type { MotionPath } from '../../values/motion/offset-path.js';
import type { MotionOffset } from '../../values/motion/offset-transform.js';
import type { ParseContext } from '../../values/value-type.js';
import type { StyleData } from '../computed/style-data.js';
import type { Longhand, Shorthand } from '../properties/property.js';
import type { StyleNode } from './style-node.js';
import type { AttributeName } from './tree-adapter.js';

/** Changes a style after the cascade, as browsers do where an element cannot have some values. */
export type Adjustment = (style: StyleData, parent: StyleData) => void;

/** A value that markup gives to a property: https://drafts.csswg.org/css-cascade-5/#preshint */
export interface Hint {
  readonly property: string;
  readonly text: string;
  /** The element's own attribute that it comes from, if there is one. */
  readonly attribute: string | undefined;
}

/** What a document language, such as SVG, adds to CSS. The cascade itself knows no element. */
export interface Dialect {
  /** The user agent's declarations for an element. */
  defaultsOf(node: StyleNode): string | undefined;
  /** What attributes ask for in a syntax of their own, the weakest first. */
  hintsOf?(node: StyleNode): readonly Hint[] | undefined;
  /** Whether the element's attributes bear on the defaults or hints of its descendants. */
  stylesDescendants?(node: StyleNode): boolean;
  /** Whether the user agent gives content to a pseudo-element of this element. */
  hasGeneratedContent?(node: StyleNode, pseudoElement: string): boolean;
  /** The property that an attribute sets, if it is a presentation attribute of this element. */
  propertyOf(node: StyleNode, attribute: AttributeName): Longhand | Shorthand | undefined;
  /** Whether, for geometry attributes, that depends on where the element stands and not only on names. */
  mapsByPlace?(node: StyleNode): boolean;
  /** What a geometry attribute counts as when it is invalid, if it counts at all. */
  fallbackOf(node: StyleNode, attribute: AttributeName): string | undefined;
  /** How the element's `style` attribute is parsed, if it can have one. */
  inlineStyleMode(node: StyleNode): ParseContext['mode'] | undefined;
  /** Styles are shared between nodes with the same adjustment, so it must be a constant. */
  adjustmentOf(node: StyleNode): Adjustment | undefined;
  isLink(node: StyleNode): boolean;
  /** Whether an element shows an instance of another. */
  isHost(node: StyleNode): boolean;
  /** Whether what is inside an element goes on animating when the element has `display: none`. */
  keepsHiddenContent(node: StyleNode): boolean;
  /** Whether an element is copied into instances. */
  canBeInstantiated(node: StyleNode): boolean;
  /** The size of the window when the caller gives none. */
  defaultWindow(root: StyleNode): Size;
  /** The size that `@container` sees, if the element has one; `unknown` if it takes layout. */
  containerSizeOf?(node: StyleNode): Size | 'unknown' | undefined;
  /** The nearest viewport, in user units. */
  viewportOf(node: StyleNode): Size;
  /** Whether a browser lays the element out. Without this method, it always does. */
  hasLayoutBox?(node: StyleNode): boolean;
  /** Whether a browser keeps the element's style, and does not just work it out when asked. */
  keepsStyle?(node: StyleNode): boolean;
  /** The size that `getComputedStyle` gives in place of the computed one, if it needs no layout. */
  usedSizeOf?(node: StyleNode, side: 'width' | 'height'): number | undefined;
  /** The box that the element's `transform-box` names, if it can be known. */
  transformBoxOf(node: StyleNode): Box | undefined;
  /** What an element's motion path refers to. Without an answer, the element stays where it is. */
  motionSettingOf?(
    node: StyleNode,
    path: MotionPath,
  ): Pick<MotionOffset, 'referenced' | 'boxes'> | undefined;
}

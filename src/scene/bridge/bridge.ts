import type { ComputedStyle } from '../../cascade/computed/computed-style.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import { SVG_NAMESPACE } from '../../core/namespaces.js';
import { ELEMENTS } from '../../drawing/elements/table.js';
import type { SvgElement } from '../../svg/document.js';
import type { BridgeContext } from '../bridge-context.js';
import type { GraphicsNode } from './graphics-node.js';
import { graphicsOf } from './group-node.js';

/** An element as it is shown: at the document's time, and perhaps as part of a `<use>`. */
export interface StyledElement<E = SvgElement> {
  readonly element: E;
  readonly localName: string;
  readonly namespaceURI: string | null;
  readonly style: ComputedStyle;
  readonly children: readonly StyledElement<E>[];
  getAttribute(localName: string, namespaceURI?: string | null): string | null;
}

/** Turns the elements of one name into graphics nodes. */
export interface Bridge {
  readonly namespaceURI: string;
  readonly localName: string;
  /**
   * Makes a new node for an element, or nothing. The context then gives it the element's transform,
   * outside any matrix that it has, and its opacity, blending, clip, mask and filter.
   */
  createNode(element: StyledElement, context: BridgeContext): GraphicsNode | undefined;
  /** Loads what `createNode` will need, such as fonts. It may be called again after changes. */
  load?(context: BridgeContext): Promise<void>;
}

/** @internal Every styled element is a style node. */
export function styleNodeOf(element: StyledElement<unknown>): StyleNode<SvgElement> {
  return element as StyleNode<SvgElement>;
}

/** @internal The bridges that every context starts with. */
export function defaultBridges(): Bridge[] {
  return [...ELEMENTS].map(([localName, draw]) => ({
    namespaceURI: SVG_NAMESPACE,
    localName,
    createNode(element, context) {
      const drawn = draw(styleNodeOf(element), context.resolver);
      return drawn && graphicsOf(drawn);
    },
  }));
}

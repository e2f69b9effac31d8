/** What restyling, and those who share work between instances, must know of `@container`. */

import type { Diagnostic } from '../../core/diagnostics.js';
import { isSameData } from '../../core/equality.js';
import type { SourcePosition } from '../../core/errors.js';
import type { StyleData } from '../computed/style-data.js';
import { PROPERTIES } from '../properties/table.js';

const NAME = PROPERTIES['container-name'];
const TYPE = PROPERTIES['container-type'];

/** What the elements of a document have been asked so far. One that nobody asks pays nothing. */
export class ContainerUse {
  isAsked = false;
  /** Whether an answer has rested on more than the container's values, such as its attributes. */
  readsElements = false;
  /** The first rule that has asked about a box which only layout could measure. */
  unmeasured: SourcePosition | undefined;

  get diagnostics(): Diagnostic[] {
    if (this.unmeasured === undefined) return [];
    const message =
      '@container cannot measure HTML boxes: their size matches no query, and they count as not scrolled';
    return [{ code: 'unsupported-rule', message, ...this.unmeasured }];
  }

  /** Whether an element that has been restyled may give its descendants other answers now. */
  mayAnswerOtherwise(before: StyleData, after: StyleData): boolean {
    if (!this.isAsked) return false;
    return (
      this.readsElements ||
      !after.hasSameSurroundings(before) ||
      !after.hasSameVariables(before) ||
      after.colorScheme !== before.colorScheme ||
      !isSameData(lookOf(before), lookOf(after))
    );
  }
}

function lookOf(style: StyleData): unknown {
  return [style.get(NAME), style.get(TYPE), style.font, style.get(PROPERTIES['writing-mode'])];
}

/** Any element answers a style query without a name. Other queries look for one of these. */
export function isDeclaredContainer(style: StyleData): boolean {
  return style.get(NAME).length > 0 || style.get(TYPE).length > 0;
}

/** The style of the nearest such container. It leads to those of all the others further up. */
export function declaredContainerOf(start: StyleData): StyleData | null {
  let style: StyleData | null = start;
  while (style !== null && !isDeclaredContainer(style)) style = style.parent;
  return style;
}

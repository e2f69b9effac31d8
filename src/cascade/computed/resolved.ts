/** Where `getComputedStyle` gives something other than the computed value, without any layout. */

import { obtainWithin } from '../../core/maps.js';
import { isAbsolute } from '../../values/color/expression.js';
import { printColor } from '../../values/color/output.js';
import { PAINT, type ComputedPaint } from '../../values/paint.js';
import { printComputedOrigin } from '../../values/transform/origin.js';
import type { UseContext } from '../../values/value-type.js';
import { isLayerList, layerImagesOf } from '../properties/layers.js';
import type { Longhand } from '../properties/property.js';
import { FIRST_OWN_BOX_ID, PROPERTIES } from '../properties/table.js';
import type { StyleNode } from '../tree/style-node.js';
import { laysOutBlocks } from './adjust.js';
import { computedValue } from './deferred.js';

const MOST_COLOR_TEXTS = 1024;

const BORDER_STYLES = new Map<Longhand, Longhand>(
  (['top', 'right', 'bottom', 'left'] as const).map((side) => [
    PROPERTIES[`border-${side}-width`],
    PROPERTIES[`border-${side}-style`],
  ]),
);

/** A border that is not drawn has no width, though a child can inherit the one it was given. */
export function resolvedValue(node: StyleNode, longhand: Longhand): unknown {
  const lineStyle = longhand.id < FIRST_OWN_BOX_ID ? undefined : BORDER_STYLES.get(longhand);
  const line = lineStyle && node.data.get(lineStyle);
  return line === 'none' || line === 'hidden' ? 0 : computedValue(node, longhand);
}

/** The text that `getPropertyValue` gives. */
export function printedText(node: StyleNode, longhand: Longhand, context: UseContext): string {
  if (longhand.type === PAINT) {
    const paint = node.data.get(longhand) as ComputedPaint;
    if (paint.kind === 'color' && isAbsolute(paint.color)) {
      return obtainWithin(MOST_COLOR_TEXTS, node.tree.colorTexts, paint.color, printColor);
    }
  }
  // Without a box, there is nothing to transform, and nothing for percentages to measure.
  if (longhand.name === 'transform' && lacksBox(node)) return 'none';
  if (longhand.name === 'transform-origin' && lacksBox(node))
    return printComputedOrigin(computedValue(node, PROPERTIES['transform-origin']));
  return longhand.type.print(printedValue(node, longhand), context);
}

function lacksBox(node: StyleNode): boolean {
  return node.tree.dialect.hasLayoutBox?.(node) === false;
}

function printedValue(node: StyleNode, longhand: Longhand): unknown {
  const value = resolvedValue(node, longhand);
  const { data } = node;
  switch (longhand.name) {
    case 'min-width':
    case 'min-height':
      return value === 'auto' && !hasAutomaticMinimum(node) ? 0 : value;
    case 'width':
    case 'height':
      return node.tree.dialect.usedSizeOf?.(node, longhand.name) ?? value;
    case 'content':
      return value === 'none' && !node.localName.startsWith('::') ? 'normal' : value;
    case 'animation-duration': {
      // https://drafts.csswg.org/css-animations-2/#animation-duration
      const isByClock = data.get(PROPERTIES['animation-timeline']).join() === 'auto';
      const durations = data.get(PROPERTIES['animation-duration']);
      return isByClock ? durations.map((each) => (each === 'auto' ? 0 : each)) : value;
    }
    default:
      return isLayerList(longhand) ? fitToImages(node, longhand, value as unknown[]) : value;
  }
}

/** A list is repeated or cut to the number of images. */
function fitToImages(node: StyleNode, longhand: Longhand, list: readonly unknown[]): unknown[] {
  return node.data.get(layerImagesOf(longhand)).map((_, index) => list[index % list.length]);
}

/** Only an item of a flex box or the like has. */
function hasAutomaticMinimum(node: StyleNode): boolean {
  const { data, tree } = node;
  if (data.parent === null || !laysOutBlocks(data.parent)) return false;
  if (['none', 'contents'].includes(data.get(PROPERTIES.display))) return false;
  return tree.dialect.keepsStyle?.(node) ?? true;
}

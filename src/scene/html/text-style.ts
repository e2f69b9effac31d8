/** How the text of an HTML element looks, and the room that it takes in a line. */

import type { Font } from '../../text/font.js';
import type { FontSet } from '../../text/font-set.js';
import type { Extent } from '../../text/paragraph.js';
import { PROPERTIES } from '../../cascade/properties/table.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import type { HtmlStyle } from '../../svg/html-style.js';
import type { Rgba } from '../../values/color/color.js';
import { fontRequestOf } from '../../layout/fonts/font-request.js';

/** A stripe as wide as the text: an inline background, or a line of decoration. */
export interface Band {
  /** From the line's baseline down to its top. */
  readonly y: number;
  readonly height: number;
  readonly color: Rgba;
}

export interface TextStyle {
  readonly font: Font;
  readonly color: Rgba;
  readonly isVisible: boolean;
  /** The product over the element and those around it. */
  readonly opacity: number;
  readonly wordSpacing: number;
  readonly direction: 'ltr' | 'rtl';
  /** How far its baseline lies above the line's. */
  readonly raise: number;
  /** That of the element and of the inline ones around it. */
  readonly extent: Extent;
  readonly backgrounds: readonly Band[];
  readonly decorations: readonly Band[];
}

export function textStyleOf(
  node: StyleNode,
  html: HtmlStyle,
  fonts: FontSet,
  parent: TextStyle | undefined,
): TextStyle {
  const { style } = node;
  const request = { ...fontRequestOf(style, undefined), wordSpacing: 0 };
  const font = fonts.resolve({ ...request, families: html.fontFace ?? request.families });
  const display = style.get('display');
  const around = display === 'inline' || display === 'contents' ? parent : undefined;
  const raise = around === undefined ? 0 : around.raise + shiftOf(html, around.font.size);
  const { above, below } = extentOf(font, style.get('line-height'));
  const own: TextStyle = {
    font,
    color: html.fontColor ?? style.get('color'),
    isVisible: style.get('visibility') === 'visible',
    // That of the `foreignObject` itself is applied to its node.
    opacity: parent === undefined ? 1 : parent.opacity * style.get('opacity'),
    wordSpacing: style.get('word-spacing'),
    direction: style.get('direction'),
    raise,
    extent: {
      above: Math.max(above + raise, around?.extent.above ?? -Infinity),
      below: Math.max(below - raise, around?.extent.below ?? -Infinity),
    },
    backgrounds: around?.backgrounds ?? [],
    // Lines of decoration do not reach into an inline block.
    decorations: display.startsWith('inline-') ? [] : (parent?.decorations ?? []),
  };
  return {
    ...own,
    backgrounds: around ? [...own.backgrounds, ...backgroundOf(node, html, own)] : [],
    decorations: [...own.decorations, ...decorationsOf(node, own)],
  };
}

export function measureText(text: string, { font, wordSpacing }: TextStyle): number {
  const spaces = wordSpacing === 0 ? 0 : text.split(' ').length - 1;
  return font.measure(text) + spaces * wordSpacing;
}

/** A colour of an element as it shows. */
export function shade(color: Rgba, { isVisible, opacity }: TextStyle): Rgba {
  return { ...color, alpha: isVisible ? color.alpha * opacity : 0 };
}

/** Chromium goes by the size of the parent's font, and not by its metrics. */
function shiftOf({ verticalAlign }: HtmlStyle, parentSize: number): number {
  if (verticalAlign === 'super') return parentSize / 3 + 1;
  return verticalAlign === 'sub' ? -(parentSize / 5 + 1) : 0;
}

/** https://drafts.csswg.org/css2/#leading, with Chromium's rounding. */
function extentOf({ metrics }: Font, lineHeight: number | 'normal'): Extent {
  const ascent = Math.round(metrics.ascent);
  const content = ascent + Math.round(metrics.descent);
  const height = lineHeight === 'normal' ? content + Math.round(metrics.lineGap) : lineHeight;
  const above = ascent + Math.floor((height - content) / 2);
  return { above, below: height - above };
}

function backgroundOf({ style }: StyleNode, { padding }: HtmlStyle, text: TextStyle): Band[] {
  const color = shade(style.get('background-color'), text);
  if (color.alpha === 0) return [];
  const [top, , bottom] = padding.map(pixelsOf);
  const above = Math.round(text.font.metrics.ascent) + top;
  const below = Math.round(text.font.metrics.descent) + bottom;
  return [{ y: -text.raise - above, height: above + below, color }];
}

/** Percentages on inline elements count for nothing. */
export function pixelsOf(length: unknown): number {
  return typeof length === 'number' ? length : 0;
}

function decorationsOf({ style }: StyleNode, text: TextStyle): Band[] {
  const lines = style.get('text-decoration-line');
  if (lines.length === 0) return [];
  const { ascent, underlineOffset, strikeoutOffset } = text.font.metrics;
  const thickness = style.get('text-decoration-thickness');
  const height = Math.max(
    1,
    typeof thickness === 'number' ? thickness : Math.floor(text.font.size / 10),
  );
  const hasOwnColor = style.computed(PROPERTIES['text-decoration-color']) !== 'currentcolor';
  const color = shade(hasOwnColor ? style.get('text-decoration-color') : text.color, text);
  const middles = [
    ['underline', underlineOffset],
    ['overline', -ascent],
    ['line-through', -strikeoutOffset],
  ] as const;
  return middles
    .filter(([line]) => lines.includes(line))
    .map(([, middle]) => ({ y: Math.round(middle - height / 2) - text.raise, height, color }));
}

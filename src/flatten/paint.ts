/** Paints and colours as SVG 1.1 has them: hex in sRGB, with the alpha in a property of its own. */

import { PROPERTIES } from '../cascade/properties/table.js';
import { COLOR } from '../values/color/color-type.js';
import { toHex, type Rgba } from '../values/color/color.js';
import { dependsOnCurrentColor } from '../values/color/expression.js';
import { isCurrentColorPaint } from '../values/paint.js';
import type { Subject } from './outputs.js';
import { declaringTree, lowerReference } from './references.js';

export type PaintName = 'fill' | 'stroke';
export type ColorName = 'stop-color' | 'flood-color' | 'lighting-color';

export interface Tint {
  readonly text: string;
  /** What the matching opacity must be multiplied by. */
  readonly alpha: number;
}

export type ContextPaints = Readonly<Record<`context-${PaintName}`, Tint>>;

export const CURRENT_COLOR = 'currentColor';

const SERVERS = ['linearGradient', 'radialGradient', 'pattern'];
const NONE: Tint = { text: 'none', alpha: 1 };
const KEPT_KEYWORD: Tint = { text: CURRENT_COLOR, alpha: 1 };

function tintOf(color: Rgba): Tint {
  return { text: toHex(color), alpha: color.alpha };
}

export function lowerColor({ style, job }: Subject, name: ColorName): Tint {
  const isKept = job.keepCurrentColor && style.computed(PROPERTIES[name]) === 'currentcolor';
  return isKept ? KEPT_KEYWORD : tintOf(style.get(name));
}

export function lowerPaint(subject: Subject, name: PaintName): Tint {
  const { node, style, job } = subject;
  const computed = style.computed(PROPERTIES[name]);
  if (computed.kind === 'color' && !dependsOnCurrentColor(computed.color)) {
    let tint = job.tints.get(computed);
    if (tint === undefined) {
      job.tints.set(computed, (tint = tintOf(COLOR.use(computed.color, style.useContext))));
    }
    return tint;
  }
  if (job.keepCurrentColor && isCurrentColorPaint(computed)) return KEPT_KEYWORD;
  const paint = style.get(name);
  if (paint.kind === 'none') return NONE;
  if (paint.kind === 'color') return tintOf(paint.color);
  if (paint.kind !== 'url') return lowerContextPaint(subject, paint.kind);
  const url = lowerReference(paint, SERVERS, declaringTree(node, PROPERTIES[name], job), job);
  const fallback = paint.fallback?.kind === 'color' ? tintOf(paint.fallback.color) : NONE;
  if (url === undefined) return fallback;
  return { text: paint.fallback === null ? url : `${url} ${fallback.text}`, alpha: 1 };
}

function lowerContextPaint({ node, scope, job }: Subject, keyword: keyof ContextPaints): Tint {
  const paint = scope.context?.[keyword];
  if (paint === undefined && !scope.isTemplate && node.localName !== 'marker') return NONE;
  if (paint !== undefined && isPortable(paint)) return paint;
  if (paint?.text.startsWith('url('))
    job.reportNotLowered(node, keyword, 'is a gradient or pattern');
  return { text: keyword, alpha: 1 };
}

/** A gradient or pattern is laid out on the element that gives the context, and cannot be moved. */
export function isPortable({ text }: Tint): boolean {
  return !text.startsWith('url(') && !text.startsWith('context-');
}

export function contextPaintsOf(subject: Subject): ContextPaints {
  const paintOf = (name: PaintName): Tint => {
    const paint = lowerPaint(subject, name);
    const { style, job } = subject;
    const isRootColor = (): boolean =>
      style.computed(PROPERTIES.color) === job.doc.rootNode.style.computed(PROPERTIES.color);
    return paint === KEPT_KEYWORD && !isRootColor() ? tintOf(style.get('color')) : paint;
  };
  return { 'context-fill': paintOf('fill'), 'context-stroke': paintOf('stroke') };
}

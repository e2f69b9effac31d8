/** https://svgwg.org/svg2-draft/pservers.html#Gradients */

import type { StyleNode } from '../../cascade/tree/style-node.js';
import { SVG_NAMESPACE } from '../../core/namespaces.js';
import { boxMatrix, hasArea, type Size } from '../../geometry/box.js';
import { invert } from '../../geometry/matrix.js';
import { offsetOf } from '../../svg/plain-attributes.js';
import { viewportOf } from '../../svg/viewport.js';
import type { GradientInk, GradientStop, Ink } from '../../values/color/ink.js';
import { sideOf, Templates, UNIT_SIZE, type Axis, type TemplateFinder } from '../templates.js';
import { transformPaint, TRANSPARENT, type PaintServer } from './server.js';

const GRADIENTS = ['linearGradient', 'radialGradient'];

export function createGradient(node: StyleNode, resolver: TemplateFinder): PaintServer {
  const templates = new Templates(node, GRADIENTS, resolver);
  const units = templates.keyword('gradientUnits', ['objectBoundingBox', 'userSpaceOnUse']);
  const ink = simplest(inkOf(templates, units === 'userSpaceOnUse' ? viewportOf(node) : UNIT_SIZE));
  if (units === 'userSpaceOnUse') return () => ink;
  return (box) => (hasArea(box) ? transformPaint(boxMatrix(box), ink) : undefined);
}

function inkOf(templates: Templates, basis: Size): GradientInk {
  const length = (name: string, axis: Axis, share: number): number =>
    templates.length(name, axis, basis) ?? share * sideOf(basis, axis);
  const common = {
    stops: templates.find(stopsOf) ?? [],
    spread: templates.keyword('spreadMethod', ['pad', 'reflect', 'repeat']),
    matrix: templates.matrix('gradientTransform'),
  };
  if (templates.nodes[0].localName === 'linearGradient') {
    const start = { x: length('x1', 'x', 0), y: length('y1', 'y', 0) };
    const end = { x: length('x2', 'x', 1), y: length('y2', 'y', 0) };
    return { kind: 'linear', start, end, ...common };
  }
  const center = { x: length('cx', 'x', 0.5), y: length('cy', 'y', 0.5) };
  const focus = {
    x: templates.length('fx', 'x', basis) ?? center.x,
    y: templates.length('fy', 'y', basis) ?? center.y,
  };
  const radius = length('r', 'diagonal', 0.5);
  const focalRadius = Math.max(0, length('fr', 'diagonal', 0));
  return { kind: 'radial', center, radius, focus, focalRadius, ...common };
}

/** A gradient without extent shows its last colour, and one without stops shows nothing. */
function simplest(gradient: GradientInk): Ink {
  const last = gradient.stops.at(-1);
  if (last === undefined || invert(gradient.matrix) === undefined) return TRANSPARENT;
  const hasExtent =
    gradient.kind === 'radial'
      ? Math.fround(gradient.radius) > 0
      : Math.fround(
          Math.hypot(gradient.end.x - gradient.start.x, gradient.end.y - gradient.start.y),
        ) > 0;
  return hasExtent && gradient.stops.length > 1 ? gradient : { kind: 'solid', color: last.color };
}

function stopsOf({ children }: StyleNode): GradientStop[] | undefined {
  const stops: GradientStop[] = [];
  for (const child of children) {
    if (child.localName !== 'stop' || child.namespaceURI !== SVG_NAMESPACE) continue;
    const color = child.style.get('stop-color');
    stops.push({
      offset: Math.min(1, Math.max(offsetOf(child), stops.at(-1)?.offset ?? 0)),
      color: { ...color, alpha: color.alpha * child.style.get('stop-opacity') },
    });
  }
  return stops.length > 0 ? stops : undefined;
}

import { svgElement } from '../../flatten/draft.js';
import { boxAttributes, formatMatrix, formatNumber, formatNumbers } from '../../flatten/format.js';
import type { Box, Size } from '../../geometry/box.js';
import {
  cosDegrees,
  multiply,
  rotation,
  scaling,
  sinDegrees,
  translation,
  type Matrix,
} from '../../geometry/matrix.js';
import { toHex } from '../../values/color/color.js';
import type { XmlElement } from '../../xml/element.js';
import type { Gradient, GradientStop } from '../deck/paints.js';
import type { DrawingContext } from './context.js';

/** How far the sides of a square gradient are painted, where 1 is the end of the gradient. */
const FAR = 4;

function channelsAt(stops: readonly GradientStop[], offset: number): readonly number[] {
  const index = stops.findIndex((stop) => stop.offset > offset);
  if (index <= 0) return stops[index === 0 ? 0 : stops.length - 1].channels;
  const [from, to] = [stops[index - 1], stops[index]];
  const share = (offset - from.offset) / (to.offset - from.offset);
  return from.channels.map((channel, at) => channel + (to.channels[at] - channel) * share);
}

function bandsOf(stops: readonly GradientStop[], steps: number): GradientStop[] {
  return Array.from({ length: steps }, (_, step) => {
    const channels = channelsAt(stops, step / (steps - 1));
    return [step, step + 1].map((edge) => ({ offset: edge / steps, channels }));
  }).flat();
}

function stopsOf({ stops, steps, border }: Gradient): GradientStop[] {
  return (steps > 0 ? bandsOf(stops, steps) : stops).map((stop) => ({
    ...stop,
    offset: border + stop.offset * (1 - border),
  }));
}

function reversed(stops: readonly GradientStop[]): GradientStop[] {
  return stops.map((stop) => ({ ...stop, offset: 1 - stop.offset })).reverse();
}

/** Runs in through the first `depth` of the way, and out again through the last. */
function thereAndBack(stops: readonly GradientStop[], depth = 0.5): GradientStop[] {
  const inwards = stops.map((stop) => ({ ...stop, offset: stop.offset * depth }));
  return [...inwards, ...reversed(inwards)];
}

function server(
  name: string,
  attributes: Record<string, string>,
  stops: readonly GradientStop[],
): XmlElement {
  const children = stops.map(({ offset, channels, alpha = 1 }) => {
    const [red, green, blue] = channels.map(Math.round);
    return svgElement('stop', {
      offset: formatNumber(offset),
      'stop-color': toHex({ red, green, blue, alpha: 1 }),
      'stop-opacity': alpha < 1 ? formatNumber(alpha) : undefined,
    });
  });
  return svgElement(name, { gradientUnits: 'userSpaceOnUse', ...attributes }, children);
}

/** The size that the gradient needs to cover the box, once it is turned. */
function extentOf({ form, angle, center, reachesCorners }: Gradient, size: Size): Size {
  const growth = (share: number): number => (reachesCorners ? 1 + Math.abs(2 * share - 1) : 1);
  const [width, height] = [size.width * growth(center.x), size.height * growth(center.y)];
  if (form === 'radial')
    return { width: Math.hypot(width, height), height: Math.hypot(width, height) };
  if (form === 'ellipsoid') return { width: width * Math.SQRT2, height: height * Math.SQRT2 };
  const [sin, cos] = [sinDegrees(angle), cosDegrees(angle)].map(Math.abs);
  return { width: width * cos + height * sin, height: height * cos + width * sin };
}

/** Maps the square from -1 to 1 onto the extent of the gradient. */
function frameOf(gradient: Gradient, box: Box): Matrix {
  const { form, angle } = gradient;
  const center = form === 'linear' || form === 'axial' ? { x: 0.5, y: 0.5 } : gradient.center;
  const { width, height } = extentOf(gradient, box);
  const middle = translation(box.x + box.width * center.x, box.y + box.height * center.y);
  return multiply(multiply(middle, rotation(angle)), scaling(width / 2, height / 2));
}

/** SVG has no such gradient. It is one that runs across, under two wedges of one that runs down. */
function boxGradient(gradient: Gradient, box: Box, context: DrawingContext): XmlElement {
  const stops = stopsOf(gradient);
  const { width, height } = extentOf(gradient, box);
  // A rectangular gradient comes in equally from all sides, and so ends in a line.
  const [depthX, depthY] = [width, height].map((side) =>
    gradient.form === 'square' ? 1 : Math.min(width, height) / side,
  );
  const across = server('linearGradient', { x1: '-1', x2: '1' }, thereAndBack(stops, depthX / 2));
  const down = server(
    'linearGradient',
    { x2: '0', y1: '-1', y2: '1' },
    thereAndBack(stops, depthY / 2),
  );
  const side = [-FAR, 0, 0, FAR].map((depth, index) => ({
    x: 1 - depthX + Math.abs(depth) * depthX,
    y: (index < 2 ? depthY - 1 : 1 - depthY) + depth * depthY,
  }));
  const wedges = [1, -1].flatMap((sign) => side.flatMap(({ x, y }) => [sign * x, sign * y]));
  const frame = multiply(translation(-box.x, -box.y), frameOf(gradient, box));
  const cover = boxAttributes({ x: -FAR, y: -FAR, width: 2 * FAR, height: 2 * FAR });
  const content = svgElement('g', { transform: formatMatrix(frame) }, [
    svgElement('rect', { ...cover, fill: context.define(across) }),
    svgElement('polygon', { points: formatNumbers(wedges), fill: context.define(down) }),
  ]);
  return svgElement('pattern', { patternUnits: 'userSpaceOnUse', ...boxAttributes(box) }, [
    content,
  ]);
}

/** Defines a gradient that fills a box, and gives the paint that refers to it. */
export function defineGradient(gradient: Gradient, box: Box, context: DrawingContext): string {
  const { form } = gradient;
  if (form === 'square' || form === 'rectangular')
    return context.define(boxGradient(gradient, box, context));
  const stops = stopsOf(gradient);
  const gradientTransform = formatMatrix(frameOf(gradient, box));
  if (form === 'radial' || form === 'ellipsoid') {
    return context.define(
      server('radialGradient', { gradientTransform, cx: '0', cy: '0', r: '1' }, reversed(stops)),
    );
  }
  const line = { gradientTransform, x2: '0', y1: '-1', y2: '1' };
  return context.define(
    server('linearGradient', line, form === 'axial' ? thereAndBack(stops) : stops),
  );
}

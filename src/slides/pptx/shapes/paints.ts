/** Gradients, patterns and pictures as fills. An element has at most one, so its kind is its name. */
import { cosDegrees, sinDegrees, toDegrees } from '../../../geometry/matrix.js';
import { toHex } from '../../../values/color/color.js';
import { withAlpha } from '../../deck/css-text.js';
import type { BitmapFill, Gradient, NamedPaint, PixelPattern } from '../../deck/paints.js';
import { angleAt, flagAt, lengthAt, shareAt, stringAt } from '../attributes.js';
import { find } from '../names.js';
import type { PptxSource } from '../source.js';
import { cellFillOf } from '../tables/cell-style.js';
import { colorStopsOf, pageFillOf, paintNameOf, shapeFillOf } from './fills.js';
import { shapeLineOf } from './lines.js';
import { patternRowsOf } from './patterns.js';
import { anchorNamed, insetBoxOf, readBlip } from './pictures.js';
import { placementOf } from './placement.js';
import type { PaintMarkup } from './properties.js';

export const LINE_GRADIENT = 'line-gradient';

/** The way in which a linear gradient runs in the shape's own space, clockwise from rightwards. */
function directionOf({ xml }: PaintMarkup, source: PptxSource): number {
  const line = find(xml, 'a:lin');
  const stated = angleAt(line, 'ang') ?? (line ? 0 : 90);
  const { size, angle, flipX, flipY } = placementOf(source);
  if (flagAt(xml, 'rotWithShape') === false) return stated - angle;
  // A scaled gradient is drawn in a square, which is then stretched over the shape.
  const isScaled = flagAt(line, 'scaled') === true && size.width > 0 && size.height > 0;
  const across = cosDegrees(stated) * (flipX ? -1 : 1) * (isScaled ? size.height : 1);
  const down = sinDegrees(stated) * (flipY ? -1 : 1) * (isScaled ? size.width : 1);
  return toDegrees(Math.atan2(down, across));
}

function gradientOf(fill: PaintMarkup, source: PptxSource): Gradient | undefined {
  const stops = colorStopsOf(fill, source.page).map(({ offset, color }) => {
    return { offset, channels: [color.red, color.green, color.blue], alpha: color.alpha };
  });
  if (stops.length === 0) return undefined;
  const plain = { kind: 'gradient', border: 0, steps: 0, center: { x: 0.5, y: 0.5 } } as const;
  const path = find(fill.xml, 'a:path');
  if (path === undefined) {
    return { ...plain, form: 'linear', stops, angle: directionOf(fill, source) - 90 };
  }
  const focus = insetBoxOf(find(path, 'a:fillToRect'));
  const [x, y] = [focus.x + focus.width / 2, focus.y + focus.height / 2];
  const { flipX, flipY } = placementOf(source);
  return {
    ...plain,
    form: stringAt(path, 'path') === 'circle' ? 'radial' : 'square',
    stops: stops.map((stop) => ({ ...stop, offset: 1 - stop.offset })).reverse(),
    angle: 0,
    center: { x: flipX ? 1 - x : x, y: flipY ? 1 - y : y },
    reachesCorners: true,
  };
}

function pixelPatternOf({ xml, given }: PaintMarkup, { page }: PptxSource): PixelPattern {
  const colorAt = (tag: string): string | undefined => {
    const color = page.color(find(xml, tag), given);
    return color && withAlpha(toHex(color), color.alpha);
  };
  return {
    kind: 'pixels',
    color: colorAt('a:fgClr') ?? '#000000',
    background: colorAt('a:bgClr') ?? '#ffffff',
    rows: patternRowsOf(stringAt(xml, 'prst')),
  };
}

function bitmapFillOf(fill: PaintMarkup, { page }: PptxSource): BitmapFill | undefined {
  const picture = readBlip(fill, page);
  if (picture === undefined) return undefined;
  const tile = find(fill.xml, 'a:tile');
  const [width, height] = ['sx', 'sy'].map((name) => ({
    scale: Math.abs(shareAt(tile, name) ?? 1) || 1,
  }));
  return {
    kind: 'bitmap',
    file: picture.file,
    mode: tile ? 'tile' : 'stretch',
    width,
    height,
    anchor: anchorNamed(stringAt(tile, 'algn') ?? 'tl'),
    offset: { x: 0, y: 0 },
    shift: { x: lengthAt(tile, 'tx') ?? 0, y: lengthAt(tile, 'ty') ?? 0 },
    picture,
  };
}

/** What a fill that is not one colour paints on an element. */
export function paintOfFill(fill: PaintMarkup, source: PptxSource): NamedPaint | undefined {
  const name = paintNameOf(fill);
  if (name === 'gradient') return gradientOf(fill, source);
  if (name === 'pattern') return pixelPatternOf(fill, source);
  return name === 'picture' ? bitmapFillOf(fill, source) : undefined;
}

function ownFillOf(source: PptxSource): PaintMarkup | undefined {
  if (source.type === 'slide' || source.type === 'master') return pageFillOf(source.page);
  if (source.type === 'cell') return cellFillOf(source);
  return shapeFillOf(source);
}

export function namedPaintOf(source: PptxSource, name: string): NamedPaint | undefined {
  if (name === LINE_GRADIENT) {
    const { fill } = shapeLineOf(source);
    return fill && gradientOf(fill, source);
  }
  const fill = ownFillOf(source);
  return fill && paintNameOf(fill) === name ? paintOfFill(fill, source) : undefined;
}

import { AttributeScanner } from './attribute-scanner.js';
import type { Box, Size } from './box.js';
import { IDENTITY, type Matrix } from './matrix.js';

/** The value of `preserveAspectRatio`. */
export interface AspectRatio {
  readonly fit: 'none' | 'meet' | 'slice';
  /** The share of the spare width that goes on the left: 0, 0.5 or 1. */
  readonly alignX: number;
  readonly alignY: number;
}

const DEFAULT_ASPECT_RATIO: AspectRatio = { fit: 'meet', alignX: 0.5, alignY: 0.5 };
const ALIGNMENTS = ['Min', 'Mid', 'Max'];
const ASPECT_RATIO =
  /^[ \t\n\r\f]*(?:none|x(Min|Mid|Max)Y(Min|Mid|Max))[ \t\n\r\f]*(?:(meet|slice)[ \t\n\r\f]*)?$/;

/** A negative size is invalid. A size of 0 is valid, and means that nothing is drawn. */
export function parseViewBox(text: string): Box | undefined {
  const scanner = new AttributeScanner(text);
  const numbers = scanner.numbers();
  if (numbers.length !== 4 || !scanner.atEnd || scanner.afterComma) return undefined;
  const [x, y, width, height] = numbers;
  return width >= 0 && height >= 0 ? { x, y, width, height } : undefined;
}

/** A missing or invalid attribute gives `xMidYMid meet`. */
export function parseAspectRatio(text: string | null | undefined): AspectRatio {
  const match = ASPECT_RATIO.exec(text ?? '');
  if (match === null) return DEFAULT_ASPECT_RATIO;
  const [, x, y, fit]: (string | undefined)[] = match;
  if (x === undefined || y === undefined) return { fit: 'none', alignX: 0, alignY: 0 };
  return {
    fit: fit === 'slice' ? 'slice' : 'meet',
    alignX: ALIGNMENTS.indexOf(x) / 2,
    alignY: ALIGNMENTS.indexOf(y) / 2,
  };
}

/** https://svgwg.org/svg2-draft/coords.html#ComputingAViewportsTransform */
export function viewBoxMatrix(viewBox: Box, aspectRatio: AspectRatio, viewport: Size): Matrix {
  if (viewBox.width === 0 || viewBox.height === 0) return IDENTITY;
  const { fit, alignX, alignY } = aspectRatio;
  let a = viewport.width / viewBox.width;
  let d = viewport.height / viewBox.height;
  if (fit !== 'none') a = d = fit === 'meet' ? Math.min(a, d) : Math.max(a, d);
  const e = (viewport.width - viewBox.width * a) * alignX - viewBox.x * a;
  const f = (viewport.height - viewBox.height * d) * alignY - viewBox.y * d;
  return { a, b: 0, c: 0, d, e, f };
}

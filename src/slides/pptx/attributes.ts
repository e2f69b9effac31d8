/** The simple types of DrawingML. What is missing or not valid gives undefined. */
import type { XmlElement } from '../../xml/tree.js';

export const EMU_PER_PIXEL = 9525;
/** The schema allows no larger coordinate, and nothing else comes near it. */
const LARGEST_NUMBER = 27_273_042_316_900;

const PIXELS_PER_UNIT: ReadonlyMap<string, number> = new Map([
  ['mm', 96 / 25.4],
  ['cm', 96 / 2.54],
  ['in', 96],
  ['pt', 96 / 72],
  ['pc', 16],
  ['pi', 16],
]);

export function stringAt(element: XmlElement | undefined, name: string): string | undefined {
  return element?.getAttribute(name) ?? undefined;
}

export function numberAt(element: XmlElement | undefined, name: string): number | undefined {
  const value = parseFloat(stringAt(element, name) ?? '');
  return Math.abs(value) <= LARGEST_NUMBER ? value : undefined;
}

export function flagAt(element: XmlElement | undefined, name: string): boolean | undefined {
  const text = stringAt(element, name)?.trim();
  return text === undefined ? undefined : text === '1' || text === 'true';
}

function scaled(value: number | undefined, factor: number): number | undefined {
  return value === undefined ? undefined : value * factor;
}

/** In CSS pixels, from English Metric Units or a measure such as `1.5in`. */
export function lengthAt(element: XmlElement | undefined, name: string): number | undefined {
  const unit = stringAt(element, name)?.slice(-2) ?? '';
  return scaled(numberAt(element, name), PIXELS_PER_UNIT.get(unit) ?? 1 / EMU_PER_PIXEL);
}

/** 1 for all, from thousandths of a per cent or text such as `50%`. */
export function shareAt(element: XmlElement | undefined, name: string): number | undefined {
  return scaled(numberAt(element, name), stringAt(element, name)?.endsWith('%') ? 1e-2 : 1e-5);
}

/** In degrees clockwise, from sixty-thousandths of one. */
export function angleAt(element: XmlElement | undefined, name: string): number | undefined {
  return scaled(numberAt(element, name), 1 / 60_000);
}

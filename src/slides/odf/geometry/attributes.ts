import type { XmlElement } from '../../../xml/element.js';
import { toPixels } from '../lengths.js';
import { attributeOf } from '../names.js';

/** In pixels. */
export const HUNDREDTH_MM = 96 / 2540;

export type Complain = (code: string, message: string) => void;

/** In pixels, and 0 if it is missing. */
export function lengthOf(element: XmlElement, name: string): number {
  return toPixels(attributeOf(element, name)) ?? 0;
}

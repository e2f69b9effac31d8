import type { Box } from '../../geometry/box.js';
import { toPixels } from './lengths.js';
import type { OdfSource } from './source.js';

export function readGeometry(source: OdfSource): Box {
  const length = (name: string): number => toPixels(source.attribute(`svg:${name}`)) ?? 0;
  return { x: length('x'), y: length('y'), width: length('width'), height: length('height') };
}

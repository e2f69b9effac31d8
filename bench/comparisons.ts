import type { Comparison } from './comparison.js';
import { FRAME } from './frames.js';
import { PARSING } from './parsing.js';
import { RASTERIZING } from './rasterizing.js';
import { HARD_SHAPES } from './shapes.js';
import { LONG_DECK } from './slides.js';
import { CHART, ICON_WARM, SCALE, START_UP } from './styling.js';

export const COMPARISONS: readonly Comparison[] = [
  PARSING,
  CHART,
  SCALE,
  FRAME,
  ICON_WARM,
  START_UP,
  HARD_SHAPES,
  RASTERIZING,
  LONG_DECK,
];

import type { Comparison } from './comparison.js';

/** Each is loaded by itself, so that a contender's process holds nothing that it does not need. */
export const COMPARISONS: Readonly<Record<string, () => Promise<Comparison>>> = {
  'first-parse': async () => (await import('./parsing.js')).FIRST_PARSE,
  parse: async () => (await import('./parsing.js')).PARSING,
  'first-flatten': async () => (await import('./flattening.js')).FIRST_FLATTEN,
  flatten: async () => (await import('./flattening.js')).flatteningRealFiles(),
  portable: async () => (await import('./flattening.js')).portableOutlines(),
  'first-picture': async () => (await import('./drawing.js')).FIRST_PICTURE,
  draw: async () => (await import('./drawing.js')).drawingRealFiles(),
  chart: async () => (await import('./styling.js')).CHART,
  scale: async () => (await import('./styling.js')).SCALE,
  frame: async () => (await import('./frames.js')).FRAME,
  'start-up': async () => (await import('./start-up.js')).START_UP,
  shapes: async () => (await import('./shapes.js')).HARD_SHAPES,
  batch: async () => (await import('./batch.js')).BATCH,
  slides: async () => (await import('./slides.js')).LONG_DECK,
};

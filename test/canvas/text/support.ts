import { readFileSync } from 'node:fs';
import { defaultBackend } from '../../../src/canvas/default-backend.js';
import { Painter } from '../../../src/canvas/painter.js';
import { parsePath } from '../../../src/geometry/path.js';
import { completeMetrics } from '../../../src/text/face.js';
import { FontSet } from '../../../src/text/font-set.js';
import { gatherFonts } from '../../../src/text/load-fonts.js';
import { lineUp } from '../../../src/text/shaped-text.js';

export const BLOCKS = readFileSync('corpus/fonts/blocks.ttf');

export const blocks = (request = {}) =>
  new FontSet(gatherFonts([BLOCKS], { system: false })).resolve({
    families: ['Blocks'],
    size: 10,
    ...request,
  });

export const solid = (red, green, blue, alpha = 1) =>
  ({ kind: 'solid', color: { red, green, blue, alpha } }) as const;

export const at = (e, f) => ({ a: 1, b: 0, c: 0, d: 1, e, f });

export const glyph = (data: string, layers?) => ({ outline: parsePath(data).segments, layers });

const FACE = {
  family: 'Made up',
  weight: 400,
  style: 'normal',
  unitsPerEm: 10,
  hasGlyphs: true,
  metrics: completeMetrics({ ascent: 1, descent: 0 }),
};

/** Clusters of `[text, advance, glyph]`, whose units are pixels. */
export const lineOf = (clusters, direction = 'ltr') =>
  lineUp([
    clusters.map(([text, advance, glyph]) => ({
      ...{ text, advance, direction, face: FACE, size: 10, declaredFamily: undefined },
      glyphs: [{ glyph, x: 0, y: 0 }],
    })),
  ]);

/** `written` gathers what its context is asked to draw as characters. */
export function newPainter(width, height, options = {}) {
  const context = defaultBackend().createContext(width, height);
  const written: [string, number][] = [];
  for (const name of ['fillText', 'strokeText'] as const) {
    const draw = context[name].bind(context);
    context[name] = (text, x, y) => {
      written.push([text, x]);
      draw(text, x, y);
    };
  }
  return { painter: new Painter(context, defaultBackend(), options), context, written };
}

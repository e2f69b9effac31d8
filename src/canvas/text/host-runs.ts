/** Has a browser draw text in its own fonts. */

import { transformBox } from '../../geometry/box.js';
import { scaling } from '../../geometry/matrix.js';
import type { ShapingOptions } from '../../text/face.js';
import type { GlyphRun } from '../../text/shaped-text.js';
import { transformBrush } from '../brush.js';
import type { Painter } from '../painter.js';
import { scalePen } from '../pen.js';
import { HostFace, HostGlyph } from './host-face.js';
import type { Inking } from './inking.js';

/** Text that the browser shapes as a whole. Its ends are in the face's units. */
interface HostPhrase {
  text: string;
  left: number;
  right: number;
  readonly options: ShapingOptions;
}

/** In the face's units, which are about pixels. */
const UNSEEN_GAP = 0.001;
const HOST_CLUSTERS_PER_OPERATION = 16;

/** A run in any other kind of face is left alone. */
export function paintHostRun(painter: Painter, run: GlyphRun, inking: Inking): void {
  const { face, size } = run;
  if (!(face instanceof HostFace) || size === 0) return;
  const { context } = painter;
  const { brush, pen, bounds } = inking;
  const units = face.unitsPerEm / size;
  const toUnits = scaling(units, units);
  painter.budget.spend(run.clusters.length / HOST_CLUSTERS_PER_OPERATION);
  painter.scoped(() => {
    painter.transform(scaling(1 / units, 1 / units));
    const use = pen ? 'stroke' : 'fill';
    painter.applyBrush(transformBrush(toUnits, brush), use, transformBox(toUnits, bounds));
    if (pen !== undefined) painter.applyPen(scalePen(pen, units));
    phrasesOf(run, units).forEach(({ text, left, options }, index) => {
      if (index === 0) face.setUp(context, options);
      context[`${use}Text`](text, left, 0);
    });
  });
}

/** A phrase ends where spacing moves a cluster from the place that the browser would give it. */
function phrasesOf({ clusters, direction, x }: GlyphRun, units: number): HostPhrase[] {
  const phrases: HostPhrase[] = [];
  const isReversed = direction === 'rtl';
  let start = x * units;
  for (const cluster of isReversed ? clusters.toReversed() : clusters) {
    for (const { glyph, x } of cluster.glyphs) {
      if (!(glyph instanceof HostGlyph)) continue;
      const { text, advance, options } = glyph;
      const [left, last] = [start + x, phrases.at(-1)];
      if (last !== undefined && Math.abs(left - last.right) < UNSEEN_GAP) {
        last.text = isReversed ? text + last.text : last.text + text;
        last.right = left + advance;
      } else phrases.push({ text, left, right: left + advance, options });
    }
    start += cluster.advance * units;
  }
  return phrases;
}

import { quote, type Diagnostic } from '../core/diagnostics.js';
import { lacksCluster } from './face-chain.js';
import type { ShapedText } from './shaped-text.js';

/** The diagnostic for the first character that no font has, if there is one. */
export function missingGlyphIn(lines: readonly ShapedText[]): Diagnostic | undefined {
  for (const { face, clusters } of lines.flatMap(({ runs }) => runs)) {
    const missing = face.hasGlyphs && clusters.find(({ text }) => lacksCluster(face, text));
    if (!missing) continue;
    const message = `no font has ${quote(missing.text)}, so it and any other such character becomes a box`;
    return { code: 'missing-glyph', message };
  }
  return undefined;
}

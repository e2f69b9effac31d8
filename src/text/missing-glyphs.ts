import { quote, type Reporter } from '../core/diagnostics.js';
import type { SourcePosition } from '../core/errors.js';
import { lacksCluster } from './face-chain.js';
import type { ShapedText } from './shaped-text.js';

/** Reports the first character of a document that no font has, and then looks no further. */
export class MissingGlyphWatch {
  readonly #report: Reporter;
  #hasReported = false;

  constructor(report: Reporter) {
    this.#report = report;
  }

  /** `locate` tells where the lines come from. */
  check(lines: readonly ShapedText[], locate: () => SourcePosition): void {
    const missing = this.#hasReported ? undefined : firstMissingIn(lines);
    if (missing === undefined) return;
    this.#hasReported = true;
    const message = `no font has ${quote(missing)}, so it and any other such character becomes a box`;
    this.#report({ code: 'missing-glyph', message, ...locate() });
  }
}

function firstMissingIn(lines: readonly ShapedText[]): string | undefined {
  for (const { runs } of lines) {
    for (const { face, clusters } of runs) {
      const missing = face.hasGlyphs && clusters.find(({ text }) => lacksCluster(face, text));
      if (missing) return missing.text;
    }
  }
  return undefined;
}

/** The content of a picture, an `<svg>` or a formula, whose width never depends on layout. */

import type { Formatting } from '../frames.js';
import { replacedHeightOf } from '../sizes.js';
import { NO_WIDTHS } from './alignment.js';

export const REPLACED: Formatting = {
  widthsOf: () => NO_WIDTHS,

  layOut(box, { edges, width }) {
    const source = box.replaced?.source;
    return {
      height: replacedHeightOf(box, edges, width),
      children: [],
      baselines: source?.kind === 'math' ? [source.ascent, source.ascent] : undefined,
    };
  },
};

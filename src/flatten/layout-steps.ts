/**
 * The one way from the writer in place to fonts, layout and the drawing. Most files need none of them,
 * so the build has Node read them on the first call: see scripts/deferred-chunks.ts. Only `flatten`
 * imports this, and hands it to the `Job`.
 */

import { imageBox } from '../drawing/elements/image.js';
import { DocumentFonts } from '../layout/fonts/document-fonts.js';
import { edgesOf } from '../layout/html/sizes.js';
import { dimensionsOf } from '../layout/html/tree/dimensions.js';
import { pictureSizeOf } from '../layout/pictures.js';
import { layOutText } from '../layout/text/layout.js';
import { cellsBoxOf } from '../layout/text/span-parts.js';
import { Fonts } from '../text/fonts.js';
import { MissingGlyphWatch } from '../text/missing-glyphs.js';
import { twinOf } from './labels/twin.js';
import { writePortable } from './portable/portable.js';
import { commonWords } from './text/common-words.js';
import { GlyphWriter, hasAllGlyphs } from './text/glyphs.js';
import { outlineText } from './text/outlines.js';

const LAYOUT_STEPS = {
  DocumentFonts,
  Fonts,
  GlyphWriter,
  MissingGlyphWatch,
  cellsBoxOf,
  commonWords,
  dimensionsOf,
  edgesOf,
  hasAllGlyphs,
  imageBox,
  layOutText,
  outlineText,
  pictureSizeOf,
  twinOf,
  writePortable,
};

export type LayoutSteps = typeof LAYOUT_STEPS;

export function loadLayoutSteps(): LayoutSteps {
  return LAYOUT_STEPS;
}

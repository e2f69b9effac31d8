/** What a service does with an upload. Each use loads the file afresh, as one request would. */
import { drawingOf } from '../src/drawing.js';
import { loadFonts, type Fonts } from '../src/fonts.js';
import { flatten, parseSvg, type Limits, type SvgDocument } from '../src/index.js';
import { rasterize } from '../src/render.js';
import { loadPresentation, type Presentation } from '../src/slides.js';

export type UploadUse = (bytes: Uint8Array, limits: Partial<Limits>) => Promise<unknown>;

let systemFonts: Promise<Fonts> | undefined;

function onSvg(use: (doc: SvgDocument, fonts: Fonts) => unknown): UploadUse {
  return async (bytes, limits) => {
    const fonts = await (systemFonts ??= loadFonts([]));
    return use(parseSvg(bytes, { allow: false, limits }), fonts);
  };
}

function onDeck(use: (deck: Presentation) => Promise<unknown>): UploadUse {
  return async (bytes, limits) => use(await loadPresentation(bytes, { allow: false, limits }));
}

function onSlides(use: (doc: SvgDocument) => unknown): UploadUse {
  return onDeck(async ({ slides }) => {
    for (const slide of slides) await use(await slide.toSvg());
  });
}

function styleAll(doc: SvgDocument): void {
  for (const element of doc.querySelectorAll('*')) doc.styleOf(element).getPropertyValue('fill');
}

export const SVG_USES = {
  style: onSvg(styleAll),
  flatten: onSvg((doc) => flatten(doc)),
  outlines: onSvg((doc, fonts) => flatten(doc, { fonts, text: 'outlines' })),
  portable: onSvg((doc, fonts) => flatten(doc, { fonts, portable: true })),
  drawing: onSvg((doc, fonts) => drawingOf(doc, { fonts })),
  png: onSvg((doc, fonts) => rasterize(doc, { fonts })),
  pdf: onSvg((doc, fonts) => rasterize(doc, { fonts, format: 'pdf' })),
};

export const DECK_USES = {
  'slides-svg': onSlides((doc) => flatten(doc)),
  'slides-png': onSlides((doc) => rasterize(doc)),
  save: onDeck((deck) => deck.save()),
};

export const UPLOAD_USES = {
  ...SVG_USES,
  ...DECK_USES,
  jpeg: onSvg((doc, fonts) => rasterize(doc, { fonts, format: 'jpeg' })),
  webp: onSvg((doc, fonts) => rasterize(doc, { fonts, format: 'webp' })),
  tiff: onSvg((doc, fonts) => rasterize(doc, { fonts, format: 'tiff' })),
};

export type UseName = keyof typeof UPLOAD_USES;

export const SVG_USE_NAMES = Object.keys(SVG_USES) as readonly UseName[];
export const DECK_USE_NAMES = Object.keys(DECK_USES) as readonly UseName[];

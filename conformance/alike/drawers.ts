/** The ways of drawing a file. */
import { rasterize, type RasterFormat } from '../../src/render.js';
import { once } from '../screenshots.js';
import { handOver } from './hand-over.js';
import { drawWith, OTHER_RENDERERS, type OtherRendererName } from './others/renderers.js';
import { drawPdf } from './pdf-picture.js';
import { loadAtMoment } from './preparations.js';
import { showRewritten, type Reference } from './reference.js';

/** Draws the reference's file, or the text that it was rewritten to, and gives an image file. */
type Drawer = (reference: Reference, rewritten: string | undefined) => Promise<Uint8Array>;

function ourRasterizer(format: RasterFormat): Drawer {
  return async ({ file, natural, size }, rewritten) => {
    const doc = await loadAtMoment(file, rewritten);
    // Every other renderer gets this `viewBox` if the root has none, which centres the drawing.
    const area = doc.root.hasAttribute('viewBox') ? undefined : { x: 0, y: 0, ...natural };
    return rasterize(doc, { ...size, area, format });
  };
}

const handedOver = new Map<string, Promise<string>>();

function otherRenderer(name: OtherRendererName): Drawer {
  return async (reference, rewritten) => {
    const { file, size } = reference;
    const svg = once(handedOver, `${file}\n${rewritten}`, async () =>
      handOver(rewritten ?? (await loadAtMoment(file)).toString(), reference),
    );
    return drawWith(name, await svg, size);
  };
}

const OTHER_DRAWERS = Object.fromEntries(
  Object.keys(OTHER_RENDERERS).map((name) => [name, otherRenderer(name as OtherRendererName)]),
) as Record<OtherRendererName, Drawer>;

export const DRAWERS = {
  saccade: ourRasterizer('png'),
  pdf: async (reference, rewritten) =>
    drawPdf(await ourRasterizer('pdf')(reference, rewritten), reference.size),
  ...OTHER_DRAWERS,
  chromium: async (reference, rewritten) =>
    rewritten === undefined ? reference.pictures[0] : showRewritten(reference, rewritten),
} satisfies Record<string, Drawer>;

export type DrawerName = keyof typeof DRAWERS;

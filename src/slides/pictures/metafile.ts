import type * as EmfConverter from 'emf-converter';
import { requireInstalled } from '../../core/platform.js';
import type { PictureFile } from '../deck/paints.js';
import { fromSymbolFont } from '../svg/text/symbols.js';

/** Of the bitmap on which the converter works out operations that read what is below them. */
const LONGEST_SIDE = 4096;

/** Equations are set in the font Symbol, whose codes mean other characters in any other font. */
function withUnicode(node: EmfConverter.SvgNode): EmfConverter.SvgNode {
  const { attrs, text, children } = node;
  const family = String(attrs['font-family']).split(',')[0].replace(/['"]/g, '');
  return {
    ...node,
    text: text && fromSymbolFont(text, family),
    children: children?.map(withUnicode),
  };
}

/** The optional peer, which bundlers do not see. */
export function loadMetafileConverter(): typeof EmfConverter | undefined {
  try {
    return requireInstalled('emf-converter') as typeof EmfConverter | undefined;
  } catch {
    return undefined;
  }
}

/**
 * An EMF or WMF file as SVG, which is only ever shown as an image, where nothing can run or load.
 * A damaged file gives undefined, or throws anything.
 */
export async function convertMetafile(
  bytes: Uint8Array,
  converter: typeof EmfConverter,
  milliseconds: number,
): Promise<PictureFile | undefined> {
  const options = { idPrefix: 'm', maxCanvasDimension: LONGEST_SIDE, timeoutMs: milliseconds };
  const root = await converter.convertMetafileToSvgTree(bytes, options);
  if (!root?.children?.length) return undefined;
  const stretching = {
    ...withUnicode(root),
    attrs: { ...root.attrs, preserveAspectRatio: 'none' },
  };
  const markup = converter.svgTreeToString(stretching);
  return { bytes: new TextEncoder().encode(markup), mediaType: 'image/svg+xml' };
}

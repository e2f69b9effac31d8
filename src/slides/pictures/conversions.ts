/** Pictures that browsers do not draw are converted once, when a slide first shows them. */
import { LimitError, type Limits } from '../../core/limits.js';
import type { PictureFile } from '../deck/paints.js';
import { convertMetafile, loadMetafileConverter } from './metafile.js';
import { convertTiff } from './tiff.js';

/** A picture that browsers draw, or the reason that there is none. */
export type Conversion = PictureFile | string;

const FORMAT_NAMES: Readonly<Record<string, string | undefined>> = {
  'image/tiff': 'a TIFF',
  'image/emf': 'an EMF',
  'image/wmf': 'a WMF',
};
/** In milliseconds. What takes longer counts as damaged. */
const LONGEST_CONVERSION = 10_000;

const conversions = new WeakMap<PictureFile, Conversion>();

export function needsConverting({ mediaType }: PictureFile): boolean {
  return FORMAT_NAMES[mediaType] !== undefined;
}

/** Undefined for a picture that `convertPicture` has yet to be given. */
export function conversionOf(file: PictureFile): Conversion | undefined {
  return needsConverting(file) ? conversions.get(file) : file;
}

export async function convertPicture(
  file: PictureFile,
  limits: Limits,
  loadConverter = loadMetafileConverter,
): Promise<void> {
  const { bytes, mediaType } = file;
  const subject = `${FORMAT_NAMES[mediaType]} picture`;
  const time = Math.ceil(Math.min(limits.time ?? Infinity, LONGEST_CONVERSION)) || 1;
  const convert = async (): Promise<Conversion | undefined> => {
    if (mediaType === 'image/tiff') return convertTiff(bytes, limits, time);
    const converter = loadConverter();
    if (converter !== undefined) return convertMetafile(bytes, converter, time);
    return `${subject} is drawn as a placeholder; to draw it: npm install emf-converter`;
  };
  const result = await convert().catch((error: unknown) => {
    if (error instanceof LimitError) throw error;
  });
  conversions.set(file, result ?? `${subject} that cannot be read is drawn as a placeholder`);
}

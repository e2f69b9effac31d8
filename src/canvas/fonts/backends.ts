import type * as Skia from '@napi-rs/canvas';
import { nodeZlib } from '../../core/platform.js';
import { STRETCH_KEYWORDS } from '../../values/font/axes.js';
import type { Brotli } from './container.js';
import { withoutFamilyName } from './tables.js';
import type { FaceTraits, FontFaceInfo, FontBackend, FontSlant, TextContext } from './types.js';

const STRETCHES = new Map<string, number>(Object.entries(STRETCH_KEYWORDS));
const REGISTERED_NAME = /^(?:saccade-|_)/;

type Descriptors = Record<'weight' | 'stretch', string> & { style: FontSlant };

let skiaInstance: FontBackend | undefined;
let browserInstance: FontBackend | undefined;

/** Skia has one registry for the process, so all backends share one of these. */
export function skiaFonts(skia: Pick<typeof Skia, 'GlobalFonts' | 'createCanvas'>): FontBackend {
  if (skiaInstance !== undefined) return skiaInstance;
  const brotli = nodeBrotli();
  const systemFaces = (): FontFaceInfo[] =>
    skia.GlobalFonts.families
      .filter(({ family }) => !REGISTERED_NAME.test(family))
      .flatMap(({ family, styles }) =>
        styles.map(({ weight, width, style }) => ({
          family,
          weight,
          style: style as FontSlant,
          stretch: STRETCHES.get(width) ?? 100,
        })),
      );
  return (skiaInstance = {
    context: skia.createCanvas(1, 1).getContext('2d') as unknown as TextContext,
    brotli,
    hasSystemFonts: systemFaces().length > 0,
    systemFaces,
    register(bytes, alias, traits) {
      // Skia also files a font under its own name, where every other drawing would find it.
      const nameless = withoutFamilyName(bytes, brotli);
      if (nameless === undefined) return false;
      const buffer = Buffer.from(nameless.buffer, nameless.byteOffset, nameless.length);
      return skia.GlobalFonts.register(buffer, alias, descriptorsOf(traits)) !== null;
    },
  });
}

/** For a page or a worker. Browsers do not tell which fonts the system has. */
export function browserFonts(): FontBackend {
  return (browserInstance ??= {
    context: new OffscreenCanvas(1, 1).getContext('2d') as TextContext,
    hasSystemFonts: true,
    systemFaces: () => [],
    register(bytes, alias, traits) {
      const face = new FontFace(alias, new Uint8Array(bytes), descriptorsOf(traits));
      face.loaded.catch(() => undefined);
      const scope = typeof document === 'object' ? document : (self as unknown as Document);
      scope.fonts.add(face);
      return face.status !== 'error';
    },
  });
}

function descriptorsOf({ weight, style, stretch }: FaceTraits): Descriptors {
  return { weight: weight.join(' '), style, stretch: `${stretch[0]}% ${stretch[1]}%` };
}

function nodeBrotli(): Brotli {
  return {
    compress: (bytes) =>
      nodeZlib().brotliCompressSync(bytes, {
        params: { [nodeZlib().constants.BROTLI_PARAM_QUALITY]: 0 },
      }),
    decompress: (bytes, length) =>
      nodeZlib().brotliDecompressSync(bytes, { maxOutputLength: length }),
  };
}

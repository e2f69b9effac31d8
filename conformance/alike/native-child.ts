/** The process in which native renderers draw, with their default settings. */
import { Resvg } from '@resvg/resvg-js';
import sharp from 'sharp';

/** Finding the system's fonts takes resvg longer than drawing most files does. */
const MAY_HAVE_TEXT = /<(?:\w+:)?text[\s>]|image\/svg/;

const NATIVE_RENDERERS = {
  resvg(svg: string): Buffer {
    const font = { loadSystemFonts: MAY_HAVE_TEXT.test(svg) };
    return new Resvg(svg, { font, logLevel: 'off' }).render().asPng();
  },
  librsvg: (svg: string) => sharp(Buffer.from(svg)).png({ compressionLevel: 1 }).toBuffer(),
};

export interface NativeRequest {
  readonly renderer: keyof typeof NATIVE_RENDERERS;
  readonly svg: string;
}

export type NativeReply = { readonly png: Buffer } | { readonly refusal: string };

async function answer({ renderer, svg }: NativeRequest): Promise<NativeReply> {
  try {
    return { png: await NATIVE_RENDERERS[renderer](svg) };
  } catch (error) {
    return { refusal: String(error) };
  }
}

process.on('message', (request: NativeRequest) => {
  void answer(request).then((reply) => process.send?.(reply));
});

import { SaccadeError } from '../core/errors.js';
import { resolveLimits, type Limits } from '../core/limits.js';
import { isNode } from '../core/platform.js';
import type { Size } from '../geometry/box.js';
import { IDENTITY } from '../geometry/matrix.js';
import { FontSet } from '../text/font-set.js';
import { Fonts } from '../text/fonts.js';
import { gatherFonts } from '../text/load-fonts.js';
import { checkList, checkObject, checkSize, invalidArgument } from './arguments.js';
import type { Backend, Bitmap, Context2D } from './backend.js';
import { defaultBackend } from './default-backend.js';
import { PaintBudget } from './paint-budget.js';
import { withHost } from './fonts.js';
import { PathStore } from './path-store.js';
import { Painter, type PaintCall } from './painter.js';

export interface CanvasOptions {
  /** What `loadFonts` gives; or font files, folders or bytes, which come before the system's fonts. */
  readonly fonts?: readonly (string | Uint8Array)[] | Fonts;
  readonly limits?: Partial<Limits>;
}

/** What canvases that work together share: Skia or a browser, fonts and limits. */
export class GraphicDevice {
  readonly kind: 'skia' | 'browser' = isNode ? 'skia' : 'browser';
  readonly colorSpace = 'srgb';
  readonly pixelsPerInch = 96;
  /** @internal */
  readonly fonts: FontSet;
  readonly #backend: Backend = defaultBackend();
  readonly #limits: Limits;
  readonly #paths = new PathStore();

  /** @internal */
  constructor(options: CanvasOptions) {
    const { fonts = [], limits } = checkObject('options', options);
    this.#limits = resolveLimits(limits);
    const host = this.#backend.hostFonts;
    this.fonts = new FontSet(
      fonts instanceof Fonts
        ? withHost(fonts, host)
        : gatherFonts(checkList('fonts', fonts), {}, host),
    );
  }

  /** Decodes a picture, such as a PNG or a JPEG, for `drawBitmap` and for textures. */
  async decodeBitmap(bytes: Uint8Array): Promise<Bitmap> {
    if (!(bytes instanceof Uint8Array)) throw invalidArgument('bytes', 'a Uint8Array');
    try {
      return await this.#backend.decodeImage(bytes);
    } catch (cause) {
      throw new SaccadeError('invalid-image', 'the bytes are not a known kind of picture', {
        cause,
      });
    }
  }

  /** @internal A context as it is, or a new one of a size. */
  contextFor(target: Context2D | Size): Context2D {
    if ('canvas' in checkObject('target', target)) return target as Context2D;
    if ('getContext' in target)
      throw invalidArgument('target', "the canvas's 2D context, or a size");
    const size = checkSize('size', target as Size);
    new PaintBudget(this.#limits, size).checkSurface(size);
    return this.#backend.createContext(size.width, size.height);
  }

  /** @internal Each drawing has its own painter, since limits bound it and not a canvas's life. */
  paint(context: Context2D, draw: PaintCall): void {
    const options = { limits: this.#limits, paths: this.#paths };
    new Painter(context, this.#backend, options).scoped((painter) => {
      painter.setMatrix(IDENTITY);
      context.globalCompositeOperation = 'source-over';
      draw(painter);
    });
  }
}

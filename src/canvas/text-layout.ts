import { transformBox, type Box } from '../geometry/box.js';
import type { Matrix } from '../geometry/matrix.js';
import { checkChoice, checkList, checkNumber, checkObject, checkString } from './arguments.js';
import type { FontMetrics, FontSlant, TextDirection } from '../text/face.js';
import type { Font } from '../text/font.js';
import type { FontRequest } from '../text/request.js';
import { layOutParagraph, withLeading, type Alignment } from '../text/paragraph.js';

export type { TextDirection };

export interface FontDescription {
  /** One name, or several in order of preference. The default is `sans-serif`. */
  readonly family?: string | readonly string[];
  /** The default is 16. */
  readonly size?: number;
  readonly weight?: number;
  readonly style?: FontSlant;
  /** A percentage of the normal width. */
  readonly stretch?: number;
  readonly kerning?: boolean;
  readonly letterSpacing?: number;
  /** OpenType features by tag, such as `{ tnum: 1 }`. */
  readonly features?: Readonly<Record<string, number>>;
  readonly language?: string;
}

export interface TextLayoutOptions {
  readonly direction?: TextDirection;
  /** Lines wrap at this width. Without it, only line feeds end them. */
  readonly width?: number;
  readonly align?: Alignment;
  /** The default is the font's own. */
  readonly lineHeight?: number;
}

/** Some text that is drawn in one piece, from the left end of its baseline. */
export interface PlacedText {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

export function requestOf(description: FontDescription): FontRequest {
  const { family = 'sans-serif', size = 16, weight = 400 } = checkObject('font', description);
  const { style = 'normal', stretch = 100, letterSpacing = 0, features = {} } = description;
  const families = checkList('font.family', typeof family === 'string' ? [family] : family);
  return {
    families: families.map((name) => checkString('font.family', name)),
    size: checkNumber('font.size', size, 0),
    weight: checkNumber('font.weight', weight, 1, 1000),
    style: checkChoice('font.style', style, ['normal', 'italic', 'oblique']),
    stretch: checkNumber('font.stretch', stretch, 0),
    letterSpacing: checkNumber('font.letterSpacing', letterSpacing),
    kerning: description.kerning,
    language: checkString('font.language', description.language ?? 'en'),
    features: Object.entries(checkObject('font.features', features)).map(([tag, value]) => ({
      tag,
      value: checkNumber(`font.features.${tag}`, value, 0),
    })),
  };
}

export class CanvasFont {
  /** @internal */
  readonly font: Font;
  /** It transforms both the glyphs and their advances. */
  readonly matrix: Matrix;

  /** @internal */
  constructor(font: Font, matrix: Matrix) {
    this.font = font;
    this.matrix = matrix;
  }

  /** Before the font's matrix. */
  get metrics(): FontMetrics {
    return this.font.metrics;
  }

  createTextLayout(text: string, options: TextLayoutOptions = {}): TextLayout {
    return new TextLayout(this, checkString('text', text), checkObject('options', options));
  }
}

/** Text in lines. Its origin is the left edge, on the first baseline. */
export class TextLayout {
  readonly font: CanvasFont;
  readonly direction: TextDirection;
  /** @internal Before the font's matrix. */
  readonly pieces: readonly PlacedText[];
  /** The box around its lines, after the font's matrix. */
  readonly bounds: Box;
  /** That of its widest line, or that at which it wraps, before the font's matrix. */
  readonly width: number;

  /** @internal */
  constructor(canvasFont: CanvasFont, text: string, options: TextLayoutOptions) {
    const { font, matrix } = canvasFont;
    const { ascent, descent, lineGap } = font.metrics;
    const { direction = 'ltr', width, align, lineHeight = ascent + descent + lineGap } = options;
    const extent = withLeading(ascent, descent, checkNumber('lineHeight', lineHeight, 0));
    this.font = canvasFont;
    this.direction = checkChoice('direction', direction, ['ltr', 'rtl']);
    const paragraph = layOutParagraph([{ text, style: font, breaksWords: true }], {
      width: width === undefined ? Infinity : checkNumber('width', width, 0),
      align: align && checkChoice('align', align, ['left', 'center', 'right', 'justify']),
      direction,
      measure: (part) => font.measure(part),
      extentOf: () => extent,
    });
    this.pieces = paragraph.lines.flatMap(({ fragments, top }) =>
      fragments.map(({ text, x, width }) => ({ text, x, y: top, width })),
    );
    this.width = Math.max(width ?? 0, paragraph.width);
    const box = { x: 0, y: -extent.above, width: this.width, height: paragraph.height };
    this.bounds = transformBox(matrix, box);
  }
}

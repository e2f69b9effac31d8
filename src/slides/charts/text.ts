import { svgElement } from '../../flatten/draft.js';
import { formatNumber, formatNumbers } from '../../flatten/format.js';
import type { Box, Point, Size } from '../../geometry/box.js';
import { toRadians } from '../../geometry/matrix.js';
import { layOutParagraph, type Paragraph } from '../../text/paragraph.js';
import { namedFamily } from '../../values/font/family.js';
import { XmlText } from '../../xml/nodes.js';
import type { LibreOfficeFont } from '../svg/text/libreoffice-font.js';
import { fontAttributes } from '../svg/text/markup.js';
import { typefaceFor } from '../svg/text/run-style.js';
import type { ChartFont, ChartLook } from './model.js';
import { middleOf, type ChartPainter } from './painter.js';

export interface ChartTextOptions {
  /** At which lines wrap. */
  readonly width?: number;
  /** In degrees clockwise, for a font that has none of its own. */
  readonly rotation?: number;
  /** Whether it has the margin that LibreOffice gives to titles and to the labels of data. */
  readonly isPadded?: boolean;
  readonly align?: 'left' | 'center';
}

/** In ems. */
const PADDING = { width: 0.18, height: 0.3 };

/** Text in one font, measured and ready to be placed. Its size is that of the box around it, turned. */
export class ChartText implements Size {
  readonly width: number;
  readonly height: number;
  readonly rotation: number;
  /** Before it is turned. */
  readonly upright: Size;
  readonly #painter: ChartPainter;
  readonly #color: string;
  readonly #isCentered: boolean;
  readonly #typeface: LibreOfficeFont;
  readonly #paragraph: Paragraph<LibreOfficeFont>;

  constructor(
    painter: ChartPainter,
    text: string,
    font: ChartFont,
    options: ChartTextOptions = {},
  ) {
    const { width = Infinity, rotation = 0, isPadded = false, align = 'center' } = options;
    const { size, isBold, isItalic } = font;
    painter.context.work.spend(1 + text.length);
    this.#painter = painter;
    this.#color = font.color;
    const families = [namedFamily(font.family)];
    this.#typeface = typefaceFor(
      { families, size, weight: isBold ? 700 : 400, style: isItalic ? 'italic' : 'normal' },
      painter.context,
    );
    this.#paragraph = layOutParagraph([{ text, style: this.#typeface }], {
      width,
      align,
      measure: (part, typeface) => typeface.measure(part),
      extentOf: (typeface) => typeface.extent(),
    });
    const padding = isPadded ? 2 * size : 0;
    this.upright = {
      width: this.#paragraph.width + padding * PADDING.width,
      height: this.#paragraph.height + padding * PADDING.height,
    };
    this.rotation = font.rotation ?? rotation;
    const [sin, cos] = [Math.sin, Math.cos].map((of) => Math.abs(of(toRadians(this.rotation))));
    this.width = this.upright.width * cos + this.upright.height * sin;
    this.height = this.upright.width * sin + this.upright.height * cos;
    this.#isCentered = align === 'center';
  }

  /** Its box when it lies beside a point. Each part of `direction` is from -1 to 1, and 0 centres it. */
  beside({ x, y }: Point, direction: Point, distance = 0): Box {
    const { width, height } = this;
    return {
      x: x + direction.x * distance + ((direction.x - 1) * width) / 2,
      y: y + direction.y * distance + ((direction.y - 1) * height) / 2,
      width,
      height,
    };
  }

  draw(box: Box, look: ChartLook = {}): void {
    const { lines, width, height } = this.#paragraph;
    const { x, y } = middleOf(box);
    this.#painter.box(box, look);
    for (const line of lines) {
      const text = line.fragments.map((fragment) => fragment.text).join('');
      if (text.trim() === '') continue;
      const attributes = {
        x: formatNumber(this.#isCentered ? x : x - width / 2),
        y: formatNumber(y - height / 2 + line.baseline),
        'text-anchor': this.#isCentered ? 'middle' : undefined,
        transform: this.rotation ? `rotate(${formatNumbers([this.rotation, x, y])})` : undefined,
        ...fontAttributes(this.#typeface),
        fill: this.#color,
      };
      this.#painter.add(svgElement('text', attributes, [new XmlText(text)]));
    }
  }
}

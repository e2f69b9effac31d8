import { checkTime } from '../../../core/stopwatch.js';
import { toHex } from '../../../values/color/color.js';
import { cssNumber, cssPixels, cssReference } from '../../deck/css-text.js';
import type { Declarations } from '../../deck/source.js';
import type { PptxSource } from '../source.js';
import { cellBackgroundOf } from '../tables/cell-style.js';
import { spanBoxStyleOf } from '../text/run.js';
import {
  backgroundStyleOf,
  fillColorOf,
  pageFillOf,
  paintNameOf,
  pictureOpacityOf,
  shapeFillOf,
} from './fills.js';
import { shapeLineOf } from './lines.js';
import { LINE_GRADIENT } from './paints.js';
import { blipFillOf } from './pictures.js';

export function boxStyleOf(source: PptxSource): Declarations {
  checkTime();
  switch (source.type) {
    case 'shape':
      return new Map([...fillStyleOf(source), ...strokeStyleOf(source)]);
    case 'image': {
      const opacity = cssNumber(pictureOpacityOf(blipFillOf(source.xml)));
      return new Map([...fillStyleOf(source), ...strokeStyleOf(source), ['opacity', opacity]]);
    }
    case 'master':
    case 'slide':
      return pageStyleOf(source);
    case 'cell':
      return cellBackgroundOf(source);
    case 'span':
      return spanBoxStyleOf(source);
    default:
      return new Map();
  }
}

/** A background that is stated as no fill hides the master's, and leaves the paper. */
function pageStyleOf({ page }: PptxSource): Declarations {
  const fill = pageFillOf(page);
  const style = backgroundStyleOf(fill, page);
  return fill && style.size === 0 ? new Map([['background-color', '#ffffff']]) : style;
}

function fillStyleOf(source: PptxSource): Declarations {
  const fill = shapeFillOf(source);
  const name = paintNameOf(fill);
  const color = name === undefined ? fillColorOf(fill, source.page) : undefined;
  return new Map([
    ['fill', name === undefined ? (color ? toHex(color) : 'none') : cssReference(name)],
    ['fill-opacity', cssNumber(color?.alpha ?? pictureOpacityOf(fill?.xml))],
  ]);
}

function strokeStyleOf(source: PptxSource): Declarations {
  const { fill, color, width, dashes, cap, join } = shapeLineOf(source);
  const isGradient = paintNameOf(fill) === 'gradient';
  return new Map([
    ['stroke', isGradient ? cssReference(LINE_GRADIENT) : color ? toHex(color) : 'none'],
    ['stroke-width', cssPixels(width)],
    ['stroke-opacity', cssNumber(isGradient ? 1 : (color?.alpha ?? 1))],
    ['stroke-dasharray', dashes.map(cssPixels).join(' ') || 'none'],
    ['stroke-linecap', cap],
    ['stroke-linejoin', join],
  ]);
}

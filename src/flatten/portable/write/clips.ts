import { SHAPED, type ClipShape, type DrawingClip } from '../../../drawing/nodes.js';
import { multiply, type Matrix } from '../../../geometry/matrix.js';
import { namedFamily } from '../../../values/font/family.js';
import { escapeText } from '../../../xml/escape.js';
import { matrixText } from '../../format.js';
import { familyListText } from '../../text/family-list.js';
import { hundredsOf } from '../../text/font-attributes.js';
import { tag } from './markup.js';
import { pathData } from './path-data.js';
import type { FigureWriter } from './writer.js';

/** `further` is the reference of a clip that must let it through too. */
export function clipUrl(
  shapes: readonly ClipShape[],
  writer: FigureWriter,
  further?: string,
): string {
  const content = shapes.map((shape) => shapeText(shape, writer)).join('');
  writer.spend(content.length);
  return writer.shared.url('clipPath', { 'clip-path': further }, content);
}

function nestedUrl(clip: DrawingClip, outer: Matrix, writer: FigureWriter): string {
  const shapes = clip.shapes.map((shape) => ({ ...shape, matrix: multiply(outer, shape.matrix) }));
  return clipUrl(shapes, writer, clip.clip && nestedUrl(clip.clip, outer, writer));
}

function shapeText(shape: ClipShape, writer: FigureWriter): string {
  const { segments, matrix, rule, clip } = shape;
  const d = pathData(segments, matrix, writer.grid);
  if (d === '') return estimatedText(shape);
  return tag('path', {
    d,
    'clip-rule': rule === 'evenodd' ? rule : undefined,
    'clip-path': clip && nestedUrl(clip, matrix, writer),
  });
}

/** Without fonts, text has no outlines to clip by. */
function estimatedText({ matrix, [SHAPED]: shaped }: ClipShape): string {
  const texts = (shaped?.runs ?? []).map(({ text, x, face, size }) => {
    const attributes = {
      transform: matrixText(matrix),
      x,
      'font-family': familyListText([namedFamily(face.family)]),
      'font-size': size,
      'font-weight': hundredsOf(face.weight),
      'font-style': face.style,
      'xml:space': 'preserve',
    };
    return tag('text', attributes, escapeText(text));
  });
  return texts.join('');
}

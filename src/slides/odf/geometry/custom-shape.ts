import { parseNumberList } from '../../../geometry/attribute-scanner.js';
import { boxAround, type Box, type Size } from '../../../geometry/box.js';
import {
  multiply,
  scaling,
  transformPoint,
  translation,
  type Matrix,
} from '../../../geometry/matrix.js';
import { transformPath } from '../../../geometry/path.js';
import { parseViewBox } from '../../../geometry/view-box.js';
import { quote } from '../../../core/diagnostics.js';
import type { XmlElement } from '../../../xml/element.js';
import type { Outline } from '../../deck/geometry.js';
import { attributeOf } from '../names.js';
import { HUNDREDTH_MM, type Complain } from './attributes.js';
import { readEnhancedPath, type Resolver } from './enhanced-path.js';
import { Equations } from './equations.js';
import { IMPLIED_SHADES, PRESETS, RECTANGLE } from './presets.js';

/** What a shape looks like in its own space, before it is mirrored. */
export interface Figure {
  readonly outlines: readonly Outline[];
  readonly textBox?: Box;
}

interface Definition {
  readonly path: string;
  readonly formulas: ReadonlyMap<string, string>;
  readonly modifiers: readonly number[];
  readonly textArea: string | undefined;
  /** Without an area, the coordinates are hundredths of a millimetre. */
  readonly viewBox: Box;
  readonly stretchX: number | undefined;
  readonly stretchY: number | undefined;
}

const PRESET_BOX: Box = { x: 0, y: 0, width: 21600, height: 21600 };

function numbersOf(source: XmlElement, name: string): number[] {
  return parseNumberList(attributeOf(source, name) ?? '') ?? [];
}

function presetDefinition(source: XmlElement, complain: Complain): Definition {
  const type = attributeOf(source, 'draw:type') ?? 'non-primitive';
  if (!PRESETS.has(type)) {
    complain('unknown-shape', `the shape ${quote(type)} has no path, and is drawn as a rectangle`);
  }
  const {
    path,
    formulas = [],
    modifiers = [],
    textArea,
    stretches,
  } = PRESETS.get(type) ?? RECTANGLE;
  const given = numbersOf(source, 'draw:modifiers');
  const stretch = stretches ? PRESET_BOX.width / 2 : undefined;
  return {
    path,
    formulas: new Map(formulas.map((formula, index) => [`f${index}`, formula])),
    modifiers: modifiers.map((value, index) => given.at(index) ?? value),
    textArea,
    viewBox: PRESET_BOX,
    stretchX: stretch,
    stretchY: stretch,
  };
}

function readDefinition(source: XmlElement, complain: Complain): Definition {
  const path =
    attributeOf(source, 'drawooo:enhanced-path') ?? attributeOf(source, 'draw:enhanced-path');
  if (!path) return presetDefinition(source, complain);
  const equations = source.children.filter(({ localName }) => localName === 'equation');
  return {
    path,
    formulas: new Map(
      equations.map((each) => [
        attributeOf(each, 'draw:name') ?? '',
        attributeOf(each, 'draw:formula') ?? '',
      ]),
    ),
    modifiers: numbersOf(source, 'draw:modifiers'),
    textArea: attributeOf(source, 'draw:text-areas'),
    viewBox: parseViewBox(attributeOf(source, 'svg:viewBox') ?? '') ?? PRESET_BOX,
    stretchX: numbersOf(source, 'draw:path-stretchpoint-x').at(0),
    stretchY: numbersOf(source, 'draw:path-stretchpoint-y').at(0),
  };
}

/** A shape with a stretch point gets more units along its longer side, instead of longer ones. */
function stretchedBox({ viewBox, stretchX, stretchY }: Definition, size: Size): Box {
  const ratio = size.width > 0 && size.height > 0 ? size.width / size.height : 1;
  return {
    ...viewBox,
    width: viewBox.width * (stretchX === undefined ? 1 : Math.max(1, ratio)),
    height: viewBox.height * (stretchY === undefined ? 1 : Math.max(1, 1 / ratio)),
  };
}

function constantsOf(definition: Definition, box: Box, size: Size): Map<string, number> {
  return new Map([
    ['pi', Math.PI],
    ['left', box.x],
    ['top', box.y],
    ['right', box.x + box.width],
    ['bottom', box.y + box.height],
    ['width', definition.viewBox.width],
    ['height', definition.viewBox.height],
    ['xstretch', definition.stretchX ?? 0],
    ['ystretch', definition.stretchY ?? 0],
    ['hasstroke', 1],
    ['hasfill', 1],
    ['logwidth', size.width / HUNDREDTH_MM],
    ['logheight', size.height / HUNDREDTH_MM],
  ]);
}

function toOwnSpace({ x, y, width, height }: Box, size: Size): Matrix {
  const scale = scaling(
    width > 0 ? size.width / width : HUNDREDTH_MM,
    height > 0 ? size.height / height : HUNDREDTH_MM,
  );
  return multiply(scale, translation(-x, -y));
}

function readTextBox(area: string | undefined, resolve: Resolver, matrix: Matrix): Box | undefined {
  const words = area?.trim().split(/[\s,]+/) ?? [];
  if (words.length < 4) return undefined;
  return boxAround(
    [0, 2].map((at) =>
      transformPoint(matrix, { x: resolve(words[at], 'x'), y: resolve(words[at + 1], 'y') }),
    ),
  );
}

/** Reads a `draw:enhanced-geometry`. */
export function readCustomShape(source: XmlElement, size: Size, complain: Complain): Figure {
  const definition = readDefinition(source, complain);
  const box = stretchedBox(definition, size);
  const equations = new Equations(
    definition.formulas,
    definition.modifiers,
    constantsOf(definition, box, size),
  );
  const resolve: Resolver = (word, axis) => {
    const side = axis === 'x' ? 'width' : 'height';
    const isFarEdge = axis !== undefined && Number(word) === definition.viewBox[side];
    return isFarEdge ? box[side] : equations.valueOf(word);
  };
  const partSizes = numbersOf(source, 'drawooo:sub-view-size');
  const shades = IMPLIED_SHADES.get(attributeOf(source, 'draw:type') ?? '');
  const outlines = readEnhancedPath(definition.path, resolve).map((outline, index) => {
    const [width = 0, height = 0] = partSizes.slice(2 * index, 2 * index + 2);
    const partBox = width > 0 && height > 0 ? { ...box, width, height } : box;
    const segments = transformPath(outline.segments, toOwnSpace(partBox, size));
    return { ...outline, segments, shade: shades?.at(index) ?? outline.shade };
  });
  const textBox = readTextBox(definition.textArea, resolve, toOwnSpace(box, size));
  if (equations.fault !== undefined) {
    complain(
      'invalid-formula',
      `${quote(equations.fault)} has no value in this shape, and counts as 0`,
    );
  }
  return { outlines, textBox };
}

/** A preset or custom geometry, before it has a size: ECMA-376 part 1, 20.1.9. */
import type { XmlElement } from '../../../xml/tree.js';
import { flagAt, numberAt, stringAt } from '../attributes.js';
import { contentOf, find, findAll } from '../names.js';

/** A guide's name, its operator and its operands; or a path's command and its operands. */
export type FigureWords = readonly string[];

export interface FigurePath {
  /** The extent of its coordinates. With 0, they are those of the shape. */
  readonly width: number;
  readonly height: number;
  /** Such as `norm`, `none` or `darken`. */
  readonly fill: string;
  readonly isStroked: boolean;
  readonly commands: readonly FigureWords[];
}

export interface ShapeFigure {
  /** The guides that a shape may give other values. */
  readonly adjustments: readonly FigureWords[];
  readonly guides: readonly FigureWords[];
  /** The left, top, right and bottom of the room for text. */
  readonly textSides: FigureWords;
  readonly paths: readonly FigurePath[];
}

const COMMAND_LETTERS: ReadonlyMap<string, string> = new Map([
  ['moveTo', 'M'],
  ['lnTo', 'L'],
  ['arcTo', 'A'],
  ['quadBezTo', 'Q'],
  ['cubicBezTo', 'C'],
  ['close', 'Z'],
]);

const operandsOf = (element: XmlElement, names: readonly string[]): string[] =>
  names.map((name) => stringAt(element, name) ?? '0');

export function readGuides(list: XmlElement | undefined): FigureWords[] {
  return findAll(list, 'a:gd').map((guide) => {
    const [name, formula] = operandsOf(guide, ['name', 'fmla']);
    return [name, ...formula.trim().split(/\s+/, 4)];
  });
}

function readPath(path: XmlElement): FigurePath {
  const commands = contentOf(path).map((command) => {
    const letter = COMMAND_LETTERS.get(command.localName) ?? '';
    const operands =
      letter === 'A'
        ? operandsOf(command, ['wR', 'hR', 'stAng', 'swAng'])
        : contentOf(command).flatMap((point) => operandsOf(point, ['x', 'y']));
    return [letter, ...operands];
  });
  return {
    width: numberAt(path, 'w') ?? 0,
    height: numberAt(path, 'h') ?? 0,
    fill: stringAt(path, 'fill') ?? 'norm',
    isStroked: flagAt(path, 'stroke') ?? true,
    commands,
  };
}

/** From an `a:custGeom`, or a definition of the standard's. */
export function readFigure(geometry: XmlElement): ShapeFigure {
  return {
    adjustments: readGuides(find(geometry, 'a:avLst')),
    guides: readGuides(find(geometry, 'a:gdLst')),
    textSides: ['l', 't', 'r', 'b'].map((side) => stringAt(find(geometry, 'a:rect'), side) ?? side),
    paths: findAll(find(geometry, 'a:pathLst'), 'a:path').map(readPath),
  };
}

export function packFigure({ adjustments, guides, textSides, paths }: ShapeFigure): string {
  const packedPaths = paths.map(({ width, height, fill, isStroked, commands }) => [
    [width, height, fill, Number(isStroked)],
    ...commands,
  ]);
  return [adjustments, guides, [textSides], ...packedPaths]
    .map((section) => section.map((words) => words.join(' ')).join(','))
    .join('|');
}

export function unpackFigure(packed: string): ShapeFigure {
  const [adjustments, guides, [textSides], ...paths] = packed
    .split('|')
    .map((section) => (section ? section.split(',').map((words) => words.split(' ')) : []));
  return {
    adjustments,
    guides,
    textSides,
    paths: paths.map(([[width, height, fill, stroke], ...commands]) => {
      const extent = { width: Number(width), height: Number(height) };
      return { ...extent, fill, isStroked: stroke === '1', commands };
    }),
  };
}

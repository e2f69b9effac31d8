/** Text with its glyphs chosen and placed. */

import { transformBox, unionBoxes, type Box } from '../geometry/box.js';
import { obtain } from '../core/maps.js';
import type { Matrix } from '../geometry/matrix.js';
import { pathBounds } from '../geometry/path-bounds.js';
import { transformPath, type PathSegment } from '../geometry/path.js';
import type { Face, Glyph, PlacedGlyph, TextDirection } from './face.js';
import type { TextWork } from './work.js';

interface InOneFace {
  readonly text: string;
  readonly face: Face;
  /** If the document declares the face, the family that it gives it. */
  readonly declaredFamily: string | undefined;
  readonly size: number;
  readonly direction: TextDirection;
}

export interface ShapedCluster extends InOneFace {
  /** In pixels, with letter and word spacing. */
  readonly advance: number;
  /** In the face's units, from the cluster's left end. */
  readonly glyphs: readonly PlacedGlyph[];
}

/** Clusters of one face, size and direction, side by side. */
export interface GlyphRun extends InOneFace {
  /** Its left end. */
  readonly x: number;
  readonly width: number;
  /** In reading order. */
  readonly clusters: readonly ShapedCluster[];
}

/** A line of text, whose origin is the left end of its baseline. */
export interface ShapedText {
  readonly width: number;
  /** From left to right. */
  readonly runs: readonly GlyphRun[];
}

/** A glyph, and the way from its face's units to the space of the line. */
export interface GlyphInLine {
  readonly glyph: Glyph;
  readonly matrix: Matrix;
}

/** How many ems a glyph that is not known may reach from its place on the baseline. */
const UNKNOWN_REACH = 1.5;

export function widthOf(clusters: readonly ShapedCluster[]): number {
  return clusters.reduce((sum, { advance }) => sum + advance, 0);
}

/** Puts stretches from left to right. Each has one direction, and is in reading order. */
export function lineUp(stretches: readonly (readonly ShapedCluster[])[]): ShapedText {
  const runs: GlyphRun[] = [];
  let x = 0;
  for (const stretch of stretches) {
    const groups = groupByFace(stretch);
    if (stretch.at(0)?.direction === 'rtl') groups.reverse();
    for (const clusters of groups) {
      const { face, declaredFamily, size, direction } = clusters[0];
      const [text, width] = [clusters.map((each) => each.text).join(''), widthOf(clusters)];
      runs.push({ text, face, declaredFamily, size, direction, x, width, clusters });
      x += width;
    }
  }
  return { width: x, runs };
}

function groupByFace(clusters: readonly ShapedCluster[]): ShapedCluster[][] {
  const groups: ShapedCluster[][] = [];
  for (const cluster of clusters) {
    const last = groups.at(-1);
    if (last?.[0].face === cluster.face && last[0].size === cluster.size) last.push(cluster);
    else groups.push([cluster]);
  }
  return groups;
}

/** The glyphs of a run that paint something. */
export function glyphsOf({ clusters, direction, x, size, face }: GlyphRun): GlyphInLine[] {
  const scale = size / face.unitsPerEm;
  const placed: GlyphInLine[] = [];
  let left = x;
  for (const cluster of direction === 'rtl' ? clusters.toReversed() : clusters) {
    for (const { glyph, x, y } of cluster.glyphs) {
      if (glyph.outline.length === 0 && glyph.layers === undefined) continue;
      const matrix = { a: scale, b: 0, c: 0, d: scale, e: left + x * scale, f: y * scale };
      placed.push({ glyph, matrix });
    }
    left += cluster.advance;
  }
  return placed;
}

/** The outlines of all its glyphs, as one path. */
export function outlineOfText({ runs }: ShapedText, work?: TextWork): PathSegment[] {
  return runs.flatMap(glyphsOf).flatMap(({ glyph, matrix }) => {
    work?.spend(glyph.outline.length, 'segment');
    return transformPath(glyph.outline, matrix);
  });
}

const glyphBounds = new WeakMap<Glyph | Glyph['outline'], Box | null>();

/** In the face's units, with its layers. Null if it paints nothing. */
export function boundsOfGlyph(glyph: Glyph): Box | null {
  // Faces of one font share their outlines.
  return obtain(glyphBounds, glyph.layers ? glyph : glyph.outline, () => measureGlyph(glyph));
}

/** Holds all that filling the text paints. Undefined if that is nothing. */
export function inkBoundsOf({ runs }: ShapedText): Box | undefined {
  let whole: Box | undefined;
  const add = (box: Box): void => void (whole = whole ? unionBoxes(whole, box) : box);
  for (const run of runs) {
    if (!run.face.hasGlyphs) {
      add(reachOf(run));
      continue;
    }
    for (const { glyph, matrix } of glyphsOf(run)) {
      const bounds = boundsOfGlyph(glyph);
      if (bounds !== null) add(transformBox(matrix, bounds));
    }
  }
  return whole;
}

function reachOf({ x, width, size }: GlyphRun): Box {
  const reach = UNKNOWN_REACH * size;
  const left = x + Math.min(width, 0) - reach;
  return { x: left, y: -reach, width: Math.abs(width) + 2 * reach, height: 2 * reach };
}

function measureGlyph({ outline, layers }: Glyph): Box | null {
  if (layers === undefined) return pathBounds(outline) ?? null;
  const boxes = [
    pathBounds(outline),
    ...layers.map((layer) => (layer.kind === 'shape' ? pathBounds(layer.outline) : layer.box)),
  ].filter((box) => box !== undefined);
  return boxes.length === 0 ? null : boxes.reduce(unionBoxes);
}

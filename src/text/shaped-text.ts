/** Text with its glyphs chosen and placed. */

import { unionBoxes, type Box } from '../geometry/box.js';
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
  let width = 0;
  for (let index = 0; index < clusters.length; index++) width += clusters[index].advance;
  return width;
}

export function textOfClusters(clusters: readonly ShapedCluster[]): string {
  return clusters.map(({ text }) => text).join('');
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
      const text = textOfClusters(clusters);
      const width = widthOf(clusters);
      runs.push({ text, face, declaredFamily, size, direction, x, width, clusters });
      x += width;
    }
  }
  return { width: x, runs };
}

function groupByFace(clusters: readonly ShapedCluster[]): ShapedCluster[][] {
  const groups: ShapedCluster[][] = [];
  for (let start = 0, end = 1; start < clusters.length; start = end++) {
    const { face, size } = clusters[start];
    while (end < clusters.length && clusters[end].face === face && clusters[end].size === size)
      end++;
    groups.push(clusters.slice(start, end));
  }
  return groups;
}

/** Visits the glyphs of a run from left to right, each with its origin in the line. */
export function visitGlyphs(
  run: GlyphRun,
  visit: (glyph: Glyph, x: number, y: number) => void,
): void {
  const scale = scaleOfRun(run);
  const clusters = run.direction === 'rtl' ? run.clusters.toReversed() : run.clusters;
  let left = run.x;
  for (let index = 0; index < clusters.length; index++) {
    const { glyphs, advance } = clusters[index];
    for (let at = 0; at < glyphs.length; at++) {
      const { glyph, x, y } = glyphs[at];
      visit(glyph, left + x * scale, y * scale);
    }
    left += advance;
  }
}

/** How many pixels a unit of its face takes. */
export function scaleOfRun({ size, face }: GlyphRun): number {
  return size / face.unitsPerEm;
}

/** The glyphs of a run that paint something. */
export function glyphsOf(run: GlyphRun): GlyphInLine[] {
  const scale = scaleOfRun(run);
  const placed: GlyphInLine[] = [];
  visitGlyphs(run, (glyph, e, f) => {
    if (glyph.outline.length === 0 && glyph.layers === undefined) return;
    placed.push({ glyph, matrix: { a: scale, b: 0, c: 0, d: scale, e, f } });
  });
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
  const key = glyph.layers ? glyph : glyph.outline;
  let bounds = glyphBounds.get(key);
  if (bounds === undefined) glyphBounds.set(key, (bounds = measureGlyph(glyph)));
  return bounds;
}

/** Holds all that filling the text paints. Undefined if that is nothing. */
export function inkBoundsOf({ runs }: ShapedText): Box | undefined {
  let whole: Box | undefined;
  for (const run of runs) {
    const box = run.face.hasGlyphs ? inkOfRun(run) : reachOf(run);
    if (box !== undefined) whole = whole ? unionBoxes(whole, box) : box;
  }
  return whole;
}

function inkOfRun(run: GlyphRun): Box | undefined {
  const scale = scaleOfRun(run);
  const ink = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  visitGlyphs(run, (glyph, x, y) => {
    const box = boundsOfGlyph(glyph);
    if (box === null) return;
    ink.left = Math.min(ink.left, scale * box.x + x);
    ink.top = Math.min(ink.top, scale * box.y + y);
    ink.right = Math.max(ink.right, scale * (box.x + box.width) + x);
    ink.bottom = Math.max(ink.bottom, scale * (box.y + box.height) + y);
  });
  const { left, top, right, bottom } = ink;
  return left <= right ? { x: left, y: top, width: right - left, height: bottom - top } : undefined;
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

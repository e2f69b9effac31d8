/** Tables that give Blocks composite glyphs, CFF outlines, colours, an axis or formulas. */

import { longs, words, zeros } from '../../../corpus/opentype/font-writer.js';
import { MATH_LENGTHS } from '../../../src/text/math-face.js';
import { A, bytes, X } from './variants.js';

export function composedOf(component: number, count: number): Buffer {
  const parts = zeros(count).flatMap((_, at) => [at < count - 1 ? 0x22 : 2, component, 0]);
  return words(-1, 0, 0, 0, 0, ...parts);
}

function cffIndex(...items: Buffer[]): Buffer {
  const ends = items.map((_, at) => 1 + bytes(...items.slice(0, at + 1)).length);
  return bytes(words(items.length), 2, words(1, ...ends), ...items);
}

/** A CFF font in which A has the given program, and the missing glyph is a line. */
export function cffWith(program: Buffer, ...subroutines: Buffer[]) {
  const head = (glyphsAt: number) =>
    bytes(
      1,
      0,
      4,
      2,
      cffIndex(bytes('B')),
      cffIndex(bytes(28, words(glyphsAt), 17)),
      words(0),
      cffIndex(...subroutines),
    );
  const glyphs = cffIndex(bytes(139, 22, 149, 6, 14), bytes(14), program);
  return { 'CFF ': bytes(head(head(0).length), glyphs), glyf: undefined, loca: undefined };
}

export const calls = (subroutine: number, count: number) =>
  bytes(...zeros(count).flatMap(() => [32 + subroutine, 29]));

export const ONE = 0x4000;
export const CPAL = bytes(words(0, 2, 1, 2, 0, 14, 0), 0, 0, 255, 255, 255, 0, 0, 255);

/** A paint whose first field points to what follows it. */
export const paint = (format: number, fields: number[], next: Buffer) =>
  bytes(format, 0, words(4 + 2 * fields.length, ...fields), next);
export const solid = (entry: number, alpha = ONE) => bytes(2, words(entry, alpha));
export const square = (fill = solid(0)) => paint(10, [X], fill);
export const composite = (source: Buffer, mode: number, backdrop: Buffer) =>
  bytes(32, 0, words(8), mode, 0, words(8 + source.length), source, backdrop);
export const colorLine = (from: number, to: number) => bytes(1, words(2, to, 1, ONE, from, 0, ONE));

/** Gives A the first paint. The others make up the list of layers. */
export function paintTables(root: Buffer, ...layers: Buffer[]) {
  const bases = bytes(longs(1), words(A), longs(10), root);
  const offsets = layers.map(
    (_, at) => 4 + 4 * layers.length + bytes(...layers.slice(0, at)).length,
  );
  const header = bytes(words(1, ...zeros(6)), longs(34, 34 + bases.length, 0, 0, 0));
  return { CPAL, COLR: bytes(header, bases, longs(layers.length, ...offsets), ...layers) };
}

export function weightAxisTables() {
  const fvar = bytes(
    words(1, 0, 16, 2, 1, 20, 0, 8),
    'wght',
    longs(400 << 16, 400 << 16, 800 << 16),
    words(0, 256),
  );
  // At its heaviest, the right side of A and its advance grow by 100.
  const deltas = bytes(0, 7, 0, 0, 100, 100, 0, 100, 0, 0, 0x87, 0);
  const ofA = bytes(words(1, 10, deltas.length, 0xa000, 0x4000), deltas);
  const gvar = bytes(
    words(1, 0, 1, 0, 0, 0, 8, 0, 0, 38, 0, 0, 0, ...zeros(6).fill(ofA.length / 2)),
    ofA,
  );
  return { fvar, gvar };
}

const LENGTHS = { axisHeight: 300, fractionRuleThickness: 100, fractionNumeratorShiftUp: 1000 };

/** In Blocks, x grows into A, and then into a row of A that overlap by 100 to 200. */
export function mathTable() {
  const lengths = MATH_LENGTHS.flatMap((name) => [LENGTHS[name] ?? 0, 0]);
  const constants = words(70, 50, 0, 700, ...lengths, 60);
  const info = words(8, 0, 0, 0, 8, 1, 250, 0, 2, 1, A, A, 0);
  const construction = [8, 1, A, 800, 0, 0, 2, A, 200, 200, 800, 0, A, 200, 200, 800, 1];
  const variants = words(100, 14, 14, 1, 1, 20, 20, 1, 1, X, ...construction);
  const ends = [10, 10 + constants.length, 10 + constants.length + info.length];
  return Buffer.concat([words(1, 0, ...ends), constants, info, variants]);
}

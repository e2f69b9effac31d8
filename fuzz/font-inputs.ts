/** Font files with damaged tables, in wrappings that are sound or damaged too. */
import type { Random } from '../conformance/generated/random.js';
import { longs, trueType, woff, woff2, words, type Table } from '../corpus/opentype/font-writer.js';
import { collectionOf } from '../test/text/font-files.js';
import * as tables from '../test/text/opentype/tables.js';
import * as blocks from '../test/text/opentype/variants.js';
import type { Mutator } from './mutations.js';

const WORDS = [0, 1, 2, 3, 4, 7, 8, 16, 255, 256, 1000, 0x4000, 0x7fff, 0x8000, 0xfffe, 0xffff];

/** Each gives Blocks something more that can go wrong. */
function additions(): Record<string, Buffer | undefined>[] {
  const { A, V, X, bytes, coverage, layoutTable, lookup, record } = blocks;
  const { ONE, colorLine, composite, paint, solid, square } = tables;
  const png = bytes(0x89, 'PNG\r\n\x1a\n', longs(13), 'IHDR', longs(10, 10));
  const substitutions = [
    lookup(4, record(1, coverage(A), 1, record(1, words(X, 2, V)))),
    lookup(2, record(1, coverage(X), 1, words(3, X, A, X))),
    lookup(6, record(3, 1, coverage(A), 1, coverage(V, X), 0, 1, 0, 1)),
    lookup(7, bytes(words(1, 1, 0, 8), record(1, coverage(V), 1))),
  ];
  const positionings = [
    lookup(1, record(1, coverage(X), 7, 10, 20, 30)),
    lookup(2, record(1, coverage(A), 4, 0, 1, words(1, V, -100))),
    lookup(3, record(1, coverage(A, X), 2, words(1, 0, 9), words(1, 5, 5), words(1, 1, 1), 0)),
  ];
  const layers = [
    square(paint(4, [0, 0, 400, 300, 0, 100], colorLine(0, ONE))),
    paint(22, [ONE / 2, 500, 500], square(paint(6, [0, 0, 10, 200, 0, 110], colorLine(0, ONE)))),
    composite(paint(28, [ONE / 4, 0], square()), 5, solid(1, ONE / 4)),
  ];
  const strike = bytes(longs(56, 0, 1, 0, 0, 0, 0, 0, 0, 0), words(A, A), 20, 20, 32, 1);
  return [
    { GSUB: layoutTable({ liga: [0], ccmp: [1], calt: [2], smcp: [3] }, ...substitutions) },
    { GPOS: layoutTable({ dist: [0], kern: [1], curs: [2] }, ...positionings) },
    blocks.outlinesFromA(tables.composedOf(V, 2), tables.composedOf(0, 3)),
    tables.cffWith(bytes(139, 22, tables.calls(0, 2), 149, 7, 14), bytes(149, 6, 11)),
    tables.weightAxisTables(),
    tables.paintTables(bytes(1, layers.length, longs(0)), ...layers),
    { CPAL: tables.CPAL, COLR: words(0, 1, 0, 14, 0, 20, 2, A, 0, 2, V, 1, X, 0xffff) },
    { MATH: tables.mathTable() },
    { cmap: bytes(words(0, 1, 3, 10, 0, 12, 12, 0), longs(40, 0, 2, 32, 32, 1, 65, 68, A)) },
    { sbix: bytes(words(1, 1, 0, 1, 0, 12, 20, 72), longs(16, 16, 16, 48), longs(0), 'png ', png) },
    {
      CBLC: bytes(longs(3 << 16, 1), strike, words(A, A, 0, 8, 1, 17, 0, 4), longs(0, 40)),
      CBDT: bytes(longs(3 << 16), 10, 10, 1, 8, 20, longs(png.length), png),
    },
  ];
}

function damageTable(data: Buffer, random: Random): Buffer {
  if (data.length < 4 || random.percent(6)) return data.subarray(0, random.below(data.length + 1));
  const copy = Buffer.from(data);
  const at = random.below(copy.length - 1);
  if (random.percent(65)) copy.writeUInt16BE(random.pick(WORDS), at & ~1);
  else copy[at] = random.percent(50) ? random.below(256) : copy[at] + random.pick([1, -1]);
  return copy;
}

export function fontMaker(random: Random, mutator: Mutator): () => string {
  const all = additions();
  const collection = collectionOf('Blocks', 'Second').toString('latin1');
  return () => {
    if (random.percent(4)) return mutator.damage(mutator.damage(collection));
    const added = random.several(1, 3, () => random.pick(all)).flatMap(Object.entries);
    const font: Table[] = blocks.tablesWith(Object.fromEntries(added));
    for (let left = random.below(5); left >= 0; left--) {
      const [wanted] = random.pick(random.percent(55) ? added : font);
      const at = font.findIndex(([tag]) => tag === wanted);
      if (at >= 0) font[at] = [wanted, damageTable(font[at][1], random)];
    }
    const file = random.pick([trueType, trueType, woff, woff2])(font).toString('latin1');
    return random.percent(15) ? mutator.damage(file) : file;
  };
}

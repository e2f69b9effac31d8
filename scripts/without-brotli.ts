/**
 * Takes the place of the decoder that fontkit imports, whose dictionary takes longer to unpack than
 * all of fontkit takes to load. src/text/opentype/unpack.ts has unpacked any font that fontkit sees.
 */
export function decompress(): never {
  throw new Error('fontkit was given a font that is still packed');
}

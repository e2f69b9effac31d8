/** Shapes with fontkit, and does around it what HarfBuzz does by itself in Chromium. */

import { clustersOf } from '../clusters.js';
import type { FaceCluster, PlacedGlyph, ShapingOptions } from '../face.js';
import { formIn, missingSpaceWidth } from './character-forms.js';
import { driverOf, layOut, layOutPlainly, type RunGlyph } from './glyph-run.js';
import type { GlyphReader } from './glyphs.js';
import type { FontGuard } from './guard.js';
import type { ParsedFont } from './parsed-font.js';
import { isPlainWord } from './plain-words.js';
import { scriptRunsOf } from './scripts.js';

const STEPS_PER_CHARACTER = 4000;

/** Clusters that have become one, such as the letters of a ligature. */
interface GlyphGroup {
  /** Its first cluster. It ends where the next group starts. */
  readonly start: number;
  readonly glyphs: RunGlyph[];
}

export function shapeWith(
  font: ParsedFont,
  text: string,
  options: ShapingOptions,
  reader: GlyphReader,
  guard: FontGuard,
): FaceCluster[] {
  if (options.direction === 'ltr' && isPlainWord(text)) {
    const steps = STEPS_PER_CHARACTER * text.length;
    const letters = guard(steps, () => driverOf(font).plainWords(options)?.layOut(text));
    if (letters !== undefined) {
      return letters.map(({ id, advance }, at) => ({
        text: text[at],
        advance,
        glyphs: reader.alone(id),
      }));
    }
  }
  const all = clustersOf(text);
  let start = 0;
  return scriptRunsOf(all, text).flatMap(({ script, end }) => {
    const clusters = all.slice(start, end);
    start = end;
    const shapeBy = (lay: (forms: string[]) => RunGlyph[]): FaceCluster[] | undefined =>
      guard(STEPS_PER_CHARACTER * clusters.length, () => {
        const forms = clusters.map((cluster) => formIn(font, cluster, options));
        return groupsOf(lay(forms), forms).map(({ start, glyphs }, index, groups) => {
          const text = clusters.slice(start, groups.at(index + 1)?.start).join('');
          const placed = place(options.direction === 'rtl' ? glyphs.reverse() : glyphs, reader);
          const advance = missingSpaceWidth(font, text) ?? placed.advance;
          return { text, advance, glyphs: placed.glyphs };
        });
      });
    return (
      shapeBy((forms) => layOut(font, forms, script, options)) ??
      shapeBy((forms) => layOutPlainly(font, forms)) ??
      clusters.map((text) => {
        const glyphs = [{ glyph: reader.glyph(0), x: 0, y: 0 }];
        return { text, advance: font.unitsPerEm / 2, glyphs };
      })
    );
  });
}

/** A group starts only where all later glyphs come from later clusters than all earlier ones do. */
function groupsOf(glyphs: readonly RunGlyph[], forms: readonly string[]): GlyphGroup[] {
  const earliest = glyphs.map(({ cluster }) => cluster);
  for (let at = earliest.length - 2; at >= 0; at--) {
    earliest[at] = Math.min(earliest[at], earliest[at + 1]);
  }
  const groups: GlyphGroup[] = [];
  let latest = -1;
  // A cluster that shows nothing, such as a soft hyphen, stays by itself unless a ligature spans it.
  const addBlanksBefore = (end: number): void => {
    let start = end;
    while (start - 1 > latest && forms[start - 1] === '') start--;
    for (; start < end; start++) groups.push({ start, glyphs: [] });
  };
  glyphs.forEach((glyph, at) => {
    if (earliest[at] > latest && (at === 0 || !glyph.isMark)) {
      addBlanksBefore(earliest[at]);
      groups.push({ start: earliest[at], glyphs: [] });
    }
    groups[groups.length - 1].glyphs.push(glyph);
    latest = Math.max(latest, glyph.cluster);
  });
  addBlanksBefore(forms.length);
  if (forms.length > 0 && groups.at(0)?.start !== 0) groups.unshift({ start: 0, glyphs: [] });
  return groups;
}

/** The glyphs are given from left to right. */
function place(glyphs: readonly RunGlyph[], reader: GlyphReader): Omit<FaceCluster, 'text'> {
  const placed: PlacedGlyph[] = [];
  let pen = 0;
  for (const { id, x, y, advance } of glyphs) {
    if (id !== undefined) placed.push({ glyph: reader.glyph(id), x: pen + x, y });
    pen += advance;
  }
  return { advance: pen, glyphs: placed };
}

/** Turns characters of one script into placed glyphs, each of which knows the cluster it came from. */

import { obtain } from '../../core/maps.js';
import type { ShapingOptions } from '../face.js';
import { CLUSTER, EngineDriver } from './engine-driver.js';
import type { LayoutGlyph } from './fontkit.cjs';
import { finite } from './guard.js';
import { languageSystemOf } from './languages.js';
import type { ParsedFont } from './parsed-font.js';

export interface RunGlyph {
  /** Undefined for a character that shows nothing. */
  readonly id: number | undefined;
  readonly cluster: number;
  readonly isMark: boolean;
  readonly advance: number;
  readonly x: number;
  readonly y: number;
}

/** HarfBuzz applies these to every script, and fontkit only to some. */
const POSITIONING = { abvm: true, blwm: true, dist: true };
const SPACE = 0x20;
const FIRST_MARK = 0x300;

const drivers = new WeakMap<ParsedFont, EngineDriver>();

export function driverOf(font: ParsedFont): EngineDriver {
  return obtain(drivers, font, () => new EngineDriver(font));
}

/** `forms` has the characters of each cluster. The glyphs come in reading order. */
export function layOut(
  font: ParsedFont,
  forms: readonly string[],
  script: string | string[],
  options: ShapingOptions,
): RunGlyph[] {
  const given: LayoutGlyph[] = [];
  const clusters: number[] = [];
  const clusterOfCharacter: number[] = [];
  forms.forEach((form, cluster) => {
    for (const glyph of font.glyphsForString(form)) {
      given.push(glyph);
      clusters.push(cluster);
      glyph.codePoints.forEach(() => clusterOfCharacter.push(cluster));
    }
  });
  const isSimple = script === 'latn' && given.every(isSimpleLetter);
  driverOf(font).expect(clusters, isSimple ? options : undefined);
  const features: Record<string, boolean | number> = { ...POSITIONING };
  for (const { tag, value } of options.features) features[tag] = value > 1 ? value : value === 1;
  const language = languageSystemOf(options.language);
  const run = font.layout(given, features, script, language, options.direction);
  const { glyphs, positions, glyphInfos } = run;
  if (options.direction === 'rtl')
    [glyphs, positions, glyphInfos].forEach((list) => list?.reverse());

  let [cluster, characters] = [0, 0];
  return glyphs.map((glyph, at): RunGlyph => {
    const { xAdvance, xOffset, yOffset } = positions[at];
    // Without lookups, glyphs keep the order of their characters.
    const known = glyphInfos ? glyphInfos[at].features[CLUSTER] : clusterOfCharacter.at(characters);
    if (typeof known === 'number') cluster = known;
    characters += glyph.codePoints.length;
    // fontkit hides a joiner as a space without width, even if the font has no space.
    const isHidden = xAdvance === 0 && glyph.codePoints[0] === SPACE;
    return {
      id: isHidden ? undefined : glyph.id,
      cluster,
      isMark: xAdvance === 0 && (glyphInfos?.[at].isMark ?? false),
      advance: finite(xAdvance),
      x: finite(xOffset),
      y: finite(0 - yOffset),
    };
  });
}

/** One glyph for each character, for a font whose lookups are damaged. */
export function layOutPlainly(font: ParsedFont, forms: readonly string[]): RunGlyph[] {
  return forms.flatMap((form, cluster) =>
    font.glyphsForString(form).map(({ id, advanceWidth }) => {
      return { id, cluster, isMark: false, advance: finite(advanceWidth), x: 0, y: 0 };
    }),
  );
}

/** The shaper for Latin neither composes such a character nor gives it features of its own. */
function isSimpleLetter({ id, codePoints }: LayoutGlyph): boolean {
  return id !== 0 && codePoints.length === 1 && codePoints[0] < FIRST_MARK;
}

/** The outlines of a font's glyphs, thickened or slanted where it has no face for that. */

import type { Font as ParsedFont, PathCommand } from 'fontkit';
import type { PathSegment } from '../../geometry/path.js';
import type { Glyph } from '../face.js';
import { embolden } from './embolden.js';

export interface Synthesis {
  readonly isBold: boolean;
  readonly isItalic: boolean;
}

const COMMANDS: Readonly<Record<PathCommand['command'], string>> = {
  moveTo: 'M',
  lineTo: 'L',
  quadraticCurveTo: 'Q',
  bezierCurveTo: 'C',
  closePath: 'Z',
};

/** Skia's measures: how far a faked italic leans, and by how many ems a faked bold stem widens. */
const SLANT = 1 / 4;
const THICKENING = 1 / 28;

/** The outline is read when it is first asked for, since measuring needs none. */
export function readGlyph(font: ParsedFont, id: number, synthesis: Synthesis): Glyph {
  let outline: readonly PathSegment[] | undefined;
  return {
    get outline() {
      return (outline ??= outlineOf(font, id, synthesis));
    },
  };
}

function outlineOf(font: ParsedFont, id: number, { isBold, isItalic }: Synthesis): PathSegment[] {
  const slant = isItalic ? SLANT : 0;
  const outline = font
    .getGlyph(id)
    .path.commands.map(({ command, args }): PathSegment => [
      COMMANDS[command],
      ...args.map((value, at) => (at % 2 === 0 ? value + slant * args[at + 1] : 0 - value)),
    ]);
  return isBold ? embolden(outline, (THICKENING * font.unitsPerEm) / 2) : outline;
}

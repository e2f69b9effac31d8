import { fileSystem, isNode } from '../../core/platform.js';
import type { FontSupply } from '../fonts.js';
import { GivenFonts } from '../given-fonts.js';
import { readFontFile } from '../opentype/font-file.js';

const FOLDER = '/usr/share/fonts/truetype/liberation';

let installed: FontSupply | undefined;

/** The fonts that are installed. Undefined in a browser, which keeps them to itself. */
export function systemFonts(): FontSupply | undefined {
  if (!isNode || !fileSystem().existsSync(FOLDER)) return undefined;
  const files = fileSystem().readdirSync(FOLDER);
  return (installed ??= new GivenFonts(
    files.flatMap((name) => readFontFile(fileSystem().readFileSync(`${FOLDER}/${name}`))),
  ));
}

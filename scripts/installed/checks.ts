import { checkAnimatedPictures } from './animated-pictures.js';
import { checkBatikFlags } from './batik-flags.js';
import { checkInspector } from './inspector.js';
import { checkManual } from './manual.js';
import { checkPdfLinks } from './pdf-links.js';
import { checkPowerPoint } from './powerpoint.js';
import { checkSvgo } from './svgo.js';

/** Each is given a folder that holds `sample.svg`, with the tarball and Skia installed. */
export const INSTALLED_CHECKS: readonly ((folder: string) => void)[] = [
  checkManual,
  checkPdfLinks,
  checkBatikFlags,
  checkAnimatedPictures,
  checkInspector,
  checkPowerPoint,
  checkSvgo,
];

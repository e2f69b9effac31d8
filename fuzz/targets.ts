import { ignoreRefusal, textOf } from './checks.js';
import {
  checkConditions,
  checkMath,
  checkParser,
  checkScanner,
  checkSelectors,
  checkTiming,
} from './css-targets.js';
import { checkDeck, checkRaster, checkSvg, checkXml } from './document-targets.js';
import { checkDrawing, checkFont, checkLettering } from './drawing-targets.js';
import type { TargetName } from './inputs.js';
import { ensureReadAsBySaxes } from './xml-oracle/compare.js';
import { unescapeUnits } from './xml-oracle/markup-inputs.js';

const CHECKS: Record<TargetName, (bytes: Uint8Array) => void | Promise<void>> = {
  scanner: checkScanner,
  parser: checkParser,
  selectors: checkSelectors,
  conditions: checkConditions,
  math: checkMath,
  timing: checkTiming,
  xml: checkXml,
  markup: (bytes) => ensureReadAsBySaxes(unescapeUnits(textOf(bytes))),
  svg: checkSvg,
  raster: checkRaster,
  drawing: checkDrawing,
  text: checkLettering,
  html: checkLettering,
  font: checkFont,
  deck: checkDeck,
  package: checkDeck,
  theme: checkDeck,
  pptx: checkDeck,
};

/** Rejects on a finding: a broken invariant, or any error but a `SaccadeError`. */
export async function runTarget(name: TargetName, bytes: Uint8Array): Promise<void> {
  try {
    await CHECKS[name](bytes);
  } catch (error) {
    ignoreRefusal(error);
  }
}

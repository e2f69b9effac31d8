import type { Reporter } from '../core/diagnostics.js';
import { Fonts } from '../text/fonts.js';
import { gatherFonts, type FontSource } from '../text/load-fonts.js';
import type { Backend } from './backend.js';

/** The fonts of a drawing, from an option that holds loaded ones or says where to find them. */
export function fontsFor(
  backend: Backend,
  option: readonly FontSource[] | Fonts = [],
  onDiagnostic?: Reporter,
): Fonts {
  const host = backend.hostFonts;
  if (!(option instanceof Fonts)) return gatherFonts(option, { onDiagnostic }, host);
  return host && option.awaitsHost ? new Fonts([...option.supplies, host], option.read) : option;
}

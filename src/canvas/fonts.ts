import type { Reporter } from '../core/diagnostics.js';
import { Fonts, type FontSupply } from '../text/fonts.js';
import type { FontSource } from '../text/load-fonts.js';

/**
 * The fonts of a drawing, from an option that holds loaded ones or says where to find them. The
 * reader of font files is large, so bundlers get it as a chunk of its own.
 */
export async function fontsFor(
  host: FontSupply | undefined,
  option: readonly FontSource[] | Fonts = [],
  onDiagnostic?: Reporter,
): Promise<Fonts> {
  if (option instanceof Fonts) return withHost(option, host);
  const { gatherFonts } = await import('../text/load-fonts.js');
  return gatherFonts(option, { onDiagnostic }, host);
}

/** In a browser, only the canvas can supply the system's fonts that `loadFonts` was asked for. */
export function withHost(fonts: Fonts, host: FontSupply | undefined): Fonts {
  return host && fonts.awaitsHost ? new Fonts([...fonts.supplies, host], fonts.read) : fonts;
}

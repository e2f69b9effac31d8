import { quote, type Reporter } from '../core/diagnostics.js';
import { SaccadeError } from '../core/errors.js';
import type { Fonts } from '../text/fonts.js';
import type { LayoutSteps } from './layout-steps.js';

export interface FlattenOptions {
  /** Leaves `currentColor` in place, so that an icon still takes the colour of the text round it. */
  readonly keepCurrentColor?: boolean;
  /** What `loadFonts` of `saccade/fonts` gives. Without them, the widths of labels are estimated. */
  readonly fonts?: Fonts;
  /** `outlines` writes all text as paths, and needs `fonts`. The default is `keep`. */
  readonly text?: 'keep' | 'outlines';
  /**
   * Writes the picture anew as the plainest SVG 1.1, which the most renderers draw right. Every colour
   * is resolved, so it cannot be combined with `keepCurrentColor`.
   */
  readonly portable?: boolean;
  /** Told, once each, of what had to stay as CSS, and of what other renderers will lack. */
  readonly onDiagnostic?: Reporter;
}

const HOW_TO_LOAD = "pass { fonts: await loadFonts() }, with loadFonts from 'saccade/fonts'";

/** @internal */
export function checkFlattenOptions(options: FlattenOptions, layoutSteps: () => LayoutSteps): void {
  const { fonts, text = 'keep', portable, keepCurrentColor } = options;
  if (portable && keepCurrentColor) {
    refuse('portable resolves every colour, so it cannot be combined with keepCurrentColor');
  }
  if (text !== 'keep' && text !== 'outlines') {
    refuse(`text must be 'keep' or 'outlines', and is ${quote(String(text))}`);
  }
  if (fonts !== undefined && !(fonts instanceof layoutSteps().Fonts)) {
    refuse(`fonts must be loaded first: ${HOW_TO_LOAD}`);
  }
  if (text === 'outlines' && fonts === undefined) {
    refuse(`text: 'outlines' needs fonts: ${HOW_TO_LOAD}`);
  }
}

function refuse(message: string): never {
  throw new SaccadeError('invalid-argument', message);
}

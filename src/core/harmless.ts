import type { Diagnostic } from './diagnostics.js';

/** What editors and other browsers put before their own names. Chromium ignores all of these. */
const FOREIGN_PREFIX = /^@?(?:-(?:inkscape|moz|ms|o|khtml|epub|webkit)-|mso-)/;

/** Properties that editors write, from SVG 1.1 or from drafts, and that no browser draws. */
const EDITORS_PROPERTIES = new Set([
  'block-progression',
  'color-profile',
  'enable-background',
  'font-smooth',
  'font-smoothing',
  'glyph-orientation-horizontal',
  'glyph-orientation-vertical',
  'kerning',
  'line-spacing',
  'shape-inside',
  'shape-padding',
  'shape-subtract',
  'solid-color',
  'solid-opacity',
]);

/** Chromium knows these, so `flatten` keeps them, but a renderer that does not loses nothing. */
const KEPT_FOR_BROWSERS = /^-webkit-(?:font-smoothing|tap-highlight-color|text-size-adjust) /;

/** Whether a diagnostic is about an editor's or a vendor's CSS that changes no picture. */
export function isHarmless({ code, message }: Diagnostic): boolean {
  const quoted = /"([^"]*)/.exec(message)?.[1] ?? '';
  switch (code) {
    case 'unknown-property':
      return FOREIGN_PREFIX.test(quoted) || EDITORS_PROPERTIES.has(quoted);
    case 'invalid-value':
    case 'unsupported-rule':
      return FOREIGN_PREFIX.test(quoted) && !quoted.includes('-webkit-');
    case 'not-lowered':
      return KEPT_FOR_BROWSERS.test(message);
    default:
      return false;
  }
}

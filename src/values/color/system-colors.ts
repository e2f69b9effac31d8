import { packedRgb, type Color } from './color.js';

/** A colour for each colour scheme. */
export interface SystemColor {
  readonly light: Color;
  readonly dark: Color;
}

type Entry = readonly [light: number, dark: number, alpha?: number];

/** https://drafts.csswg.org/css-color-4/#css-system-colors, with Chromium's values. */
const SYSTEM_COLORS = new Map<string, Entry>([
  ['accentcolor', [0x0075ff, 0x0075ff]],
  ['accentcolortext', [0xffffff, 0xffffff]],
  ['activetext', [0xff0000, 0xff0000]],
  ['buttonborder', [0x000000, 0xffffff]],
  ['buttonface', [0xefefef, 0x6b6b6b]],
  ['buttontext', [0x000000, 0xffffff]],
  ['canvas', [0xffffff, 0x121212]],
  ['canvastext', [0x000000, 0xffffff]],
  ['field', [0xffffff, 0x3b3b3b]],
  ['fieldtext', [0x000000, 0xffffff]],
  ['graytext', [0x808080, 0x808080]],
  ['highlight', [0x0041c6, 0x0041c6, 0.8]],
  ['highlighttext', [0xffffff, 0xffffff]],
  ['linktext', [0x0000ee, 0x9e9eff]],
  ['mark', [0xffff00, 0xffff00]],
  ['marktext', [0x000000, 0x000000]],
  ['selecteditem', [0x1967d2, 0x99c8ff]],
  ['selecteditemtext', [0xffffff, 0x3b3b3b]],
  ['visitedtext', [0x551a8b, 0xd0adf0]],
  ['-webkit-activelink', [0xff0000, 0xff9e9e]],
  ['-webkit-link', [0x0000ee, 0x9e9eff]],
]);

/** https://drafts.csswg.org/css-color-4/#deprecated-system-colors */
const REPLACEMENTS = new Map([
  ['activeborder', 'buttonborder'],
  ['activecaption', 'canvas'],
  ['appworkspace', 'canvas'],
  ['background', 'canvas'],
  ['buttonhighlight', 'buttonface'],
  ['buttonshadow', 'buttonface'],
  ['captiontext', 'canvastext'],
  ['inactiveborder', 'buttonborder'],
  ['inactivecaption', 'canvas'],
  ['inactivecaptiontext', 'graytext'],
  ['infobackground', 'canvas'],
  ['infotext', 'canvastext'],
  ['menu', 'canvas'],
  ['menutext', 'canvastext'],
  ['scrollbar', 'canvas'],
  ['threeddarkshadow', 'buttonborder'],
  ['threedface', 'buttonface'],
  ['threedhighlight', 'buttonborder'],
  ['threedlightshadow', 'buttonborder'],
  ['threedshadow', 'buttonborder'],
  ['window', 'canvas'],
  ['windowframe', 'buttonborder'],
  ['windowtext', 'canvastext'],
]);

/** `name` is in lower case. */
export function systemColor(name: string): SystemColor | undefined {
  const entry = SYSTEM_COLORS.get(REPLACEMENTS.get(name) ?? name);
  if (entry === undefined) return undefined;
  const [light, dark, alpha] = entry;
  return { light: packedRgb(light, alpha), dark: packedRgb(dark, alpha) };
}

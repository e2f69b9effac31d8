import { isSameData } from '../../../core/equality.js';
import type { Presentation } from '../../deck/presentation.js';
import { THEME_SLOTS } from '../../deck/theme.js';
import { find } from '../names.js';
import { pptxSourceOf } from '../source.js';
import type { Theme } from '../theme.js';
import type { PptxDraft } from './draft.js';
import { applyEdit } from './markup.js';
import { literalColor } from './values.js';

/** The themes to which style sheets or options have given other values. */
export function changedThemesOf({ rootNode }: Presentation): Theme[] {
  const pages = [rootNode, ...rootNode.children];
  const themes = new Set(pages.map(({ element }) => pptxSourceOf(element).page.theme));
  return [...themes].filter(({ values, storedValues }) => values !== storedValues);
}

/** Writes the values that differ into the draft's copy of a theme. */
export function writeTheme(draft: PptxDraft, theme: Theme): void {
  const { values, storedValues } = theme;
  const part = theme.part && draft.pptx.part(theme.part.name);
  const elements = find(part?.root, 'a:themeElements');
  if (part === undefined || elements === undefined) return;
  for (const slot of THEME_SLOTS) {
    const color = values.colors.get(slot);
    if (color === undefined || isSameData(color, storedValues.colors.get(slot))) continue;
    const holder = draft.open({ part, xml: elements }, ['a:clrScheme', `a:${slot}`]);
    holder.replaceChildren([]);
    applyEdit(holder, { children: [literalColor(color)] });
  }
  for (const font of ['majorFont', 'minorFont'] as const) {
    const typeface = values[font];
    if (typeface === undefined || typeface === storedValues[font]) continue;
    const latin = draft.open({ part, xml: elements }, ['a:fontScheme', `a:${font}`, 'a:latin']);
    // The others describe the font that is replaced.
    applyEdit(latin, { attributes: { typeface, panose: null, pitchFamily: null, charset: null } });
  }
}

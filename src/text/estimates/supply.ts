/** Faces without glyphs, which stand in when no fonts are loaded. */

import { obtain } from '../../core/maps.js';
import {
  commonFont,
  commonMetrics,
  HEAVIEST_REGULAR,
  type CommonFont,
} from '../../values/font/common-fonts.js';
import type { FontFamily } from '../../values/font/family.js';
import { clustersOf } from '../clusters.js';
import { completeMetrics, type Face, type FaceEntry, type FaceSettings } from '../face.js';
import type { FontSupply } from '../fonts.js';
import { kindByName } from '../generic-kind.js';
import { familiesOf, type FontRequest } from '../request.js';
import { PACKED_WIDTHS } from './packed-widths.js';
import { TABLE_EM, WidthTable, type PackedFace } from './width-table.js';

const entries = new Map<CommonFont, readonly FaceEntry[]>();
const tables = new Map<PackedFace | number, WidthTable>();

function tableFor({ family, regular }: CommonFont, isBold: boolean, isItalic: boolean): WidthTable {
  const packed = PACKED_WIDTHS[family];
  const [upright, italic] = isBold
    ? [packed?.bold, packed?.boldItalic]
    : [packed?.regular, packed?.italic];
  const face = (isItalic ? italic : undefined) ?? upright ?? (regular.ch / regular.em) * TABLE_EM;
  return obtain(tables, face, () => new WidthTable(face));
}

function estimatedFace(font: CommonFont, { weight, style }: FaceSettings): Face {
  const isBold = weight > HEAVIEST_REGULAR;
  const table = tableFor(font, isBold, style !== 'normal');
  const { em, ex, ascent, descent, gap } = commonMetrics(font, weight);
  return {
    family: font.family,
    weight: isBold ? 700 : 400,
    style,
    stretch: 100,
    unitsPerEm: TABLE_EM,
    metrics: completeMetrics({
      ascent: ascent / em,
      descent: descent / em,
      lineGap: gap / em,
      xHeight: ex / em,
    }),
    hasGlyphs: false,
    hasColor: false,
    variesWithSize: false,
    covers: () => true,
    hasFeature: () => false,
    shape(word, { features }) {
      const isKerned = features.findLast(({ tag }) => tag === 'kern')?.value !== 0;
      return clustersOf(word).map((text, index, all) => {
        const kerning = isKerned ? table.kerningOf(text, all.at(index + 1) ?? '') : 0;
        return { text, advance: table.widthOf(text) + kerning, glyphs: [] };
      });
    },
  };
}

function entriesOf(font: CommonFont): readonly FaceEntry[] {
  const open = (settings: FaceSettings): Face => estimatedFace(font, settings);
  return [{ family: font.family, weight: [1, 1000], stretch: [100, 100], style: 'normal', open }];
}

/** An unknown family gives way to any known one in its list. Failing that, its name is the only hint. */
function fontFor({ name }: FontFamily, request: FontRequest): CommonFont | undefined {
  const known = commonFont(name);
  if (known !== undefined || listsKnownFamily(request)) return known;
  const kind = name === '-webkit-body' || name === 'math' ? 'serif' : kindByName(name);
  return commonFont(kind === 'serif' || kind === 'monospace' ? kind : 'sans-serif');
}

const checkedRequests = new WeakMap<FontRequest, boolean>();

/** The answer is kept, since each family of a long list would otherwise search the whole list. */
function listsKnownFamily(request: FontRequest): boolean {
  return obtain(checkedRequests, request, () =>
    familiesOf(request).some(({ name }) => commonFont(name)),
  );
}

/** It must have the generic family `serif`, which is the last resort of all text. */
export const ESTIMATED_FONTS: FontSupply = {
  faces: () => [],
  has: () => false,
  family(family, request) {
    const font = fontFor(family, request);
    return font === undefined ? [] : obtain(entries, font, entriesOf);
  },
  local: () => undefined,
  fallbacks: () => [],
};

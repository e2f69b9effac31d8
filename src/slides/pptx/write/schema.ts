/** The order of children that ECMA-376 requires. PowerPoint refuses a file that breaks it. */
import { obtain } from '../../../core/maps.js';
import { THEME_SLOTS } from '../../deck/theme.js';

const FILLS = 'a:noFill|a:solidFill|a:gradFill|a:blipFill|a:pattFill|a:grpFill';
const EFFECTS = 'a:effectLst|a:effectDag';
const LEVELS =
  'a:lvl1pPr a:lvl2pPr a:lvl3pPr a:lvl4pPr a:lvl5pPr a:lvl6pPr a:lvl7pPr a:lvl8pPr a:lvl9pPr';

/** For the tags that a pattern matches, the places of their children. A place holds one of a choice. */
const SEQUENCES: readonly (readonly [parent: RegExp, places: string])[] = [
  [
    /^a:(rPr|defRPr|endParaRPr)$/,
    `a:ln ${FILLS} ${EFFECTS} a:highlight a:uLnTx|a:uLn a:uFillTx|a:uFill a:latin a:ea a:cs a:sym a:hlinkClick a:hlinkMouseOver a:rtl a:extLst`,
  ],
  [
    /^a:(lvl\d)?pPr$/,
    'a:lnSpc a:spcBef a:spcAft a:buClrTx|a:buClr a:buSzTx|a:buSzPct|a:buSzPts a:buFontTx|a:buFont a:buNone|a:buAutoNum|a:buChar|a:buBlip a:tabLst a:defRPr a:extLst',
  ],
  [/^p:spPr$/, `a:xfrm a:custGeom|a:prstGeom ${FILLS} a:ln ${EFFECTS} a:scene3d a:sp3d a:extLst`],
  [/^a:ln$/, `${FILLS} a:prstDash|a:custDash a:round|a:bevel|a:miter a:headEnd a:tailEnd a:extLst`],
  [
    /^a:tcPr$/,
    `a:lnL a:lnR a:lnT a:lnB a:lnTlToBr a:lnBlToTr a:cell3D ${FILLS} a:headers a:extLst`,
  ],
  [/^(a:lstStyle|p:(title|body)Style)$/, `a:defPPr ${LEVELS} a:extLst`],
  [
    /^a:effectLst$/,
    'a:blur a:fillOverlay a:glow a:innerShdw a:outerShdw a:prstShdw a:reflection a:softEdge',
  ],
  [/^a:(r|br|fld)$/, 'a:rPr a:pPr a:t'],
  [/^a:p$/, 'a:pPr a:r|a:br|a:fld a:endParaRPr'],
  [/^a:tc$/, 'a:txBody a:tcPr a:extLst'],
  [/^[ap]:txBody$/, 'a:bodyPr a:lstStyle a:p'],
  [/^a:hlinkClick$/, 'a:snd a:extLst'],
  [/^a:blip$/, 'a:alphaModFix a:extLst'],
  [/^a:themeElements$/, 'a:clrScheme a:fontScheme a:fmtScheme a:extLst'],
  [/^a:clrScheme$/, `${THEME_SLOTS.map((slot) => `a:${slot}`).join(' ')} a:extLst`],
  [/^a:fontScheme$/, 'a:majorFont a:minorFont a:extLst'],
  [/^a:m(aj|in)orFont$/, 'a:latin a:ea a:cs'],
  [/^p:cSld$/, 'p:bg p:spTree p:custDataLst p:controls p:extLst'],
  [/^p:txStyles$/, 'p:titleStyle p:bodyStyle p:otherStyle p:extLst'],
  [
    /^p:sldMaster$/,
    'p:cSld p:clrMap p:sldLayoutIdLst p:transition p:timing p:hf p:txStyles p:extLst',
  ],
];

const knownPlaces = new Map<string, readonly string[][]>();

/** In order, each with the tags that may stand there. */
export function placesIn(parent: string): readonly (readonly string[])[] {
  const sequence = SEQUENCES.find(([pattern]) => pattern.test(parent))?.[1];
  if (sequence === undefined) return [];
  return obtain(knownPlaces, sequence, () => sequence.split(' ').map((place) => place.split('|')));
}

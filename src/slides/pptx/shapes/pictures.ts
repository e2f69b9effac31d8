/** Pictures, with their cropping and recolouring: ECMA-376 part 1, 20.1.8.13 and 20.1.8.14. */
import type { Box, Point } from '../../../geometry/box.js';
import { clamp } from '../../../values/math/units.js';
import type { XmlElement } from '../../../xml/tree.js';
import type { Picture, PictureFile, Recoloring } from '../../deck/paints.js';
import { shareAt, stringAt } from '../attributes.js';
import { contentOf, find, findAll, relationshipIdOf } from '../names.js';
import type { PackagePart } from '../package.js';
import type { PptxPage } from '../page.js';
import type { PptxSource } from '../source.js';
import { figureMarkupOf } from './geometry.js';
import type { PaintMarkup } from './properties.js';

/** The least share of a picture that cropping leaves. */
const LEAST_KEPT = 1e-4;

/** Of a `p:pic`, or of the picture that stands in for the OLE object of a `p:graphicFrame`. */
export function blipFillOf(shape: XmlElement): XmlElement | undefined {
  const standIn = find(shape, 'a:graphic', 'a:graphicData', 'p:oleObj', 'p:pic');
  return find(standIn ?? shape, 'p:blipFill');
}

/** What an element such as `a:srcRect` leaves of a square of 1. */
export function insetBoxOf(insets: XmlElement | undefined): Box {
  const [x, y, right, bottom] = ['l', 't', 'r', 'b'].map((side) => shareAt(insets, side) ?? 0);
  return { x, y, width: 1 - x - right, height: 1 - y - bottom };
}

/** The point of a square of 1 that a word such as `tl`, `ctr` or `b` names. */
export function anchorNamed(alignment: string): Point {
  const sides = alignment.replace('ctr', '');
  const share = (start: string, end: string): number =>
    sides.includes(start) ? 0 : sides.includes(end) ? 1 : 0.5;
  return { x: share('l', 'r'), y: share('t', 'b') };
}

/** The part that `a:srcRect` keeps is stretched over `a:fillRect`. */
function areaOf(blipFill: XmlElement): Box | undefined {
  const kept = insetBoxOf(find(blipFill, 'a:srcRect'));
  const target = insetBoxOf(find(blipFill, 'a:stretch', 'a:fillRect'));
  if (Math.min(kept.width, kept.height, target.width, target.height) < LEAST_KEPT) return undefined;
  const [width, height] = [target.width / kept.width, target.height / kept.height];
  const [x, y] = [target.x - kept.x * width, target.y - kept.y * height];
  return x === 0 && y === 0 && width === 1 && height === 1 ? undefined : { x, y, width, height };
}

/** An SVG is stored with a bitmap of itself, for programs that cannot draw it. */
function bestFileOf(blip: XmlElement | undefined, part: PackagePart): PictureFile | undefined {
  const twin = contentOf(find(blip, 'a:extLst')).flatMap((each) => findAll(each, 'asvg:svgBlip'));
  const fileOf = (holder: XmlElement | undefined): PictureFile | undefined =>
    holder && part.pictureAt(relationshipIdOf(holder, 'embed'));
  return fileOf(twin.at(0)) ?? fileOf(blip);
}

function recoloringOf({ xml, given }: PaintMarkup, page: PptxPage): Recoloring {
  const duotone = find(xml, 'a:blip', 'a:duotone');
  const tones = contentOf(duotone).flatMap((tone) => page.color(tone, given) ?? []);
  const [from, to] = ['a:clrFrom', 'a:clrTo'].map((tag) =>
    page.color(find(xml, 'a:blip', 'a:clrChange', tag), given),
  );
  return {
    change: from && to && { from, to },
    threshold: shareAt(find(xml, 'a:blip', 'a:biLevel'), 'thresh'),
    duotone: tones.length === 2 ? { dark: tones[0], light: tones[1] } : undefined,
  };
}

export function readBlip(fill: PaintMarkup, page: PptxPage): Picture | undefined {
  const blip = find(fill.xml, 'a:blip');
  const file = bestFileOf(blip, fill.part);
  if (file === undefined) return undefined;
  const level = (name: string): number => clamp(shareAt(find(blip, 'a:lum'), name) ?? 0, -1, 1);
  const contrast = level('contrast');
  // Office adds half of the brightness before it changes the contrast, and half after.
  const slope = contrast > 0 ? 1 / (1 - (contrast * 127) / 128) : 1 + contrast;
  return {
    file,
    crop: [0, 0, 0, 0],
    area: areaOf(fill.xml),
    flipX: false,
    flipY: false,
    isGray: find(blip, 'a:grayscl') !== undefined,
    brightness: (level('bright') * (1 + slope)) / 2,
    contrast,
    recoloring: recoloringOf(fill, page),
  };
}

export function pictureOf(source: PptxSource): Picture | undefined {
  const xml = blipFillOf(source.xml);
  const picture = xml && readBlip({ xml, part: source.part }, source.page);
  const figure = figureMarkupOf([source, ...source.inherited]);
  const isShaped = figure !== undefined && stringAt(figure, 'prst') !== 'rect';
  return picture && { ...picture, isShaped };
}

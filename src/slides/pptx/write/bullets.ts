/** A bullet without a colour has that of its text. One that states its text's colour is to follow too. */
import { isSameData } from '../../../core/equality.js';
import { toHex, type Rgba } from '../../../values/color/color.js';
import type { DeckNode, Pair } from '../../restyle/facet.js';
import { pptxSourceOf } from '../source.js';
import { inheritanceOf } from '../text/inheritance.js';
import { bulletOf } from '../text/markers.js';
import { pageOf, type PptxChanges, type PptxFacet } from './facet.js';
import { markup, type XmlEdit } from './markup.js';
import { colorMarkup } from './values.js';

/** The colour that the file gives to the bullet of a paragraph. */
function bulletColorOf(node: DeckNode): Rgba | undefined {
  const { paragraph } = inheritanceOf(pptxSourceOf(node.element));
  return bulletOf(paragraph) && pageOf(node).color(paragraph.child('a:buClrTx', 'a:buClr'));
}

/** The themed tree's sources are still as the deck was read. */
function wantedColorOf(themed: DeckNode): Rgba | undefined {
  const own = bulletColorOf(themed);
  const leading = themed.children.at(0) ?? themed;
  const followsText = own && toHex(own) === leading.element.source.textStyle().get('color');
  return followsText ? leading.style.get('color') : own;
}

function encodeBullet(node: DeckNode, color: Rgba | undefined): XmlEdit | undefined {
  return color && { children: [markup('a:buClr', {}, colorMarkup(color, pageOf(node)))] };
}

const BULLET_FACET: PptxFacet = {
  properties: [],
  isHeldBy: ({ localName }) => localName === 'p',
  encode: (themed) => encodeBullet(themed, wantedColorOf(themed)),
};

/** For the properties of a paragraph. */
export function bulletChangesOf({ themed, plain }: Pair): PptxChanges {
  const edit = BULLET_FACET.isHeldBy(themed.element) ? BULLET_FACET.encode(themed) : undefined;
  if (edit === undefined || isSameData(edit, encodeBullet(plain, bulletColorOf(plain)))) {
    return new Map();
  }
  return new Map([[BULLET_FACET, edit]]);
}

/** Puts into the page the faces that a deck's text was laid out with. */

import { PROPERTIES } from '../../cascade/properties/table.js';
import { quote } from '../../core/diagnostics.js';
import { obtain } from '../../core/maps.js';
import { byteString } from '../../input/bytes.js';
import type { SvgDocument } from '../../svg/document.js';
import { parseSvg } from '../../svg/load.js';
import type { FontSet } from '../../text/font-set.js';
import { OpenTypeFace, type FaceOrigin } from '../../text/opentype/opentype-face.js';
import { mayEmbed, webFontOf } from '../../text/opentype/web-font.js';
import { elementsOf, type XmlElement } from '../../xml/element.js';
import type { Presentation } from '../deck/presentation.js';
import { layoutFontsOf } from '../svg/slide.js';
import type { PackedFont } from './packing.js';

interface FaceUse {
  /** A name of our own, so that no font of the viewer's comes before it. */
  readonly alias: string;
  readonly family: string;
  readonly characters: Set<string>;
}

const LARGEST_FACE = 8 * 2 ** 20;
/** The player tells by these that a family exists. */
const SPECIMEN = 'mix 0,W';
/** Text from right to left shows the mirror images of these. */
const MIRRORED = '()[]{}<>«»‹›';

/** As in an office suite, a family that is installed or given comes before the deck's own copy. */
function declareEmbedded({ file, log }: Presentation, fonts: FontSet): void {
  for (const { family, read } of file.embeddedFonts().filter((each) => !fonts.has(each.family))) {
    const bytes = read();
    const entry = bytes && fonts.loaded?.read(bytes);
    const message = `the deck's own copy of the font ${quote(family)} cannot be read; give the font with --font`;
    if (entry === undefined) log.report({ code: 'invalid-font', message });
    else fonts.declare({ ...entry, family });
  }
}

function codePointsOf(characters: ReadonlySet<string>): number[] {
  const forms = [...characters].flatMap((each) => [each, each.normalize(), each.normalize('NFD')]);
  const all = new Set([SPECIMEN, MIRRORED, ...forms].join(''));
  return [...all].map((character) => character.codePointAt(0) ?? 0);
}

export class FontPacker {
  readonly #deck: Presentation;
  readonly #fonts: FontSet | undefined;
  readonly #uses = new Map<FaceOrigin, FaceUse>();

  private constructor(deck: Presentation, fonts: FontSet | undefined) {
    this.#deck = deck;
    this.#fonts = fonts;
  }

  /** Slides that are drawn from now on are laid out with the deck's embedded fonts too. */
  static async create(deck: Presentation): Promise<FontPacker> {
    const fonts = await layoutFontsOf(deck);
    if (fonts !== undefined) declareEmbedded(deck, fonts);
    return new FontPacker(deck, fonts);
  }

  /** A slide's SVG, with the faces that each run of text takes put before its own families. */
  adopt(svg: string): string {
    const fonts = this.#fonts;
    if (fonts === undefined || !svg.includes('<text')) return svg;
    const document = parseSvg(svg, { limits: this.#deck.tree.limits });
    const changes = elementsOf(document.xml.root).flatMap((element) => {
      const aliases = this.#aliasesFor(element, document, fonts);
      if (aliases.length === 0) return [];
      const own = document.styleOf(element).getPropertyValue('font-family');
      return { element, families: [...aliases, own].join(', ') };
    });
    for (const { element, families } of changes) element.setAttribute('font-family', families);
    return document.toString();
  }

  /** The faces of all the slides that were adopted. */
  pack(): PackedFont[] {
    return [...this.#uses].flatMap(([origin, { alias, family, characters }]) => {
      const codePoints = codePointsOf(characters);
      const isAllowed = mayEmbed(origin);
      const file = isAllowed ? webFontOf(origin, codePoints, LARGEST_FACE) : undefined;
      if (file === undefined) {
        const reason = isAllowed ? 'it is too large' : 'its licence forbids embedding';
        const message = `the font ${quote(family)} is left out of the page, since ${reason}; viewers without it see another`;
        this.#deck.log.report({ code: 'font-not-embedded', message });
        return [];
      }
      const { weight, stretch, style } = origin.traits;
      const descriptors = {
        style,
        weight: weight.join(' '),
        stretch: stretch.map((percent) => `${percent}%`).join(' '),
        unicodeRange: codePoints.map((code) => `U+${code.toString(16)}`).join(),
      };
      return { family: alias, descriptors, base64: btoa(byteString(file)) };
    });
  }

  #aliasesFor(element: XmlElement, document: SvgDocument, fonts: FontSet): string[] {
    if (element.localName !== 'text' && element.localName !== 'tspan') return [];
    const text = element.childNodes.map((node) => (node.kind === 'text' ? node.data : '')).join('');
    if (text === '') return [];
    const style = document.styleOf(element);
    const font = fonts.resolve({
      families: style.computed(PROPERTIES['font-family']),
      size: style.get('font-size'),
      weight: style.get('font-weight'),
      style: style.get('font-style') === 'normal' ? 'normal' : 'italic',
      stretch: style.get('font-stretch'),
    });
    const aliases = new Set<string>();
    // The space stands for the first face, which gives the line its measures.
    for (const { face, text: cluster } of font.clusters(` ${text}`, 'ltr')) {
      if (!(face instanceof OpenTypeFace)) continue;
      const use = obtain(this.#uses, face.origin, () => {
        const alias = `deck-face-${this.#uses.size + 1}`;
        return { alias, family: face.family, characters: new Set<string>() };
      });
      use.characters.add(cluster);
      aliases.add(use.alias);
    }
    return [...aliases];
  }
}

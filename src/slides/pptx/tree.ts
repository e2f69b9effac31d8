/** The tree of a PowerPoint deck. Each layout is a `master` element too, after the master that it follows. */
import { obtain } from '../../core/maps.js';
import type { Size } from '../../geometry/box.js';
import type { XmlElement } from '../../xml/tree.js';
import type { DeckElement } from '../deck/element.js';
import { DEFAULT_SLIDE_SIZE } from '../deck/presentation.js';
import type { DeckFile, SlideOutline } from '../deck/source.js';
import { flagAt, lengthAt, stringAt } from './attributes.js';
import { PptxBuilder } from './builder.js';
import { embeddedPptxFonts } from './fonts.js';
import { contentOf, find, relationshipIdOf } from './names.js';
import type { PackagePart, PptxPackage } from './package.js';
import { PptxPage } from './page.js';
import { addShapes } from './shapes/tree.js';
import { pptxSourceOf } from './source.js';
import { Theme } from './theme.js';

export function readPptxDeck(pptx: PptxPackage): DeckFile {
  return new PptxDeckReader(pptx.main).read();
}

/** The parts that a list such as `p:sldIdLst` names, each with its entry in the list. */
function listedParts(part: PackagePart, list: string): [PackagePart, XmlElement][] {
  return contentOf(find(part.root, list)).flatMap((entry) => {
    const listed = part.partAt(relationshipIdOf(entry));
    if (listed !== undefined) return [[listed, entry]];
    part.complain(entry, 'missing-part', 'a slide, layout or master is listed but not in the file');
    return [];
  });
}

function sizeOf({ root }: PackagePart): Size {
  const [width, height] = ['cx', 'cy'].map((name) => lengthAt(find(root, 'p:sldSz'), name) ?? 0);
  return width >= 1 && height >= 1 ? { width, height } : DEFAULT_SLIDE_SIZE;
}

function titleOf(pptx: PptxPackage): string | undefined {
  const name = pptx.nameOfType('core-properties');
  const properties = name === undefined ? undefined : pptx.part(name);
  return find(properties?.root, 'dc:title')?.textContent.trim() || undefined;
}

function ownNameOf({ root }: PackagePart): string | undefined {
  return stringAt(find(root, 'p:cSld'), 'name') || undefined;
}

class PptxDeckReader {
  readonly #main: PackagePart;
  readonly #builder = new PptxBuilder();
  readonly #root: DeckElement;
  readonly #themes = new Map<PackagePart | undefined, Theme>();
  /** For each master and layout, its element and then that of the master that it follows. */
  readonly #masters = new Map<PackagePart | undefined, readonly DeckElement[]>();
  readonly #masterParts: readonly PackagePart[];

  constructor(main: PackagePart) {
    this.#main = main;
    this.#masterParts = listedParts(main, 'p:sldMasterIdLst').map(([part]) => part);
    // The deck has the theme of its first master.
    const first = this.#masterParts.at(0) ?? main;
    const page = new PptxPage('master', first, this.#themeOf(first));
    this.#root = this.#builder.addRoot({ type: 'deck', xml: main.root, part: main, page });
  }

  read(): DeckFile {
    const main = this.#main;
    for (const part of this.#masterParts) {
      this.#addMaster(part);
      for (const [layout] of listedParts(part, 'p:sldLayoutIdLst')) this.#addLayout(layout);
    }
    const listed = listedParts(main, 'p:sldIdLst');
    // A layout that no master lists must still come before the slides.
    const masters = listed.map(([part, entry]) => this.#mastersOf(part, entry));
    const size = sizeOf(main);
    const slides = listed.map(([part], index): SlideOutline => {
      return {
        element: this.#addSlide(part, index, masters[index]),
        masters: masters[index],
        size,
      };
    });
    return {
      root: this.#root,
      slides,
      title: () => titleOf(main.pptx),
      embeddedFonts: () => embeddedPptxFonts(main),
    };
  }

  #themeOf(master: PackagePart): Theme {
    return obtain(this.#themes, master.related('theme'), (part) => new Theme(part));
  }

  #addMaster(part: PackagePart): readonly DeckElement[] {
    return obtain(this.#masters, part, () => {
      const theme = this.#themeOf(part);
      const name = ownNameOf(part) ?? stringAt(theme.part?.root, 'name');
      return [this.#addPage(new PptxPage('master', part, theme), { name })];
    });
  }

  #addLayout(part: PackagePart): readonly DeckElement[] {
    return obtain(this.#masters, part, () => {
      const masterPart = part.related('slideMaster');
      const masters = masterPart ? this.#addMaster(masterPart) : [];
      const attributes = { name: ownNameOf(part), layout: stringAt(part.root, 'type') ?? 'cust' };
      return [this.#addFollower('layout', part, masters, attributes), ...masters];
    });
  }

  #mastersOf(slide: PackagePart, entry: XmlElement): readonly DeckElement[] {
    const layout = slide.related('slideLayout');
    if (layout !== undefined) return this.#addLayout(layout);
    this.#main.complain(entry, 'missing-master', 'this slide has no layout');
    return this.#masters.get(this.#masterParts.at(0)) ?? [];
  }

  #addSlide(part: PackagePart, index: number, masters: readonly DeckElement[]): DeckElement {
    return this.#addFollower('slide', part, masters, {
      name: ownNameOf(part) ?? `Slide ${index + 1}`,
      hidden: flagAt(part.root, 'show') === false ? '' : undefined,
    });
  }

  #addFollower(
    kind: 'slide' | 'layout',
    part: PackagePart,
    masters: readonly DeckElement[],
    attributes: Readonly<Record<string, string | undefined>>,
  ): DeckElement {
    const nearest = masters.at(0);
    const base = nearest && pptxSourceOf(nearest).page;
    const page = new PptxPage(kind, part, base?.theme ?? pptxSourceOf(this.#root).page.theme, base);
    return this.#addPage(page, {
      ...attributes,
      master: nearest?.getAttribute('name') ?? undefined,
    });
  }

  #addPage(page: PptxPage, attributes: Readonly<Record<string, string | undefined>>): DeckElement {
    const { kind, part } = page;
    const type = kind === 'slide' ? kind : 'master';
    const element = this.#builder.add(this.#root, { type, xml: part.root, part, page }, attributes);
    addShapes(this.#builder, element, page.shapeTree);
    return element;
  }
}

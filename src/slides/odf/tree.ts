import { quote } from '../../core/diagnostics.js';
import type { Size } from '../../geometry/box.js';
import type { XmlDocument, XmlElement } from '../../xml/tree.js';
import type { DeckElement } from '../deck/element.js';
import { DEFAULT_SLIDE_SIZE } from '../deck/presentation.js';
import type { DeckFile, SlideOutline } from '../deck/source.js';
import { DeckBuilder } from './builder.js';
import { embeddedOdfFonts } from './fonts.js';
import type { Formatting } from './formatting.js';
import { toPixels } from './lengths.js';
import { readTitle } from './meta.js';
import { attributeOf, childNamed, childrenNamed } from './names.js';
import type { OdfPackage } from './package.js';
import { odfSourceOf } from './source.js';
import { displayNameOf, OdfStyles } from './styles.js';
import { addShapes, idOf } from './tree-shapes.js';

/** By the name that slides use for them. */
type Masters = ReadonlyMap<string | undefined, DeckElement>;

export function readDeck(odf: OdfPackage): DeckFile {
  const tally = { elements: 0, characters: 0 };
  const builderFor = (document: XmlDocument): DeckBuilder =>
    new DeckBuilder(odf, new OdfStyles(document, odf.styles, odf.report), tally);
  const content = builderFor(odf.content);
  const common = odf.styles === odf.content ? content : builderFor(odf.styles);

  const body = childNamed(childNamed(odf.content.root, 'office:body'), 'office:presentation');
  const formatting = content.styles.defaults('graphic');
  const root = content.add(null, { type: 'deck', xml: body ?? odf.content.root, formatting });
  const masterStyles = childNamed(odf.styles.root, 'office:master-styles');
  const masters = new Map(
    childrenNamed(masterStyles, 'style:master-page').map((xml) => [
      attributeOf(xml, 'style:name'),
      addMaster(common, root, xml),
    ]),
  );
  const slides = childrenNamed(body, 'draw:page').map((xml) =>
    addSlide(content, root, xml, findMaster(odf, xml, masters)),
  );
  return { root, slides, title: () => readTitle(odf), embeddedFonts: () => embeddedOdfFonts(odf) };
}

function pageFormatting({ styles }: DeckBuilder, page: XmlElement): Formatting {
  return styles.blank.with(styles.ancestry('drawing-page', attributeOf(page, 'draw:style-name')));
}

function addMaster(builder: DeckBuilder, root: DeckElement, xml: XmlElement): DeckElement {
  const formatting = pageFormatting(builder, xml);
  const name = displayNameOf(xml);
  const master = builder.add(root, { type: 'master', xml, formatting }, { name });
  addShapes(builder, master, null);
  return master;
}

function addSlide(
  builder: DeckBuilder,
  root: DeckElement,
  xml: XmlElement,
  master: DeckElement | null,
): SlideOutline {
  const formatting = pageFormatting(builder, xml);
  const isHidden = formatting.get('drawing-page', 'presentation:visibility') === 'hidden';
  const element = builder.add(
    root,
    { type: 'slide', xml, formatting, master: master ? odfSourceOf(master) : undefined },
    {
      id: idOf(xml),
      name: attributeOf(xml, 'draw:name'),
      master: master?.getAttribute('name') ?? undefined,
      hidden: isHidden ? '' : undefined,
    },
  );
  addShapes(builder, element, master);
  if (master === null) return { element, masters: [], size: DEFAULT_SLIDE_SIZE };
  return { element, masters: [master], size: sizeOf(master) };
}

function findMaster(odf: OdfPackage, page: XmlElement, masters: Masters): DeckElement | null {
  const name = attributeOf(page, 'draw:master-page-name');
  const master = masters.get(name);
  if (master !== undefined) return master;
  if (name !== undefined) {
    const message = `the deck has no master named ${quote(name)}`;
    odf.report({ code: 'missing-master', message, ...odf.content.locate(page) });
  }
  const [first = null] = masters.values();
  return first;
}

function sizeOf(master: DeckElement): Size {
  const source = odfSourceOf(master);
  const layout = source.styles.find(
    'style:page-layout',
    source.attribute('style:page-layout-name'),
  );
  const properties = childNamed(layout, 'style:page-layout-properties');
  const width = toPixels(attributeOf(properties, 'fo:page-width')) ?? 0;
  const height = toPixels(attributeOf(properties, 'fo:page-height')) ?? 0;
  return width > 0 && height > 0 ? { width, height } : DEFAULT_SLIDE_SIZE;
}

/** Where a shape's properties stand: on itself, on the placeholders that it follows, or in the theme. */
import type { Rgba } from '../../../values/color/color.js';
import type { XmlElement } from '../../../xml/tree.js';
import { numberAt } from '../attributes.js';
import { find, findAny } from '../names.js';
import type { PackagePart } from '../package.js';
import type { PptxPage } from '../page.js';
import type { ShapeMarkup } from '../placeholders.js';
import type { PptxSource } from '../source.js';
import type { Theme } from '../theme.js';

/** An element such as `a:solidFill`, `a:ln` or `a:effectLst`, with what it takes to read it. */
export interface PaintMarkup {
  readonly xml: XmlElement;
  /** Its pictures are found through this part. */
  readonly part: PackagePart;
  /** The colour that `phClr` means in it. */
  readonly given?: Rgba;
}

type StyleKind = keyof Pick<Theme, 'fillStyle' | 'lineStyle' | 'effectStyle'>;

export function shapePropertiesOf(shape: XmlElement): XmlElement | undefined {
  return findAny(shape, ['p:spPr', 'p:grpSpPr']);
}

/** The style of the theme that an element such as `a:fillRef` refers to. */
export function referredStyle(
  reference: XmlElement | undefined,
  kind: StyleKind,
  page: PptxPage,
): PaintMarkup | undefined {
  const xml = page.theme[kind](numberAt(reference, 'idx') ?? 0);
  const { part } = page.theme;
  return xml && part && { xml, part, given: page.color(reference) };
}

/** The properties with one of some tags that a shape and its placeholders state, the nearest first. */
export function statedBy(shapes: readonly ShapeMarkup[], tags: readonly string[]): PaintMarkup[] {
  return shapes.flatMap(({ xml: shape, part }) => {
    const xml = findAny(shapePropertiesOf(shape), tags);
    return xml ? [{ xml, part }] : [];
  });
}

/** What a shape states, then its style, and then the same of each placeholder that it follows. */
export function layersOf(
  source: PptxSource,
  tags: readonly string[],
  referenceTag: string,
  kind: StyleKind,
): PaintMarkup[] {
  return [source, ...source.inherited].flatMap((shape) => {
    const style = referredStyle(find(shape.xml, 'p:style', referenceTag), kind, source.page);
    const stated = statedBy([shape], tags).map((own) => ({ ...own, given: style?.given }));
    return style ? [...stated, style] : stated;
  });
}

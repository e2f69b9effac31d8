/**
 * Where text finds what it does not state. Every list here has the nearest first: the run, its
 * paragraph, the list styles of the shape and of the placeholders that it follows, the master's text
 * styles, and the presentation's.
 */
import { obtain } from '../../../core/maps.js';
import { clamp } from '../../../values/math/units.js';
import type { XmlElement } from '../../../xml/tree.js';
import { MARGINAL_ROLES } from '../../deck/own-styles.js';
import { numberAt } from '../attributes.js';
import { contentOf, find, findAny } from '../names.js';
import type { PackagePart } from '../package.js';
import { placeholderOf, roleOf, type ShapeMarkup } from '../placeholders.js';
import type { PptxSource } from '../source.js';

/** Elements of one type, such as `a:pPr` and `a:lvl1pPr`, of which the first to state a thing decides it. */
export class PropertyChain {
  readonly links: readonly ShapeMarkup[];

  constructor(links: readonly ShapeMarkup[]) {
    this.links = links;
  }

  /** The element that gives an attribute its value. */
  holderOf(name: string): XmlElement | undefined {
    return this.links.find(({ xml }) => xml.hasAttribute(name))?.xml;
  }

  /** An attribute, as a function such as `flagAt` reads it. */
  read<Value>(name: string, as: (xml: XmlElement | undefined, name: string) => Value): Value {
    return as(this.holderOf(name), name);
  }

  /** The nearest child that is one of a choice. */
  child(...tags: string[]): XmlElement | undefined {
    for (const { xml } of this.links) {
      const child = findAny(xml, tags);
      if (child !== undefined) return child;
    }
    return undefined;
  }
}

export interface TextInheritance {
  /** `a:pPr` and the levels of list styles. */
  readonly paragraph: PropertyChain;
  /** `a:rPr` and every `a:defRPr`. */
  readonly run: PropertyChain;
  /** The start of `run`, which beats the style of the shape or the table. The rest yields to that. */
  readonly nearRun: PropertyChain;
}

const DEEPEST_LEVEL = 8;

const known = new WeakMap<PptxSource, TextInheritance>();
const knownLevels = new WeakMap<PptxSource, Map<number, TextInheritance>>();

/** The shape or the cell that a paragraph or a span is in. Anything else gives itself. */
export function textHolderOf(source: PptxSource): PptxSource {
  const isInside = source.type === 'span' || source.type === 'p';
  return isInside && source.parent ? textHolderOf(source.parent) : source;
}

export function textBodyOf(holder: XmlElement): XmlElement | undefined {
  return findAny(holder, ['p:txBody', 'a:txBody']);
}

/** Counted from 0. */
export function levelOf(paragraph: XmlElement): number {
  return clamp(Math.trunc(numberAt(find(paragraph, 'a:pPr'), 'lvl') ?? 0), 0, DEEPEST_LEVEL);
}

export function runsIn(paragraph: XmlElement): XmlElement[] {
  return contentOf(paragraph).filter(({ localName }) => /^(r|br|fld)$/.test(localName));
}

export function hasText(paragraph: XmlElement): boolean {
  return runsIn(paragraph).some((run) => run.localName !== 'r' || run.textContent !== '');
}

/** For a shape or a cell, this is what a plain paragraph in it has. */
export function inheritanceOf(source: PptxSource): TextInheritance {
  return obtain(known, source, () => {
    const { type, xml, part, parent } = source;
    const holder = textHolderOf(source);
    if (type === 'span' && parent)
      return extended(
        paragraphInheritanceOf(holder, parent.xml),
        [],
        linksTo(part, find(xml, 'a:rPr')),
      );
    if (type !== 'p') return levelInheritanceOf(source, 0);
    // The properties at the end of a paragraph count only where it has no text.
    const end = runsIn(xml).length === 0 ? find(xml, 'a:endParaRPr') : undefined;
    return extended(paragraphInheritanceOf(holder, xml), [], linksTo(part, end));
  });
}

/** What the paragraphs of one level have in a shape or a cell, before their own properties. */
export function levelInheritanceOf(holder: PptxSource, level: number): TextInheritance {
  const levels = obtain(knownLevels, holder, () => new Map<number, TextInheritance>());
  return obtain(levels, level, () => {
    const atLevel = ({ xml, part }: ShapeMarkup): ShapeMarkup[] =>
      linksTo(part, find(xml, `a:lvl${level + 1}pPr`));
    const own = listStyleOf(holder).flatMap(atLevel);
    const far = [...holder.inherited.flatMap(listStyleOf), ...deckStylesOf(holder)].flatMap(
      atLevel,
    );
    return {
      paragraph: new PropertyChain([...own, ...far]),
      run: new PropertyChain([...own, ...far].flatMap(runDefaultsOf)),
      nearRun: new PropertyChain(own.flatMap(runDefaultsOf)),
    };
  });
}

/** The `a:bodyPr` of a shape, and those of the placeholders that it follows. */
export function bodyPropertiesOf(holder: PptxSource): PropertyChain {
  const bodyOf = ({ xml, part }: ShapeMarkup): ShapeMarkup[] =>
    linksTo(part, find(textBodyOf(xml), 'a:bodyPr'));
  return new PropertyChain([holder, ...holder.inherited].flatMap(bodyOf));
}

/** What the runs of an `a:p` have, before their own properties. */
export function paragraphInheritanceOf(holder: PptxSource, paragraph: XmlElement): TextInheritance {
  const own = linksTo(holder.part, find(paragraph, 'a:pPr'));
  const level = levelInheritanceOf(holder, levelOf(paragraph));
  return extended(level, own, own.flatMap(runDefaultsOf));
}

function extended(
  base: TextInheritance,
  paragraph: readonly ShapeMarkup[],
  run: readonly ShapeMarkup[],
): TextInheritance {
  return {
    paragraph: new PropertyChain([...paragraph, ...base.paragraph.links]),
    run: new PropertyChain([...run, ...base.run.links]),
    nearRun: new PropertyChain([...run, ...base.nearRun.links]),
  };
}

function linksTo(part: PackagePart, xml: XmlElement | undefined): ShapeMarkup[] {
  return xml ? [{ xml, part }] : [];
}

function runDefaultsOf({ xml, part }: ShapeMarkup): ShapeMarkup[] {
  return linksTo(part, find(xml, 'a:defRPr'));
}

function listStyleOf({ xml, part }: ShapeMarkup): ShapeMarkup[] {
  return linksTo(part, find(textBodyOf(xml), 'a:lstStyle'));
}

/** The list styles of the master and the presentation that hold for a shape or a cell. */
function deckStylesOf(holder: PptxSource): ShapeMarkup[] {
  const { part } = holder.page.lineage.at(-1) ?? holder.page;
  const ofMaster = (tag: string): ShapeMarkup[] =>
    linksTo(part, find(part.root, 'p:txStyles', tag));
  const placeholder = placeholderOf(holder.xml);
  const role = placeholder && roleOf(placeholder);
  if (role === 'title') return ofMaster('p:titleStyle');
  if (role !== undefined && !MARGINAL_ROLES.has(role)) return ofMaster('p:bodyStyle');
  const deck = rootOf(holder);
  const defaults = linksTo(deck.part, find(deck.xml, 'p:defaultTextStyle'));
  const other = ofMaster('p:otherStyle');
  if (holder.type === 'cell') return [...other, ...defaults];
  return defaults.length > 0 ? defaults : other;
}

export function rootOf(source: PptxSource): PptxSource {
  let root = source;
  while (root.parent) root = root.parent;
  return root;
}

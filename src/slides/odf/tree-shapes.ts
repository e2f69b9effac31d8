import { obtain } from '../../core/maps.js';
import type { XmlElement } from '../../xml/tree.js';
import type { DeckElement, DeckElementName } from '../deck/element.js';
import type { DeckBuilder } from './builder.js';
import type { Formatting } from './formatting.js';
import { attributeOf, childNamed, isNamed, nameOf } from './names.js';
import { odfSourceOf, type OdfSource } from './source.js';
import type { OdfStyles } from './styles.js';
import { addRows } from './tree-tables.js';
import { addParagraphs } from './tree-text.js';

const SHAPE_KINDS: ReadonlyMap<string, string> = new Map([
  ['draw:rect', 'rectangle'],
  ['draw:ellipse', 'ellipse'],
  ['draw:circle', 'ellipse'],
  ['draw:line', 'line'],
  ['draw:polyline', 'polyline'],
  ['draw:polygon', 'polygon'],
  ['draw:regular-polygon', 'polygon'],
  ['draw:path', 'path'],
  ['draw:connector', 'connector'],
  ['draw:measure', 'measure'],
  ['draw:caption', 'callout'],
  ['draw:custom-shape', 'custom'],
  ['draw:page-thumbnail', 'thumbnail'],
  ['draw:control', 'control'],
  ['draw:frame', 'text'],
  ['dr3d:scene', 'scene'],
]);

/** What a frame can show. It shows the first that it has, and the rest stand in for that. */
const CONTENT_KINDS: ReadonlyMap<string, string> = new Map([
  ['draw:text-box', 'text'],
  ['draw:image', 'image'],
  ['table:table', 'table'],
  ['draw:object', 'object'],
  ['draw:object-ole', 'object'],
  ['draw:applet', 'object'],
  ['draw:floating-frame', 'object'],
  ['draw:plugin', 'media'],
]);

/** Custom shapes that are plain ones under another name. */
const PRESET_KINDS: ReadonlyMap<string, string> = new Map([
  ['rectangle', 'rectangle'],
  ['ooxml-rect', 'rectangle'],
  ['round-rectangle', 'rectangle'],
  ['ooxml-roundRect', 'rectangle'],
  ['ellipse', 'ellipse'],
  ['ooxml-ellipse', 'ellipse'],
]);

const ROLES: ReadonlyMap<string, string> = new Map([
  ['page-number', 'slide-number'],
  ['date-time', 'date'],
  ['graphic', 'image'],
]);

const placeholders = new WeakMap<DeckElement, ReadonlyMap<string | null, DeckElement>>();

export function idOf(xml: XmlElement): string | undefined {
  return attributeOf(xml, 'xml:id') ?? attributeOf(xml, 'draw:id') ?? attributeOf(xml, 'text:id');
}

/** Adds what is on a page or in a group. `master` is that of the slide. */
export function addShapes(
  builder: DeckBuilder,
  parent: DeckElement,
  master: DeckElement | null,
  container = odfSourceOf(parent).xml,
): void {
  for (const xml of container.children) {
    if (isNamed(xml, 'draw:a')) addShapes(builder, parent, master, xml);
    else if (isNamed(xml, 'draw:g')) addShapes(builder, addGroup(builder, parent, xml), master);
    else if (SHAPE_KINDS.has(nameOf(xml))) addShape(builder, parent, xml, master);
  }
}

function identityOf(xml: XmlElement): Record<string, string | undefined> {
  const link = xml.parentElement;
  return {
    id: idOf(xml),
    name: attributeOf(xml, 'draw:name'),
    href: link && isNamed(link, 'draw:a') ? attributeOf(link, 'xlink:href') : undefined,
  };
}

function addGroup(builder: DeckBuilder, parent: DeckElement, xml: XmlElement): DeckElement {
  const own = ownStylesOf(builder.styles, xml);
  return builder.add(
    parent,
    { type: 'group', xml, formatting: builder.styles.blank.with(own) },
    { ...identityOf(xml), class: builder.styles.classesOf(own) },
  );
}

function addShape(
  builder: DeckBuilder,
  parent: DeckElement,
  xml: XmlElement,
  master: DeckElement | null,
): void {
  const { styles } = builder;
  const content = isNamed(xml, 'draw:frame')
    ? xml.children.find((child) => CONTENT_KINDS.has(nameOf(child)))
    : undefined;
  const kind = kindOf(xml, content);
  const type: DeckElementName = kind === 'image' || kind === 'table' ? kind : 'shape';
  const role = roleOf(xml);
  const placeholder = master && role ? placeholderOf(master, role) : undefined;
  const stated = ownStylesOf(styles, xml);
  const own =
    stated.length === 0 && placeholder ? ownStylesOf(placeholder.styles, placeholder.xml) : stated;
  const formatting = shapeFormatting(styles, xml, own);
  const element = builder.add(
    parent,
    { type, xml, content, formatting, placeholder },
    {
      role,
      kind: type === 'shape' ? kind : undefined,
      ...identityOf(xml),
      class: styles.classesOf(own),
      placeholder: attributeOf(xml, 'presentation:placeholder') === 'true' ? '' : undefined,
    },
  );
  if (content && type === 'table') addRows(builder, element, content);
  else {
    addParagraphs(builder, element, content ?? xml, (level) =>
      styles.defaults('graphic').with(role === 'outline' ? atLevel(styles, own, level) : own),
    );
  }
}

function kindOf(xml: XmlElement, content: XmlElement | undefined): string | undefined {
  if (content !== undefined) return CONTENT_KINDS.get(nameOf(content));
  const preset = attributeOf(childNamed(xml, 'draw:enhanced-geometry'), 'draw:type');
  return PRESET_KINDS.get(preset ?? '') ?? SHAPE_KINDS.get(nameOf(xml));
}

function roleOf(xml: XmlElement): string | undefined {
  const name = attributeOf(xml, 'presentation:class');
  return name && (ROLES.get(name) ?? name);
}

function placeholderOf(master: DeckElement, role: string): OdfSource | undefined {
  const byRole = obtain(
    placeholders,
    master,
    () => new Map(master.children.toReversed().map((each) => [each.getAttribute('role'), each])),
  );
  const shape = byRole.get(role);
  return shape && odfSourceOf(shape);
}

function ownStylesOf(styles: OdfStyles, xml: XmlElement): readonly XmlElement[] {
  const name = attributeOf(xml, 'presentation:style-name');
  return name === undefined
    ? styles.ancestry('graphic', attributeOf(xml, 'draw:style-name'))
    : styles.ancestry('presentation', name);
}

/** `draw:text-style-name` is for text that is yet to be typed: no stored paragraph takes it. */
function shapeFormatting(
  styles: OdfStyles,
  xml: XmlElement,
  own: readonly XmlElement[],
): Formatting {
  const ofText = styles.ancestry('paragraph', attributeOf(xml, 'draw:text-style-name'));
  return styles.defaults('graphic').with(own).with(ofText);
}

/** An outline names its master's style for level 1. Those of deeper levels are found by name. */
function atLevel(
  styles: OdfStyles,
  own: readonly XmlElement[],
  level: number,
): readonly XmlElement[] {
  const index = own.findLastIndex((style) =>
    attributeOf(style, 'style:name')?.endsWith('outline1'),
  );
  if (index < 0 || level <= 1) return own;
  const name = attributeOf(own[index], 'style:name')?.replace(/1$/, String(Math.min(level, 9)));
  const deeper = styles.ancestry('presentation', name).filter((style) => !own.includes(style));
  return own.toSpliced(index + 1, 0, ...deeper);
}

/** The shapes of a page, as elements of the deck. */
import type { XmlElement } from '../../../xml/tree.js';
import type { DeckElement, DeckElementName } from '../../deck/element.js';
import { MARGINAL_ROLES } from '../../deck/own-styles.js';
import { flagAt, stringAt } from '../attributes.js';
import type { PptxBuilder } from '../builder.js';
import { hrefOf } from '../effects/links.js';
import { contentOf, find, findAll, findAny, relationshipIdOf, tagOf } from '../names.js';
import type { PackagePart } from '../package.js';
import {
  inheritedShapesOf,
  nonVisualOf,
  placeholderOf,
  roleOf,
  type ShapeMarkup,
} from '../placeholders.js';
import { pptxSourceOf } from '../source.js';
import { addRows } from '../tables/tree.js';
import { addParagraphs } from '../text/tree.js';
import { figureMarkupOf } from './geometry.js';
import { isUnfilled } from './visibility.js';

const SHAPE_TAGS = ['p:sp', 'p:cxnSp', 'p:pic', 'p:grpSp', 'p:graphicFrame'];
const MEDIA_TAGS = ['a:videoFile', 'a:audioFile', 'a:quickTimeFile', 'a:wavAudioFile', 'a:audioCd'];

/** By the name of the preset. */
const PLAIN_KINDS: ReadonlyMap<string, string> = new Map([
  ['rect', 'rectangle'],
  ['roundRect', 'rectangle'],
  ['ellipse', 'ellipse'],
  ['line', 'line'],
]);

function drawnKindOf(xml: XmlElement, shapes: readonly ShapeMarkup[]): string {
  const figure = figureMarkupOf(shapes);
  if (figure?.localName === 'custGeom') return 'path';
  const preset = stringAt(figure, 'prst') ?? 'rect';
  const isForText = placeholderOf(xml) ?? flagAt(find(nonVisualOf(xml), 'p:cNvSpPr'), 'txBox');
  if (isForText && preset === 'rect') return 'text';
  return PLAIN_KINDS.get(preset) ?? (/callout\d?$/i.test(preset) ? 'callout' : 'custom');
}

/** Undefined for a picture. */
function kindOf(xml: XmlElement, shapes: readonly ShapeMarkup[]): string | undefined {
  switch (tagOf(xml)) {
    case 'p:cxnSp':
      return 'connector';
    case 'p:graphicFrame':
      return 'object';
    case 'p:pic':
      return findAny(find(nonVisualOf(xml), 'p:nvPr'), MEDIA_TAGS) && 'media';
    default:
      return drawnKindOf(xml, shapes);
  }
}

/** The shapes that PowerPoint stored when it last laid a piece of SmartArt out, if there are any. */
function storedDrawingOf(data: XmlElement | undefined, part: PackagePart): ShapeMarkup | undefined {
  const parts = find(data, 'dgm:relIds');
  const model = parts && part.partAt(relationshipIdOf(parts, 'dm'));
  const link = contentOf(find(model?.root, 'dgm:extLst'))
    .flatMap((extension) => findAll(extension, 'p:dataModelExt'))
    .at(0);
  const drawing = link && part.partAt(stringAt(link, 'relId'));
  const xml = find(drawing?.root, 'p:spTree');
  return drawing && xml && findAny(xml, SHAPE_TAGS) && { xml, part: drawing };
}

function addShape(builder: PptxBuilder, parent: DeckElement, shape: ShapeMarkup): void {
  const { xml, part } = shape;
  const { page } = pptxSourceOf(parent);
  const inherited = inheritedShapesOf(xml, page);
  const data = find(xml, 'a:graphic', 'a:graphicData');
  const table = find(data, 'a:tbl');
  // SmartArt holds no SmartArt, so a drawing that refers to itself ends here.
  const drawing = part === page.part ? storedDrawingOf(data, part) : undefined;
  const members = tagOf(xml) === 'p:grpSp' ? shape : drawing;
  const kind = (members ?? table) ? undefined : kindOf(xml, [shape, ...inherited]);
  const type: DeckElementName = members ? 'group' : table ? 'table' : kind ? 'shape' : 'image';
  const identity = find(nonVisualOf(xml), 'p:cNvPr');
  const placeholder = placeholderOf(xml);
  const role = placeholder && roleOf(placeholder);
  const isPrompt = page.kind !== 'slide' && !MARGINAL_ROLES.has(role ?? null);
  const element = builder.add(
    parent,
    { type, xml, part, inherited },
    {
      id: part === page.part ? stringAt(identity, 'id') : undefined,
      name: stringAt(identity, 'name') || undefined,
      // A placeholder for any content is no outline once it holds something other than text.
      role: role === 'outline' && tagOf(xml) !== 'p:sp' ? contentRoleOf(type, data) : role,
      kind,
      placeholder: placeholder && (isPrompt || isUnfilled(xml)) ? '' : undefined,
      href: hrefOf(find(identity, 'a:hlinkClick'), part),
    },
  );
  const text = find(xml, 'p:txBody');
  if (members) addShapes(builder, element, members.xml, members.part);
  else if (table) addRows(builder, element);
  else if (text) addParagraphs(builder, element, text);
}

function contentRoleOf(type: DeckElementName, data: XmlElement | undefined): string {
  if (type === 'image' || type === 'table') return type;
  return find(data, 'c:chart') ? 'chart' : find(data, 'dgm:relIds') ? 'orgchart' : 'object';
}

/** Adds the shapes in a `p:spTree` or a `p:grpSp`. */
export function addShapes(
  builder: PptxBuilder,
  parent: DeckElement,
  container: XmlElement | undefined,
  part = pptxSourceOf(parent).part,
): void {
  for (const xml of contentOf(container)) {
    if (SHAPE_TAGS.includes(tagOf(xml))) addShape(builder, parent, { xml, part });
    else if (xml.localName === 'contentPart') part.complain(xml, 'not-drawn', 'ink is not drawn');
  }
}

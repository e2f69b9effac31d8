/** A placeholder takes what it does not state from its layout's, and that from the master's. */
import { obtain } from '../../core/maps.js';
import type { XmlElement } from '../../xml/tree.js';
import { stringAt } from './attributes.js';
import { contentOf, find } from './names.js';
import type { PackagePart } from './package.js';
import type { PptxPage } from './page.js';

/** The XML of a shape, with the part whose relationships its ids refer to. */
export interface ShapeMarkup {
  readonly xml: XmlElement;
  readonly part: PackagePart;
}

/** By type. Any other is one for content, which the master's body stands for. */
const ROLES: ReadonlyMap<string, string> = new Map([
  ['title', 'title'],
  ['ctrTitle', 'title'],
  ['subTitle', 'subtitle'],
  ['dt', 'date'],
  ['ftr', 'footer'],
  ['hdr', 'header'],
  ['sldNum', 'slide-number'],
  ['pic', 'image'],
  ['clipArt', 'image'],
  ['chart', 'chart'],
  ['tbl', 'table'],
  ['dgm', 'orgchart'],
  ['media', 'object'],
]);

const ROLES_ON_MASTERS = ['title', 'date', 'footer', 'header', 'slide-number'];

/** The first placeholder of a page with each index, with each role, and with both. */
const indexes = new WeakMap<PptxPage, ReadonlyMap<string, XmlElement>>();

/** Such as `p:nvSpPr` or `p:nvPicPr`, which is the first child of every kind of shape. */
export function nonVisualOf(shape: XmlElement): XmlElement | undefined {
  return contentOf(shape).find(({ localName }) => localName.startsWith('nv'));
}

export function placeholderOf(shape: XmlElement): XmlElement | undefined {
  return find(nonVisualOf(shape), 'p:nvPr', 'p:ph');
}

export function roleOf(placeholder: XmlElement): string {
  return ROLES.get(stringAt(placeholder, 'type') ?? '') ?? 'outline';
}

/** What a placeholder is found by, the surest first. */
function keysOf(placeholder: XmlElement): string[] {
  const [role, index] = [roleOf(placeholder), stringAt(placeholder, 'idx') ?? '0'];
  const isUnique = ROLES_ON_MASTERS.includes(role);
  return isUnique ? [`${role} ${index}`, role] : [`${role} ${index}`, index, role];
}

function indexOf(page: PptxPage): Map<string, XmlElement> {
  const index = new Map<string, XmlElement>();
  for (const shape of contentOf(page.shapeTree).reverse()) {
    const placeholder = placeholderOf(shape);
    for (const key of placeholder ? keysOf(placeholder) : []) index.set(key, shape);
  }
  return index;
}

/** The shapes that one inherits from, the nearest first. */
export function inheritedShapesOf(shape: XmlElement, page: PptxPage): ShapeMarkup[] {
  const found: ShapeMarkup[] = [];
  for (const base of page.lineage.slice(1)) {
    const placeholder = placeholderOf(found.at(-1)?.xml ?? shape);
    if (placeholder === undefined) break;
    const role = roleOf(placeholder);
    const onMaster = ROLES_ON_MASTERS.includes(role) ? role : 'outline';
    const index = obtain(indexes, base, indexOf);
    const keys = base.kind === 'master' ? [onMaster] : keysOf(placeholder);
    const xml = keys.map((key) => index.get(key)).find((each) => each !== undefined);
    if (xml !== undefined) found.push({ xml, part: base.part });
  }
  return found;
}

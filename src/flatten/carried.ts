/**
 * Box properties, and those that the cascade does not compute, stay on an SVG element as they were
 * written. Where that text would mean something else in `style=""`, computed values take its place.
 */

import type { AuthoredDeclaration } from '../cascade/computed/authored.js';
import { flowOf, longhandsOf } from '../cascade/properties/flow.js';
import type { Longhand } from '../cascade/properties/property.js';
import { isBoxProperty } from '../cascade/properties/shorthands.js';
import { Levels, type PlacedBlock } from '../cascade/rules/levels.js';
import {
  ALL,
  findProperty,
  isShorthand,
  type Declaration,
  type Property,
} from '../cascade/sheets/declaration.js';
import { isSameData } from '../core/equality.js';
import { obtain } from '../core/maps.js';
import type { ParseContext } from '../values/value-type.js';
import { isCarried, passedOn, type Declared } from './authored.js';
import type { Job, SvgNode } from './job.js';
import type { Subject } from './outputs.js';

const NONE: readonly Declared[] = [];

/** One `style=""` has no other layer or rule to go back to. */
const LOCAL_ROLLBACK = /^revert-(?:layer|rule)$/i;

/** Lowest priority first. */
export function carriedDeclarations({ node, job }: Subject): readonly Declared[] {
  return anyCarries(node.data.blocks, job) ? findCarried(node, job) : NONE;
}

function findCarried(node: SvgNode, job: Job): readonly Declared[] {
  let carried: AuthoredDeclaration[] = [];
  for (const declaration of node.style.authoredDeclarations()) {
    if (declaration.property === ALL) carried = afterAll(carried, declaration, node);
    else if (isCarried(declaration)) carried.push(...inStyleAttribute(declaration, node));
  }
  return passedOn(carried, job);
}

function anyCarries(blocks: readonly PlacedBlock[], { carryingBlocks }: Job): boolean {
  for (let index = 0; index < blocks.length; index++) {
    if (obtain(carryingBlocks, blocks[index], carriesAny)) return true;
  }
  return false;
}

function carriesAny({ level, block }: PlacedBlock): boolean {
  if (level === Levels.USER_AGENT || level === Levels.PRESENTATION_ATTRIBUTES) return false;
  return block.declarations.some(mayBeCarried);
}

function mayBeCarried(declaration: Declaration): boolean {
  return declaration.property === ALL || isCarried(declaration);
}

/** `all` itself would beat the attributes of the result. */
function afterAll(
  earlier: readonly AuthoredDeclaration[],
  { text }: AuthoredDeclaration,
  node: SvgNode,
): AuthoredDeclaration[] {
  const revealed = LOCAL_ROLLBACK.test(text) ? earlier.filter(({ property }) => !property) : [];
  const changed = boxLonghandsOf(ALL, node).filter((longhand) => {
    const source = longhand.inherited ? node.styleParent : null;
    return !isSameData(node.data.get(longhand), source?.data.get(longhand) ?? longhand.initial);
  });
  return [...revealed, ...changed.map((longhand) => computedDeclaration(longhand, node))];
}

/** On an SVG element, `style=""` takes numbers without a unit, which a sheet does not. */
function inStyleAttribute(declaration: AuthoredDeclaration, node: SvgNode): AuthoredDeclaration[] {
  const { name, text, property } = declaration;
  const known = findProperty(name);
  if (known === undefined) return [declaration];
  const longhands = boxLonghandsOf(known, node);
  // `inline-size` and `block-size` have become the attributes `width` and `height`.
  if (longhands.length === 0) return [];
  const isRollback = LOCAL_ROLLBACK.test(text);
  if (!isRollback && isUnderstood(declaration, 'standard', node)) return [declaration];
  const computed = property ? longhands.map((each) => computedDeclaration(each, node)) : [];
  // A browser may know a value that we do not.
  const isForBrowsers = !isRollback && !isUnderstood(declaration, 'quirks', node);
  return isForBrowsers ? [...computed, { ...declaration, property: null }] : computed;
}

function isUnderstood(
  { name, text }: AuthoredDeclaration,
  mode: ParseContext['mode'],
  { tree }: SvgNode,
): boolean {
  const { declarations } = tree.blocks.attributes.inlineStyle(`${name}:${text}`, mode).block;
  return declarations.some(({ property }) => property !== null);
}

function boxLonghandsOf(property: Property, { data }: SvgNode): Longhand[] {
  const all = isShorthand(property) ? longhandsOf(property, flowOf(data)) : [property];
  return all.filter(isBoxProperty);
}

/** `currentcolor` stays, since heirs resolve it anew and a shaded border is grey under it. */
function computedDeclaration(property: Longhand, { style }: SvgNode): AuthoredDeclaration {
  const value = style.computed(property);
  const text = value === 'currentcolor' ? value : property.type.print(value, style.useContext);
  return { name: property.name, text, property, baseUrl: undefined };
}

/** Finds what an animation element animates, and connects it with that attribute's sandwich. */

import type { Moment } from '../../animation/sandwich.js';
import { presentationAttribute } from '../../cascade/properties/attributes.js';
import { findLonghand, PROPERTIES } from '../../cascade/properties/table.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import type { AttributeName } from '../../cascade/tree/tree-adapter.js';
import { quote } from '../../core/diagnostics.js';
import { obtain } from '../../core/maps.js';
import { SVG_NAMESPACE, XLINK_NAMESPACE, XMLNS_NAMESPACE } from '../../core/namespaces.js';
import { hrefOf, parseTarget } from '../href.js';
import { animatableAttribute, animatableProperty } from './animatable.js';
import type { AnimatableAttribute } from './animatable.js';
import { blankOf, type AnimatedType } from './animated-type.js';
import type { AnimationElement } from './animation-element.js';
import { AttributeChannel, baseValue, Channel, computedKey, withInherit } from './channel.js';
import { MOVABLE_ELEMENTS, readMotion, referencedPath } from './motion.js';
import { inertFunction, readFunction } from './read-function.js';
import type { Target } from './target.js';
import { TRANSFORM_NAMES, transformType } from './transform-type.js';

/** Adds an animation to its sandwich, for the frame that is being made. */
export type Effect = (moment: Moment) => void;

export function findTarget<E>(element: AnimationElement<E>): StyleNode<E> | undefined {
  const { node } = element;
  const href = hrefOf(node) ?? '';
  const reference = parseTarget(href, node.tree.uri);
  const isLocal = reference !== undefined && (reference.url ?? node.tree.uri) === node.tree.uri;
  const referenced = isLocal ? node.tree.nodeById(reference.id) : undefined;
  const target = href === '' ? node.parent : referenced;
  if (target?.namespaceURI === SVG_NAMESPACE) return target;
  const wanted = href === '' ? 'its parent' : quote(href);
  return element.reject('href', `${wanted} is not an SVG element of this document`);
}

/** Undefined, with a diagnostic, if there is nothing that it could animate. */
export function readEffect<E>(element: AnimationElement<E>, target: Target<E>): Effect | undefined {
  if (element.node.localName === 'animateMotion') return motionEffect(element, target);
  const written = element.get('attributeName');
  if (written === undefined) return element.reject('attributeName', 'it has no attributeName');
  const name = isXlinkHref(written, element.node) ? 'href' : written;
  const { localName } = target.node;
  const isTransform = presentationAttribute(name, localName) === PROPERTIES.transform;
  if (isTransform !== (element.node.localName === 'animateTransform')) {
    const reason = isTransform
      ? `only <animateTransform> can animate ${name}`
      : `${quote(name)} is not a transform attribute of <${localName}>`;
    return element.reject('attributeName', reason);
  }
  if (isTransform) return transformEffect(element, target, name);
  const attribute = animatableAttribute(localName, name);
  if (attribute !== undefined) return attributeEffect(element, target, name, attribute);
  const type = animatableProperty(name);
  if (type !== undefined) return propertyEffect(element, target, name, type);
  return element.reject('attributeName', `${quote(name)} cannot be animated on <${localName}>`);
}

/** A tree's adapter need not show namespace declarations, so the usual prefix needs none. */
function isXlinkHref(name: string, start: StyleNode): boolean {
  if (!name.endsWith(':href')) return false;
  const prefix = name.slice(0, -':href'.length);
  for (let node: StyleNode | null = start; node !== null; node = node.parent) {
    const namespace = node.getAttribute(prefix, XMLNS_NAMESPACE);
    if (namespace !== null) return namespace === XLINK_NAMESPACE;
  }
  return prefix === 'xlink';
}

function effectOn<E>(
  channel: Channel,
  element: AnimationElement<E>,
  type: AnimatedType,
  target: Target<E>,
): Effect {
  const animation =
    readFunction(element, type, target.still) ?? inertFunction(element, channel.base);
  return (moment) => channel.sandwich.add(animation, moment);
}

function motionEffect<E>(element: AnimationElement<E>, target: Target<E>): Effect | undefined {
  const { localName } = target.node;
  if (!MOVABLE_ELEMENTS.includes(localName)) {
    return element.reject('href', `<${localName}> cannot be moved`);
  }
  target.followsPath ||= referencedPath(element.node) !== undefined;
  const motion = readMotion(element, target.still);
  return motion && ((moment) => target.motion.add(motion, moment));
}

function transformEffect<E>(
  element: AnimationElement<E>,
  target: Target<E>,
  name: string,
): Effect | undefined {
  const type = element.get('type') ?? 'translate';
  if (TRANSFORM_NAMES.includes(type)) {
    return attributeEffect(element, target, name, {
      type: transformType(type),
      initial: undefined,
    });
  }
  return element.reject('type', `type: ${quote(type)} is not one of ${TRANSFORM_NAMES.join(', ')}`);
}

function attributeEffect<E>(
  element: AnimationElement<E>,
  target: Target<E>,
  localName: string,
  { type, initial }: AnimatableAttribute,
): Effect | undefined {
  const { node } = target;
  const name = writtenName(node, localName);
  const property = node.tree.dialect.propertyOf(node, name);
  if (element.get('attributeType') === 'CSS' && (!property || property === PROPERTIES.transform)) {
    return element.reject('attributeType', `${localName} is not a CSS property here`);
  }
  const isLength =
    property !== undefined && property !== PROPERTIES.d && property !== PROPERTIES.transform;
  const longhand = isLength ? findLonghand(localName) : undefined;
  const text = node.tree.animated.baseAttribute(node, localName, name.namespaceURI);
  const channel = obtain(target.attributes, localName, () => {
    // Chromium does not take `xlink:href` for a base value: a to-animation starts from nothing.
    const written = name.namespaceURI === null ? baseValue(type, text) : type.parse('');
    const base = written ?? baseValue(type, initial) ?? blankOf(type);
    return new AttributeChannel(type, base, name, longhand);
  });
  target.followsViewport ||= element.node.attributeValues
    .concat(text ?? initial ?? '')
    .some((value) => value.includes('%'));
  return effectOn(channel, element, withInherit(type, longhand), target);
}

/** An animated `href` takes the place of whichever of its two spellings counts. */
function writtenName(node: StyleNode, localName: string): AttributeName {
  const isXlink = localName === 'href' && node.getAttribute('href') === null;
  return { localName, namespaceURI: isXlink ? XLINK_NAMESPACE : null };
}

function propertyEffect<E>(
  element: AnimationElement<E>,
  target: Target<E>,
  name: string,
  type: AnimatedType,
): Effect | undefined {
  const longhand = findLonghand(name);
  const channel = obtain(target.properties, name, () => {
    const needsBase = longhand !== undefined && type.arithmetic !== undefined;
    return new Channel(type, needsBase ? computedKey(type, longhand, (own) => own) : blankOf(type));
  });
  return effectOn(channel, element, withInherit(type, longhand), target);
}

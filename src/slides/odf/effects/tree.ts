import { quote } from '../../../core/diagnostics.js';
import type { XmlElement } from '../../../xml/tree.js';
import type { EffectContainer, EffectNode, EffectTarget } from '../../show/script.js';
import { nameOf } from '../names.js';
import { readAnimation } from './animations.js';
import type { Attributes } from './attributes.js';
import type { EffectPage } from './page.js';
import { readTiming } from './timing.js';

const CONTAINERS = ['par', 'seq', 'iterate'] as const;
const ROLES = { 'main-sequence': 'main', 'interactive-sequence': 'interactive' } as const;
const PARTS = { text: 'text', background: 'background' } as const;
const UNITS = { 'by-paragraph': 'paragraph', 'by-word': 'word', 'by-letter': 'character' } as const;
const PRESET_CLASSES = {
  entrance: 'entrance',
  exit: 'exit',
  emphasis: 'emphasis',
  'motion-path': 'motion',
} as const;

export function nodesIn(parent: XmlElement): XmlElement[] {
  return parent.children.filter((child) => nameOf(child).startsWith('anim:'));
}

function readTarget(
  id: string,
  attributes: Attributes,
  page: EffectPage,
): EffectTarget | undefined {
  const target = page.targetWithId(id);
  if (target !== undefined) return { ...target, part: attributes.choice('anim:sub-item', PARTS) };
  attributes.warn('invalid-effect', `no shape or paragraph of this slide has the id ${quote(id)}`);
  return undefined;
}

function readIteration(attributes: Attributes): Pick<EffectContainer, 'unit' | 'interval'> {
  return {
    unit: attributes.choice('anim:iterate-type', UNITS) ?? 'paragraph',
    interval: attributes.seconds('anim:iterate-interval'),
  };
}

export function readNode(element: XmlElement, page: EffectPage): EffectNode {
  const attributes = page.attributesOf(element);
  const timing = readTiming(attributes, page);
  const id = attributes.get('smil:targetElement');
  const target = id === undefined ? undefined : readTarget(id, attributes, page);
  if (id !== undefined && target === undefined) return { type: 'unknown', ...timing };
  const type = CONTAINERS.find((name) => name === element.localName);
  if (type === undefined) {
    return { ...readAnimation(element.localName, attributes), ...timing, target };
  }
  return {
    type,
    ...timing,
    ...(type === 'iterate' ? readIteration(attributes) : {}),
    role: attributes.choice('presentation:node-type', ROLES),
    presetClass: attributes.choice('presentation:preset-class', PRESET_CLASSES),
    target,
    children: nodesIn(element).map((child) => readNode(child, page)),
  };
}

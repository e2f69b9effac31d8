/** The sequences of a `p:timing`, and the containers in them. */
import { obtain } from '../../../core/maps.js';
import { elementsOf, type XmlElement } from '../../../xml/tree.js';
import type { EffectCondition, EffectContainer, EffectNode } from '../../show/script.js';
import { flagAt, shareAt, stringAt } from '../attributes.js';
import { contentOf, find, tagOf } from '../names.js';
import { readBehavior } from './behaviors.js';
import type { TimedPage } from './page.js';
import { readPptxTiming, thousandthsAt } from './timing.js';

const PRESET_CLASSES: ReadonlyMap<string | undefined, EffectContainer['presetClass']> = new Map([
  ['entr', 'entrance'],
  ['exit', 'exit'],
  ['emph', 'emphasis'],
  ['path', 'motion'],
]);

const UNITS: ReadonlyMap<string | undefined, EffectContainer['unit']> = new Map([
  ['wd', 'word'],
  ['lt', 'character'],
]);

const ROLES: ReadonlyMap<string | undefined, EffectContainer['role']> = new Map([
  ['mainSeq', 'main'],
  ['interactiveSeq', 'interactive'],
]);

/** The children of a `p:par` or a `p:seq`. */
export function timeNodesIn(container: XmlElement | undefined): XmlElement[] {
  return contentOf(find(container, 'p:cTn', 'p:childTnLst'));
}

function lengthOf(node: EffectNode): number {
  const [begin] = node.begin ?? [];
  const inner = 'children' in node ? node.children.map(lengthOf) : [];
  const duration =
    typeof node.duration === 'number' ? node.duration : inner.reduce((a, b) => Math.max(a, b), 0);
  return (typeof begin === 'number' ? begin : 0) + duration * (node.autoReverse ? 2 : 1);
}

/** Reads one child of the timing root. */
export class SequenceReader {
  readonly #page: TimedPage;
  /** What dims or hides the shapes of one step when the next begins. */
  #afterEffects: EffectNode[] = [];

  constructor(page: TimedPage) {
    this.#page = page;
  }

  read(xml: XmlElement): EffectNode[] {
    const common = find(xml, 'p:cTn');
    const role = ROLES.get(stringAt(common, 'nodeType'));
    if (role === undefined) return this.#nodes(xml).filter(({ type }) => type !== 'unknown');
    const { id, begin } = readPptxTiming(common, this.#page);
    // A sequence that no click can start would otherwise play at once.
    const hasTrigger = begin?.some((when) => typeof when === 'object' && when.type === 'click');
    if (role === 'interactive' && !hasTrigger) return [];
    const children = timeNodesIn(xml).map((step): EffectNode => {
      const earlier = this.#afterEffects.splice(0);
      const own = this.#container(step);
      const begin = role === 'main' ? startOf(own, id) : (['indefinite'] as const);
      return { ...own, begin, children: [...earlier, ...own.children] };
    });
    return [{ type: 'seq', role, begin, children }];
  }

  /** A node, and what follows from it on the same click. */
  #nodes(xml: XmlElement): EffectNode[] {
    if (!['p:par', 'p:seq', 'p:excl'].includes(tagOf(xml))) return this.#leaves(xml);
    const nodes: EffectNode[] = [this.#container(xml)];
    for (const follower of contentOf(find(xml, 'p:cTn', 'p:subTnLst'))) {
      const waits = stringAt(find(follower, 'p:cBhvr', 'p:cTn'), 'masterRel') === 'nextClick';
      for (const leaf of this.#leaves(follower)) {
        if (waits) this.#afterEffects.push({ ...leaf, begin: undefined, fill: 'hold' });
        else if (leaf.type !== 'unknown') nodes.push({ ...leaf, fill: 'hold' });
      }
    }
    return nodes;
  }

  #container(xml: XmlElement): EffectContainer {
    const common = find(xml, 'p:cTn');
    const container: EffectContainer = {
      type: xml.localName === 'seq' ? 'seq' : 'par',
      ...readPptxTiming(common, this.#page),
      presetClass: PRESET_CLASSES.get(stringAt(common, 'presetClass')),
      children: timeNodesIn(xml).flatMap((child) => this.#nodes(child)),
    };
    const iteration = find(common, 'p:iterate');
    return iteration === undefined ? container : this.#iterated(container, iteration, xml);
  }

  /** The words or letters of each paragraph of a range follow each other. */
  #iterated(container: EffectContainer, iteration: XmlElement, xml: XmlElement): EffectContainer {
    const length = lengthOf({ type: 'par', children: container.children });
    const interval =
      thousandthsAt(find(iteration, 'p:tmAbs'), 'val') ??
      Math.max(0, shareAt(find(iteration, 'p:tmPct'), 'val') ?? 0) * length;
    if (interval === 0) return container;
    const unit = UNITS.get(stringAt(iteration, 'type')) ?? 'paragraph';
    const backwards = flagAt(iteration, 'backwards') || undefined;
    const aim = elementsOf(xml).find((each) => tagOf(each) === 'p:tgtEl');
    const byParagraph = new Map<number | undefined, EffectNode[]>();
    for (const child of container.children) {
      obtain(byParagraph, child.target?.paragraph, () => []).push(child);
    }
    const iterations = this.#page.targetsIn(aim).map((target): EffectContainer => {
      const children = byParagraph.get(target.paragraph) ?? [];
      return { type: 'iterate', unit, interval, backwards, target, fill: 'hold', children };
    });
    if (iterations.length === 1) return { ...container, ...iterations[0], fill: container.fill };
    return { ...container, type: 'seq', children: iterations };
  }

  /** One for each paragraph that a behaviour is aimed at. */
  #leaves(xml: XmlElement): EffectNode[] {
    const common = find(xml, 'p:cBhvr');
    const timing = readPptxTiming(find(common, 'p:cTn'), this.#page);
    const animation = readBehavior(xml, this.#page);
    const targets = this.#page.targetsIn(find(common, 'p:tgtEl'));
    if (targets.length === 0) return [{ type: 'unknown', ...timing }];
    return targets.map((target, index) => {
      return { ...animation, ...timing, id: index === 0 ? timing.id : undefined, target };
    });
  }
}

/** A first step that needs no click waits for one all the same, or else for its sequence to begin. */
function startOf(
  { begin }: EffectNode,
  sequence: string | undefined,
): readonly EffectCondition[] | undefined {
  for (const when of begin ?? []) {
    if (typeof when === 'object' && when.type === 'begin' && when.node === sequence) {
      return [when.offset ?? 0];
    }
  }
  return begin;
}

import type { StyleData } from '../../cascade/computed/style-data.js';
import { PROPERTIES } from '../../cascade/properties/table.js';
import { Levels } from '../../cascade/rules/levels.js';
import type { Declaration } from '../../cascade/sheets/declaration.js';
import type { Overlay, StyleEffect } from '../../cascade/tree/effect.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import type { StyleTree } from '../../cascade/tree/style-tree.js';
import { isCustomProperty } from '../../cascade/variables/template.js';
import { obtain } from '../../core/maps.js';
import { ease } from '../../values/easing.js';
import { channelFor, type Channel } from './channels.js';
import { endOf, playbacksOf, positionAt, type Playback, type Position } from './playback.js';
import { tracksOf, type Animated, type Stop } from './tracks.js';

const NAMES = PROPERTIES['animation-name'];

/** One animation's part in one property. */
interface Layer extends Position {
  readonly stops: readonly Stop[];
  readonly playback: Playback;
}

/** `@keyframes` animations. Each is taken to have started with the document. */
export class CssAnimations<E> implements StyleEffect<E> {
  #seconds = 0;
  /** The nodes that name an animation, with those of their animations that can run. */
  readonly #nodes = new Map<StyleNode<E>, readonly Playback[]>();

  constructor(private readonly tree: StyleTree<E>) {
    for (const node of tree.nodes.filter(({ data }) => hasNames(data))) this.#nodes.set(node, []);
  }

  get playbacks(): Playback[] {
    return [...this.#nodes.values()].flat();
  }

  /** When each animation that runs has settled, or has run its first cycle. */
  ends(): ReturnType<typeof endOf>[] {
    return this.playbacks.map(endOf);
  }

  /** Marks the animated nodes for the next restyling, and forgets those that are gone. */
  seek(seconds: number): void {
    this.#seconds = seconds;
    for (const node of this.#nodes.keys()) {
      if (isAttached(node)) this.tree.pending.recompute(node);
      else this.#nodes.delete(node);
    }
  }

  apply(node: StyleNode<E>, base: StyleData, overlay: Overlay): StyleData {
    if (!hasNames(base)) {
      if (this.#nodes.size > 0) this.#nodes.delete(node);
      return base;
    }
    const { keyframes } = node.tree.ruleSet;
    const playbacks = isDisplayed(node)
      ? playbacksOf(base).filter(({ name }) => keyframes.has(name))
      : [];
    this.#nodes.set(node, playbacks);

    const layers = this.#layersOf(node, playbacks);
    for (const stage of STAGES) {
      const declarations: Declaration[] = [];
      for (const [property, stack] of layers) {
        if (stageOf(property) !== stage) continue;
        const channel = channelFor(property, node, node.data, overlay);
        const value = stack.reduce((below, layer) => sample(channel, layer, below), channel.base);
        const declaration = channel.declare(value);
        if (declaration !== undefined) declarations.push(declaration);
      }
      node.data = overlay(node.data, Levels.CSS_ANIMATION, declarations);
    }
    return node.data;
  }

  #layersOf(node: StyleNode<E>, playbacks: readonly Playback[]): Map<Animated, Layer[]> {
    const layers = new Map<Animated, Layer[]>();
    for (const playback of playbacks) {
      const rule = node.tree.ruleSet.keyframes.get(playback.name);
      const position = positionAt(playback, this.#seconds);
      if (rule === undefined || position === undefined) continue;
      for (const [property, stops] of tracksOf(rule)) {
        const { progress, isBefore } = position;
        obtain(layers, property, () => []).push({ progress, isBefore, stops, playback });
      }
    }
    return layers;
  }
}

/** Keyframes see the animated values of the stages before theirs, through `var()`, `em` or a colour. */
const STAGES = ['variables', 'font', 'rest'] as const;

function stageOf(property: Animated): (typeof STAGES)[number] {
  if (typeof property === 'string') return isCustomProperty(property) ? 'variables' : 'rest';
  return property.id <= PROPERTIES.color.id ? 'font' : 'rest';
}

/** https://drafts.csswg.org/web-animations-1/#the-effect-value-of-a-keyframe-animation-effect */
function sample(
  channel: Channel,
  { stops, playback, progress, isBefore }: Layer,
  below: unknown,
): unknown {
  const valueAt = ({ candidate, composition = playback.composition }: Stop): unknown => {
    if (candidate === undefined) return below;
    const value = channel.valueOf(candidate);
    return composition === 'replace' ? value : (channel.add(below, value, composition) ?? value);
  };
  if (progress === 1 && stops[stops.length - 2].offset === 1)
    return valueAt(stops[stops.length - 1]);
  const index = stops.findLastIndex(({ offset }) => offset <= progress && offset < 1);
  const [start, end] = [stops[index], stops[index + 1]];
  const share = (progress - start.offset) / (end.offset - start.offset);
  const eased = ease(start.easing ?? playback.easing, share, isBefore);
  const [from, to] = [valueAt(start), valueAt(end)];
  return channel.interpolate(from, to, eased) ?? (eased < 0.5 ? from : to);
}

function hasNames(style: StyleData): boolean {
  const names = style.get(NAMES);
  return names !== NAMES.initial && names.some((name) => name !== null);
}

/** `display: none` stops the animations of an element and mostly of all inside it. */
function isDisplayed(start: StyleNode): boolean {
  for (let node: StyleNode | null = start; node !== null; node = node.styleParent) {
    const isHidden = node.isDisplaced || node.data.get(PROPERTIES.display) === 'none';
    if (isHidden && (node === start || !node.tree.dialect.keepsHiddenContent(node))) return false;
  }
  return true;
}

function isAttached(start: StyleNode): boolean {
  for (let node: StyleNode | null = start; node !== null; node = node.styleParent) {
    const { parent, host } = node;
    if (parent ? parent.children[node.index] !== node : host && host.instance !== node)
      return false;
  }
  return true;
}

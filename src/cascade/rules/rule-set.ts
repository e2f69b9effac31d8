import { LimitError, type Limits } from '../../core/limits.js';
import { nextSerial } from '../../core/serial.js';
import type { SACMediaList } from '../../sac/queries.js';
import type { ContainerChain } from '../conditions/container-match.js';
import type { FunctionRule } from '../sheets/function-rule.js';
import type {
  FontFaceRule,
  ImportRule,
  KeyframesRule,
  Rule,
  StyleRule,
  StyleSheet,
} from '../sheets/style-sheet.js';
import type { StyleNode } from '../tree/style-node.js';
import type { Registration } from '../variables/registration.js';
import { Layer, type Level, type PlacedBlock } from './levels.js';
import { matchesMedia, type Device } from './media.js';
import type { Scope } from './scope.js';

/** A sheet as a document uses it. */
export interface AttachedSheet {
  readonly sheet: StyleSheet;
  readonly origin: 'user' | 'author';
  readonly media: SACMediaList | null;
  /** The element that holds or links it. */
  readonly owner: StyleNode | null;
}

/** A style rule whose conditions on the device hold, in its place in the cascade. */
export interface ActiveRule extends PlacedBlock {
  readonly block: StyleRule;
  readonly scope: Scope | null;
  readonly containers: ContainerChain | null;
  /** Its index in `RuleSet.rules`. */
  readonly order: number;
}

/** All that is in force on a device. */
export interface RuleSet {
  readonly rules: readonly ActiveRule[];
  readonly registrations: readonly Registration[];
  readonly functions: ReadonlyMap<string, FunctionRule>;
  readonly fontFaces: readonly FontFaceRule[];
  readonly keyframes: ReadonlyMap<string, KeyframesRule>;
}

export interface ActivationOptions {
  readonly device: Device;
  readonly limits: Limits;
  /** The sheet that an `@import` names, if it has been loaded. */
  readonly imported: (rule: ImportRule) => StyleSheet | undefined;
}

interface Place {
  readonly layer: Layer;
  readonly scope: Scope | null;
  readonly containers: ContainerChain | null;
  readonly owner: StyleNode | null;
  /** The sheets that import this one, and itself. */
  readonly ancestry: readonly StyleSheet[];
}

export function activateSheets(
  sheets: readonly AttachedSheet[],
  options: ActivationOptions,
): RuleSet {
  const origins = { user: new Layer('user'), author: new Layer('author') };
  const collector = new RuleCollector(options);
  for (const { sheet, origin, media, owner } of sheets) {
    if (media !== null && !matchesMedia(media, options.device)) continue;
    const layer = origins[origin];
    collector.add(sheet.rules, { layer, scope: null, containers: null, owner, ancestry: [sheet] });
  }
  origins.user.rankSublayers();
  origins.author.rankSublayers();
  return collector.finish();
}

class RuleCollector {
  readonly #styleRules: [StyleRule, Place][] = [];
  readonly #registrations: [Registration, Place][] = [];
  readonly #functions: [FunctionRule, Place][] = [];
  readonly #fontFaces: [FontFaceRule, Place][] = [];
  readonly #keyframes: [KeyframesRule, Place][] = [];
  #imports = 0;

  constructor(private readonly options: ActivationOptions) {}

  add(rules: readonly Rule[], place: Place): void {
    for (const rule of rules) {
      switch (rule.kind) {
        case 'style':
          this.#styleRules.push([rule, place]);
          break;
        case 'media':
          if (matchesMedia(rule.media, this.options.device)) this.add(rule.rules, place);
          break;
        case 'container': {
          const containers = { questions: rule.questions, outer: place.containers };
          this.add(rule.rules, { ...place, containers });
          break;
        }
        case 'layer':
          this.add(rule.rules, { ...place, layer: place.layer.sublayer(rule.name) });
          break;
        case 'scope': {
          const scope = { rule, outer: place.scope, implicitRoot: place.owner?.parent ?? null };
          this.add(rule.rules, { ...place, scope });
          break;
        }
        case 'import':
          this.#import(rule, place);
          break;
        case 'property':
          this.#registrations.push([rule.registration, place]);
          break;
        case 'function':
          this.#functions.push([rule, place]);
          break;
        case 'keyframes':
          this.#keyframes.push([rule, place]);
          break;
        case 'font-face':
          this.#fontFaces.push([rule, place]);
      }
    }
  }

  finish(): RuleSet {
    return {
      rules: this.#styleRules.map(([block, place], order) => ({
        block,
        level: levelOf(place),
        serial: nextSerial(),
        summary: undefined,
        scope: place.scope,
        containers: place.containers,
        order,
      })),
      registrations: weakestFirst(this.#registrations),
      functions: new Map(weakestFirst(this.#functions).map((rule) => [rule.name, rule])),
      fontFaces: weakestFirst(this.#fontFaces),
      keyframes: new Map(
        weakestFirst(this.#keyframes)
          .sort((a, b) => Number(b.isPrefixed) - Number(a.isPrefixed))
          .map((rule) => [rule.name, rule]),
      ),
    };
  }

  #import(rule: ImportRule, place: Place): void {
    const { device, limits, imported } = this.options;
    if (!matchesMedia(rule.media, device)) return;
    const layer = rule.layer === null ? place.layer : place.layer.sublayer(rule.layer);
    const sheet = imported(rule);
    if (sheet === undefined || place.ancestry.includes(sheet)) return;
    if (place.ancestry.length > limits.importDepth) {
      throw new LimitError('importDepth', limits, rule.position);
    }
    // A few sheets that each import the next twice would otherwise count as millions.
    if (++this.#imports > limits.resources)
      throw new LimitError('resources', limits, rule.position);
    this.add(sheet.rules, { ...place, layer, ancestry: [...place.ancestry, sheet] });
  }
}

function levelOf(place: Place): Level {
  return place.layer.level;
}

/** Of rules that define the same name, the last in this order wins. */
function weakestFirst<Item>(items: readonly [Item, Place][]): Item[] {
  return items.toSorted(([, a], [, b]) => levelOf(a).rank - levelOf(b).rank).map(([item]) => item);
}

/**
 * The rules that are in only one of two sets; undefined if those in both have changed places, so
 * that any element may be affected.
 */
export function changedRules(before: RuleSet, after: RuleSet): ActiveRule[] | undefined {
  const blocksBefore = new Set(before.rules.map((rule) => rule.block));
  const blocksAfter = new Set(after.rules.map((rule) => rule.block));
  const keptBefore = before.rules.filter((rule) => blocksAfter.has(rule.block));
  const keptAfter = after.rules.filter((rule) => blocksBefore.has(rule.block));
  const staysPut = (rule: ActiveRule, index: number): boolean =>
    rule.block === keptAfter[index].block &&
    rule.level.rank === keptAfter[index].level.rank &&
    rule.scope?.implicitRoot === keptAfter[index].scope?.implicitRoot;
  if (keptBefore.length !== keptAfter.length || !keptBefore.every(staysPut)) return undefined;
  return [
    ...before.rules.filter((rule) => !blocksAfter.has(rule.block)),
    ...after.rules.filter((rule) => !blocksBefore.has(rule.block)),
  ];
}

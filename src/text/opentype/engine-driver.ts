import { obtainWithin } from '../../core/maps.js';
import type { ShapingOptions } from '../face.js';
import { glyphInfoClass, type GlyphInfo, type LookupEngine, type RunToShape } from './fontkit.cjs';
import { directLookups, lookupsOf, LookupStarts, type LookupTableTag } from './lookups.js';
import type { ParsedFont } from './parsed-font.js';
import { PlainWords, type ActiveLookups } from './plain-words.js';

/** The key under which a glyph's cluster travels with its features. */
export const CLUSTER = Symbol('cluster');

/** As many nested lookups as fontkit allows a word. */
const NESTED_LOOKUPS_PER_GLYPH = 4096;
/** In a font that has none of these, fontkit stays with the script of the run before. */
const SCRIPTS_FOR_LATIN = ['latn', 'DFLT', 'dflt'];
const MOST_PLANS = 32;

interface WordPlan extends Pick<LookupEngine, 'plan' | 'shaper'> {
  readonly runFeatures: object;
  readonly glyphFeatures: GlyphInfo['features'];
  readonly plainWords: PlainWords | undefined;
}

/** Has fontkit's layout engine for one font track clusters, and plan only once for simple words. */
export class EngineDriver {
  readonly #font: ParsedFont;
  readonly #GlyphInfo = glyphInfoClass();
  readonly #plans = new Map<string, WordPlan>();
  readonly #starts: Partial<Record<LookupTableTag, LookupStarts>> = {};
  /** For a font that has no table to lay out glyphs by. */
  readonly #withoutLookups: PlainWords | undefined;
  #clusters: readonly number[] = [];
  #sharedOptions: ShapingOptions | undefined;
  /** The same for equal options, whichever size or document they come from. */
  #planKey: string | undefined;

  constructor(font: ParsedFont) {
    this.#font = font;
    const { engine } = font._layoutEngine;
    if (!engine && !font.stream.tables.kern) this.#withoutLookups = new PlainWords(font);
    // A font without GSUB and GPOS has no engine, or that for Apple's tables.
    if (engine?.setup === undefined) return;
    const { allowance } = font.stream;
    for (const tag of ['GSUB', 'GPOS'] as const) {
      const [processor, table] = [engine[`${tag}Processor`], font.stream.table(tag)];
      if (!processor || !table) continue;
      directLookups(
        processor,
        (this.#starts[tag] = new LookupStarts(table, tag, allowance)),
        allowance,
      );
    }
    this.#trackClusters(engine);
    const setUp = engine.setup.bind(engine);
    engine.setup = (run) => {
      const key = this.#planKey;
      const known = key && this.#plans.get(key);
      if (known) return this.#setUpAgain(engine, run, known);
      setUp(run);
      const { plan, shaper } = engine;
      if (key === undefined || !SCRIPTS_FOR_LATIN.includes(plan.script)) return;
      const glyphFeatures = { ...plan.globalFeatures, [CLUSTER]: 0 };
      const plainWords = this.#plainWordsFor(engine);
      const made = { plan, shaper, runFeatures: run.features, glyphFeatures, plainWords };
      obtainWithin(MOST_PLANS, this.#plans, key, () => made);
    };
  }

  /** Gives the cluster of each glyph of the next run. Runs with the same options share a plan. */
  expect(clusters: readonly number[], sharedOptions: ShapingOptions | undefined): void {
    this.#clusters = clusters;
    this.#choosePlan(sharedOptions);
  }

  /** The short way for some options, once fontkit has made a plan for them. */
  plainWords(options: ShapingOptions): PlainWords | undefined {
    this.#choosePlan(options);
    return this.#withoutLookups ?? this.#plans.get(this.#planKey ?? '')?.plainWords;
  }

  /** Undefined if kerning would come from the old `kern` table. */
  #plainWordsFor(engine: LookupEngine): PlainWords | undefined {
    if (this.#font.stream.tables.kern && !engine.GPOSProcessor?.features.kern) return undefined;
    const tags = Object.keys(engine.plan.globalFeatures);
    const activeIn = (tag: LookupTableTag): ActiveLookups | undefined => {
      const [processor, starts] = [engine[`${tag}Processor`], this.#starts[tag]];
      if (!processor || !starts) return undefined;
      return {
        starts,
        indexes: [...new Set(lookupsOf(processor, tags).map(({ index }) => index))],
      };
    };
    return new PlainWords(this.#font, activeIn('GSUB'), activeIn('GPOS'));
  }

  #choosePlan(sharedOptions: ShapingOptions | undefined): void {
    if (sharedOptions === this.#sharedOptions) return;
    this.#sharedOptions = sharedOptions;
    this.#planKey = sharedOptions && JSON.stringify(sharedOptions);
  }

  /** The engine makes its glyphs and hands them to the script's shaper in one call. */
  #trackClusters(engine: LookupEngine): void {
    let current: GlyphInfo[] | null = null;
    Object.defineProperty(engine, 'glyphInfos', {
      get: () => current,
      set: (glyphs: GlyphInfo[] | null) => {
        current = glyphs;
        glyphs?.forEach(({ features }, at) => (features[CLUSTER] = this.#clusters[at]));
      },
    });
  }

  #setUpAgain(engine: LookupEngine, run: RunToShape, known: WordPlan): void {
    const budget = { ops: NESTED_LOOKUPS_PER_GLYPH * run.glyphs.length, depth: 0 };
    for (const processor of [engine.GSUBProcessor, engine.GPOSProcessor]) {
      if (!processor) continue;
      processor.lookupBudget = budget;
      processor.selectScript(run.script, run.language, run.direction);
    }
    engine.glyphInfos = run.glyphs.map(({ id, codePoints }) => {
      const glyph = new this.#GlyphInfo(this.#font, id, codePoints);
      glyph.features = { ...known.glyphFeatures };
      return glyph;
    });
    engine.plan = known.plan;
    engine.shaper = known.shaper;
    run.features = known.runFeatures;
  }
}

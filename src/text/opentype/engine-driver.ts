import { obtainWithin } from '../../core/maps.js';
import type { ShapingOptions } from '../face.js';
import { glyphInfoClass, type GlyphInfo, type LookupEngine, type RunToShape } from './fontkit.cjs';
import { directLookups, LookupStarts } from './lookups.js';
import type { ParsedFont } from './parsed-font.js';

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
}

/** Has fontkit's layout engine for one font track clusters, and plan only once for simple words. */
export class EngineDriver {
  readonly #font: ParsedFont;
  readonly #GlyphInfo = glyphInfoClass();
  readonly #plans = new Map<string, WordPlan>();
  #clusters: readonly number[] = [];
  #sharedOptions: ShapingOptions | undefined;
  /** The same for equal options, whichever size or document they come from. */
  #planKey: string | undefined;

  constructor(font: ParsedFont) {
    this.#font = font;
    const { engine } = font._layoutEngine;
    // A font without GSUB and GPOS has no engine, or that for Apple's tables.
    if (engine?.setup === undefined) return;
    const { allowance } = font.stream;
    for (const tag of ['GSUB', 'GPOS'] as const) {
      const [processor, table] = [engine[`${tag}Processor`], font.stream.table(tag)];
      if (processor && table)
        directLookups(processor, new LookupStarts(table, tag, allowance), allowance);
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
      const made = { plan, shaper, runFeatures: run.features, glyphFeatures };
      obtainWithin(MOST_PLANS, this.#plans, key, () => made);
    };
  }

  /** Gives the cluster of each glyph of the next run. Runs with the same options share a plan. */
  expect(clusters: readonly number[], sharedOptions: ShapingOptions | undefined): void {
    this.#clusters = clusters;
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

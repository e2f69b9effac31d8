/** Cuts a word where its script changes, since each script has rules of its own in a font. */

import { registerAllShapers, scriptFinder } from './fontkit.cjs';

export interface ScriptRun {
  /** Its OpenType tag, or several with the newest first. */
  readonly script: string | string[];
  /** The first cluster after it. */
  readonly end: number;
}

const ONLY_LATIN = /^[\0-\u02e9]*$/;
const OF_EAST_ASIA = /[\u3000-\u30ff\uff00-\uffef]/;
const NO_SCRIPT = 'zzzz';
/** fontkit's core shapes these, without the tables that the other scripts need. */
const SIMPLE_SCRIPTS = ['latn', 'cyrl', 'grek', 'hani', 'kana'];

export function scriptRunsOf(clusters: readonly string[], text: string): ScriptRun[] {
  if (ONLY_LATIN.test(text)) return [{ script: 'latn', end: clusters.length }];
  const scriptOf = scriptFinder();
  const runs: ScriptRun[] = [];
  let current: ScriptRun['script'] | undefined;
  clusters.forEach((cluster, index) => {
    const found = scriptOf(cluster) ?? NO_SCRIPT;
    const script = found === 'hira' ? 'kana' : found;
    if (script === NO_SCRIPT || script === current) return;
    if (current !== undefined) runs.push({ script: current, end: index });
    if (!SIMPLE_SCRIPTS.includes(String(script))) registerAllShapers();
    current = script;
  });
  // Digits and punctuation take the script of the text around them, which a word does not tell.
  current ??= OF_EAST_ASIA.test(text) ? 'hani' : 'latn';
  return [...runs, { script: current, end: clusters.length }];
}

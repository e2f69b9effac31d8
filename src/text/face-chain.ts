/** Which face each cluster comes from: https://drafts.csswg.org/css-fonts-4/#cluster-matching */

import { obtain } from '../core/maps.js';
import { watchTime } from '../core/stopwatch.js';
import type { Face, FaceEntry } from './face.js';
import { isInRanges } from './matching.js';
import type { WordShaper } from './word-shaper.js';

/** A face that fits a request. */
export interface Candidate {
  readonly entry: FaceEntry;
  /** Undefined if its font cannot be read. */
  open(): WordShaper | undefined;
}

export interface Candidates {
  /** Those of the families that the request names. */
  readonly listed: Iterator<Candidate>;
  /** Those of the default family, which come next. */
  defaults(): readonly Candidate[];
  /** Any others that may have the cluster. */
  fallbacks(cluster: string): Iterable<Candidate>;
  /** For when there is no face at all. One of these always opens. */
  lastResort(): Iterable<Candidate>;
}

const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cc}]/gu;
const ASKS_FOR_COLOR = /\ufe0f|^\p{Emoji_Presentation}(?!\ufe0e)/u;

export class FaceChain {
  readonly #candidates: Candidates;
  readonly #listed: Candidate[] = [];
  readonly #chosen = new Map<string, WordShaper | null>();
  #defaults: readonly Candidate[] | undefined;
  #primary: WordShaper | undefined;

  constructor(candidates: Candidates) {
    this.#candidates = candidates;
  }

  /** https://drafts.csswg.org/css-fonts-4/#first-available-font */
  get primary(): WordShaper {
    return (this.#primary ??=
      firstFitting(this.#chainFor(' '), ' ', anyFace) ?? this.#firstOfLastResort());
  }

  /**
   * A cluster that no face has gets the missing glyph of the primary one. Null for one that shows
   * nothing, which any face can shape.
   */
  shaperFor(cluster: string): WordShaper | null {
    return obtain(this.#chosen, cluster, this.#shaperOf);
  }

  readonly #shaperOf = (cluster: string): WordShaper | null => {
    const isPrintable = cluster.length === 1 && cluster >= ' ' && cluster <= '~';
    const visible = isPrintable ? cluster : cluster.replace(INVISIBLE, '');
    if (visible === '') return null;
    return this.#firstIfFitting(cluster) ?? this.#choose(cluster, visible) ?? this.primary;
  };

  /** Most characters are plain ones that the very first face has, and need no search. */
  #firstIfFitting(cluster: string): WordShaper | undefined {
    if (cluster.length > 1 || ASKS_FOR_COLOR.test(cluster)) return undefined;
    // The defaults are known only once the list has run out.
    const first = this.#listed.at(0) ?? this.#defaults?.at(0);
    if (first === undefined) return undefined;
    const code = cluster.charCodeAt(0);
    const shaper = isInRanges(first.entry.unicodeRanges, code) ? first.open() : undefined;
    return shaper?.face.covers(code) ? shaper : undefined;
  }

  #choose(cluster: string, visible: string): WordShaper | undefined {
    const find = (text: string, accepts = anyFace): WordShaper | undefined =>
      firstFitting(this.#chainFor(cluster), text, (face) => accepts(face) && covers(face, text));
    const [base] = visible;
    return (
      (ASKS_FOR_COLOR.test(cluster) ? this.#colored(cluster, base) : undefined) ??
      find(visible) ??
      (base === visible ? undefined : find(base))
    );
  }

  #colored(cluster: string, base: string): WordShaper | undefined {
    const { length } = cluster;
    // Without a selector, a family that the author names is taken even if it has no colours.
    const named = length === base.length && this.#eachListed();
    const plain = named && firstFitting(named, base, (face) => covers(face, base));
    return (
      plain ||
      firstFitting(this.#chainFor(cluster), base, (face) => face.hasColor && covers(face, base))
    );
  }

  *#chainFor(cluster: string): Generator<Candidate> {
    yield* this.#eachListed();
    const listed = this.#listed;
    if (listed.length > 0 && listed.every(endsFallback)) return;
    yield* (this.#defaults ??= this.#candidates.defaults());
    yield* this.#candidates.fallbacks(cluster);
  }

  *#eachListed(): Generator<Candidate> {
    for (let index = 0; ; index++) {
      if (index === this.#listed.length) {
        const next = this.#candidates.listed.next();
        if (next.done) return;
        this.#listed.push(next.value);
      }
      yield this.#listed[index];
    }
  }

  #firstOfLastResort(): WordShaper {
    const shaper =
      this.#listed.map((candidate) => candidate.open()).find(Boolean) ??
      firstFitting(this.#candidates.lastResort(), ' ', anyFace);
    if (shaper === undefined) throw new Error('the estimates have no default family');
    return shaper;
  }
}

const anyFace: (face: Face) => boolean = () => true;

function endsFallback(candidate: Candidate): boolean {
  return candidate.entry.endsFallback === true && candidate.open() !== undefined;
}

function firstFitting(
  candidates: Iterable<Candidate>,
  text: string,
  accepts: (face: Face) => boolean,
): WordShaper | undefined {
  for (const candidate of candidates) {
    watchTime();
    if (!isInRanges(candidate.entry.unicodeRanges, text.codePointAt(0) ?? 0)) continue;
    const shaper = candidate.open();
    if (shaper !== undefined && accepts(shaper.face)) return shaper;
  }
  return undefined;
}

/** Whether the face that was chosen for a cluster can only show its missing glyph. */
export function lacksCluster(face: Face, cluster: string): boolean {
  if (face.covers(cluster.codePointAt(0) ?? 0)) return false;
  const [base = ''] = cluster.replace(INVISIBLE, '').trim();
  return !covers(face, base) && !covers(face, cluster);
}

/** A face may have a letter with its marks as one character, or as several. */
function covers(face: Face, text: string): boolean {
  if (text.length === 1 && face.covers(text.charCodeAt(0))) return true;
  return [text, text.normalize('NFC'), text.normalize('NFD')].some((form) =>
    [...form].every((character) => face.covers(character.codePointAt(0) ?? 0)),
  );
}

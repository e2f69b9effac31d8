/** Finds where shaping must stop, and where shaped text must be placed anew. */

import { clustersOf } from '../../text/clusters.js';
import { standsUpright } from '../../text/orientation.js';
import type { ShapedCluster } from '../../text/shaped-text.js';
import type { TextWork } from '../../text/work.js';
import type { Span, TextContent } from './content.js';
import { embeddingLevels } from './embeddings.js';
import { emptyPosition, resolvePositions, type Position } from './positions.js';
import type { SpanStyle } from './span-style.js';
import { readTextLength } from './text-length.js';

/** What holds for a cluster, and for a fragment that begins with it. */
export interface Setting {
  readonly span: Span;
  readonly style: SpanStyle;
  /** The index of its first character. */
  readonly start: number;
  readonly position: Position;
  /** Whether it begins an anchored chunk. */
  readonly startsChunk: boolean;
  readonly level: number;
  readonly isUpright: boolean;
}

/** Letters that are shaped together. */
export interface LetterFlow {
  readonly setting: Setting;
  readonly texts: string[];
  /** The index of each letter's first character. */
  readonly starts: number[];
}

/** The clusters that will be one fragment. */
export interface ClusterGroup {
  readonly setting: Setting;
  readonly clusters: ShapedCluster[];
}

const NO_POSITION = emptyPosition();
/** Longer fragments end at the next space, so that what is out of sight can be skipped. */
const LONG_FRAGMENT = 256;

/** Most letters are set just like the one before, so only those that begin something get a `Setting`. */
export class FragmentCutter {
  readonly #content: TextContent;
  readonly #styles: Map<Span, SpanStyle>;
  readonly #positions: readonly (Position | undefined)[];
  readonly #levels: Uint8Array;
  readonly #scattered: ReadonlySet<Span | undefined>;

  constructor(content: TextContent, styles: Map<Span, SpanStyle>, work: TextWork) {
    this.#content = content;
    this.#styles = styles;
    this.#positions = resolvePositions(content);
    this.#levels = embeddingLevels(content, (index) => this.#startsChunk(index), work);
    this.#scattered = scatteredSpans(content.spans);
  }

  flows(): LetterFlow[] {
    const { owners, text: whole } = this.#content;
    const flows: LetterFlow[] = [];
    let flow: LetterFlow | undefined;
    let start = 0;
    for (const text of clustersOf(whole)) {
      const first = flow?.setting;
      const isAlike =
        first?.span === owners[start] &&
        first.style.isUpright === false &&
        first.level === this.#levels[start] &&
        !this.#startsChunk(start);
      const setting = isAlike ? first : this.#settingAt(start, text);
      if (flow === undefined || !(isAlike || flowsOn(flow.setting, setting))) {
        flows.push((flow = { setting, texts: [], starts: [] }));
      }
      flow.texts.push(text);
      flow.starts.push(start);
      start += text.length === 1 ? 1 : [...text].length;
    }
    return flows;
  }

  /** Adds to `groups`. A ligature takes the paint and the position of its first letter. */
  cut(flow: LetterFlow, clusters: readonly ShapedCluster[], groups: ClusterGroup[]): void {
    const { texts, starts } = flow;
    let group: ClusterGroup | undefined;
    let next = 0;
    for (const cluster of clusters) {
      const letter = Math.min(next, texts.length - 1);
      for (let left = cluster.text.length; left > 0 && next < texts.length;) {
        left -= texts[next++].length;
      }
      if (group === undefined || this.#startsFragment(starts[letter], group)) {
        const setting =
          letter === 0 ? flow.setting : this.#settingAt(starts[letter], texts[letter]);
        groups.push((group = { setting, clusters: [] }));
      }
      group.clusters.push(cluster);
    }
  }

  #settingAt(start: number, text: string): Setting {
    const span = this.#content.owners[start];
    const style = this.#styles.get(span) as SpanStyle;
    return {
      span,
      style,
      start,
      position: this.#positions[start] ?? NO_POSITION,
      startsChunk: this.#startsChunk(start),
      level: this.#levels[start],
      isUpright: style.isUpright ?? standsUpright(text),
    };
  }

  #startsChunk(index: number): boolean {
    const { owners } = this.#content;
    const position = this.#positions[index];
    return (
      index === 0 ||
      (position?.x ?? position?.y) !== undefined ||
      owners[index].pathNode !== owners[index - 1].pathNode
    );
  }

  #startsFragment(start: number, { setting, clusters }: ClusterGroup): boolean {
    const span = this.#content.owners[start];
    const { dx, dy, rotate } = this.#positions[start] ?? NO_POSITION;
    if (span !== setting.span || dx || dy || rotate || setting.position.rotate) return true;
    const isLong = clusters.length > LONG_FRAGMENT && clusters.at(-1)?.text === ' ';
    return isLong || this.#scattered.has(span);
  }
}

/** Whether shaping goes on to a letter, as it does across spans that differ only in their paint. */
function flowsOn(first: Setting, next: Setting): boolean {
  return (
    !next.startsChunk &&
    !first.isUpright &&
    !next.isUpright &&
    first.level === next.level &&
    first.style.font === next.style.font &&
    first.style.drop === next.style.drop
  );
}

/** The spans in which each cluster is placed by itself. */
function scatteredSpans(spans: readonly Span[]): Set<Span | undefined> {
  const scattered = new Set<Span | undefined>();
  for (const span of spans) {
    const isSpaced = readTextLength(span.node)?.stretchesGlyphs === false;
    if (isSpaced || span.pathNode !== undefined || scattered.has(span.parent)) scattered.add(span);
  }
  return scattered;
}

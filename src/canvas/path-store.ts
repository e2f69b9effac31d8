import type { Box } from '../geometry/box.js';
import type { PathSegment } from '../geometry/path.js';
import type { Glyph } from '../text/face.js';
import { boundsOfGlyph } from '../text/shaped-text.js';
import { Path } from './path.js';

/**
 * Makes the path of an outline or a glyph once. A store belongs to one painting, or to whoever
 * paints again and again. In a store for the whole process, the paths of a finished picture would
 * outlive the collector's quick passes, and slow each of them down.
 */
export class PathStore {
  readonly #paths = new WeakMap<Glyph | readonly PathSegment[], Path>();

  /** A caller who knows the box of the segments may give it. */
  of(segments: readonly PathSegment[], bounds?: Box): Path {
    return this.#paths.get(segments) ?? this.#add(segments, new Path(segments, bounds));
  }

  /** Layout has measured the glyph already. Its outline lasts as long as the font, and its path must not. */
  ofGlyph(glyph: Glyph): Path {
    const known = this.#paths.get(glyph);
    if (known !== undefined) return known;
    const bounds = (!glyph.layers && boundsOfGlyph(glyph)) || undefined;
    return this.#add(glyph, new Path(glyph.outline, bounds));
  }

  #add(key: Glyph | readonly PathSegment[], path: Path): Path {
    this.#paths.set(key, path);
    return path;
  }
}

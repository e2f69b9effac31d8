import type { FontFamily } from '../values/font/family.js';
import type { FaceEntry, FontFaceInfo } from './face.js';
import type { FontRequest } from './request.js';
import type { TextWork } from './work.js';

/** Where faces are found: the caller's files, the system, or the tables of estimates. */
export interface FontSupply {
  /** Every face that it knows of. */
  faces(): readonly FontFaceInfo[];
  /** Whether a family has faces of its own here, and needs no stand-in. */
  has(family: string): boolean;
  /** The faces of a family, or of what stands in for it. None passes on to the next family. */
  family(family: FontFamily, request: FontRequest): readonly FaceEntry[];
  /**
   * The family that the system's settings put in the place of one that is missing. With
   * `mustBeAlike`, only one that they treat as the same design.
   */
  substitute?(family: string, mustBeAlike: boolean): string | undefined;
  /** The face that `local()` means by a full name or a PostScript name. */
  local(name: string): FaceEntry | undefined;
  /** Families to try, the best first, for a cluster that none of the requested ones has. */
  fallbacks(cluster: string, request: FontRequest): Iterable<readonly FaceEntry[]>;
}

/** The face in a font file, or undefined if the bytes are no font. */
export type FontReader = (bytes: Uint8Array, work?: TextWork) => FaceEntry | undefined;

/** The fonts that `loadFonts` has found. Any number of documents can share them. */
export class Fonts {
  /** @internal The given fonts, and then any of the system. The first that has a family wins. */
  readonly supplies: readonly FontSupply[];
  /** @internal It comes with the fonts, so that code which only estimates never loads it. */
  readonly read: FontReader;
  /** @internal The system's fonts were asked for, and only a canvas can reach them. */
  readonly awaitsHost: boolean;
  /** Sets the type apart, whose other members are hidden. */
  readonly [Symbol.toStringTag] = 'Fonts';

  /** @internal */
  constructor(supplies: readonly FontSupply[], read: FontReader, awaitsHost = false) {
    this.supplies = supplies;
    this.read = read;
    this.awaitsHost = awaitsHost;
  }

  /** Every face that was given or is installed. A browser does not list the system's. */
  faces(): FontFaceInfo[] {
    return this.supplies.flatMap((supply) => supply.faces());
  }
}

import type { StyleNode } from '../../cascade/tree/style-node.js';
import type { SourcePosition } from '../../core/errors.js';
import type { Size } from '../../geometry/box.js';
import type { Rgba } from '../../values/color/color.js';
import type { EffectSource } from './effects.js';
import type { DeckElement } from './element.js';
import type { GeometrySource } from './geometry.js';
import type { TextSource } from './text.js';
import type { DeckTheme } from './theme.js';

/** CSS text by the name of its property. */
export type Declarations = ReadonlyMap<string, string>;

/** How the file styles an element, in the terms of CSS. */
export interface StyleSource {
  /** Fill, stroke, opacity and background; for a span, its highlight and its shift from the baseline. */
  boxStyle(): Declarations;
  /** All of `TEXT_PROPERTIES`, for text that is directly in the element. */
  textStyle(): Declarations;
  /** The colour in which its text shows: the computed one, unless that is left to the background. */
  textColor(node: StyleNode<DeckElement>): Rgba;
  /** The theme that its styles refer to, in a format that has themes. */
  theme?(): DeckTheme | undefined;
  /** Where the element is in the file, or what gives it its value of a CSS property. */
  locate(property?: string): SourcePosition;
}

/** What a file says of one element, in terms that are the same for every format. */
export interface ElementSource extends StyleSource, GeometrySource, TextSource, EffectSource {}

export interface SlideOutline {
  readonly element: DeckElement;
  /** What it shows behind its own shapes, the nearest first: its layout if it has one, and its master. */
  readonly masters: readonly DeckElement[];
  readonly size: Size;
}

/** A face that travels in a deck. */
export interface EmbeddedFont {
  readonly family: string;
  /** Its font file, or undefined if that is missing or in a form that we cannot unpack. */
  readonly read: () => Uint8Array | undefined;
}

/** What the reader of a format makes of a file. */
export interface DeckFile {
  readonly root: DeckElement;
  readonly slides: readonly SlideOutline[];
  /** The title among the file's properties, if it has one. It is read only when it is asked for. */
  title(): string | undefined;
  embeddedFonts(): EmbeddedFont[];
}

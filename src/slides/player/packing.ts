/** How slides are stored in the page. Its writer and the player both use this module. */

import type { ShapeAction, SlideScript } from '../show/script.js';

/** A shape or some words that lead somewhere, with what a screen reader says of it. */
export type LabelledLink = ShapeAction & { readonly text: string };

export interface PackedFont {
  readonly family: string;
  readonly descriptors: Readonly<Record<'style' | 'weight' | 'stretch' | 'unicodeRange', string>>;
  readonly base64: string;
}

export interface PlayerSlide extends SlideScript {
  /** Its paragraphs, for screen readers. */
  readonly text: readonly string[];
  readonly notes?: string;
  /** What the keyboard can reach. */
  readonly links?: readonly LabelledLink[];
}

export interface PackedSlide extends Omit<PlayerSlide, 'svg'> {
  /** A number stands for one of the deck's pictures. */
  readonly svg: readonly (string | number)[];
}

export interface PackedDeck {
  readonly slides: readonly PackedSlide[];
  readonly pictures: readonly string[];
  readonly fonts?: readonly PackedFont[];
}

const PICTURE = /(data:[\w/+.-]+;base64,[\w+/=]+)/;

/** Takes the slides one by one, so that a shared picture is never in memory many times. */
export async function packSlides(slides: AsyncIterable<PlayerSlide>): Promise<PackedDeck> {
  const numbers = new Map<string, number>();
  const numberOf = (picture: string): number => {
    const number = numbers.get(picture) ?? numbers.size;
    numbers.set(picture, number);
    return number;
  };
  const packed: PackedSlide[] = [];
  for await (const slide of slides) {
    const pieces = slide.svg.split(PICTURE);
    const svg = pieces.map((piece, index) => (index % 2 === 0 ? piece : numberOf(piece)));
    // A piece would keep the whole of its string alive, and a copy does not.
    packed.push({ ...slide, svg: structuredClone(svg) });
  }
  return { slides: packed, pictures: [...numbers.keys()] };
}

export function unpackSlide(slide: PackedSlide, { pictures }: PackedDeck): PlayerSlide {
  const pieces = slide.svg.map((piece) => (typeof piece === 'number' ? pictures[piece] : piece));
  return { ...slide, svg: pieces.join('') };
}

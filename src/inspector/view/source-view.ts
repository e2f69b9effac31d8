import type { SourcePosition } from '../../core/errors.js';
import type { InspectedSource } from '../inspection.js';
import { listingOf, rowAt, type ListingRow } from '../listing.js';
import { fileNameOf } from '../parcel.js';
import type { InspectedProblem } from '../problems.js';
import { make, partOf } from './dom.js';
import { VirtualRows } from './virtual-rows.js';

/** The widest that a character of the usual monospaced fonts is at 12 pixels. */
const CHARACTER_WIDTH = 7.3;
const GUTTER_CHARACTERS = 8;
const NARROWEST = 20;

/** A row is coloured on its own, which is enough to guide the eye. */
const COLORED = /(<\/?[\w:.-]+|(?<==)"[^"]*")/;

/** The text of the file or of one of its sheets, with the problems at their lines. */
export class SourceView {
  readonly #box = partOf('#source', HTMLElement);
  readonly #chooser = partOf('#sources', HTMLSelectElement);
  readonly #rows = new VirtualRows(this.#box, (index) => this.#makeRow(index));
  #sources: readonly InspectedSource[] = [];
  #problems: readonly InspectedProblem[] = [];
  #listing: readonly ListingRow[] = [];
  #place: SourcePosition = {};
  #current = -1;
  #width = 0;

  constructor() {
    this.#chooser.addEventListener('change', () => {
      this.reveal({ uri: this.#sources[this.#chooser.selectedIndex].uri, line: 1 });
    });
    new ResizeObserver(() => {
      if (this.#measure() !== this.#width) this.#list(true);
    }).observe(this.#box);
  }

  update(sources: readonly InspectedSource[], problems: readonly InspectedProblem[]): void {
    [this.#sources, this.#problems] = [sources, problems];
    const names = sources.map(({ name }) => name);
    if (names.join('/') !== Array.from(this.#chooser.options, ({ text }) => text).join('/')) {
      this.#chooser.replaceChildren(...names.map((name) => new Option(name)));
    }
    this.#chooser.hidden = sources.length < 2;
    this.#list(false);
  }

  /** How a place is named to the user. Undefined if it is not known. */
  describe({ uri, line }: SourcePosition): string | undefined {
    if (line === undefined) return undefined;
    const index = this.#indexOf(uri);
    return index === 0
      ? `line ${line}`
      : `${this.#sources[index]?.name ?? fileNameOf(uri)}:${line}`;
  }

  reveal(place: SourcePosition): void {
    if (place.line === undefined || this.#indexOf(place.uri) < 0) return;
    const isListed = place.uri === this.#place.uri;
    this.#place = place;
    if (isListed) this.#mark(true);
    else this.#list(true);
  }

  /** Also brings the source into view, as a narrow window needs. */
  jumpTo(place: SourcePosition): void {
    this.reveal(place);
    this.#box.scrollIntoView({ block: 'nearest' });
  }

  #indexOf(uri: string | undefined): number {
    return this.#sources.findIndex((source) => source.uri === uri);
  }

  #measure(): number {
    const characters = Math.floor(this.#box.clientWidth / CHARACTER_WIDTH);
    return Math.max(NARROWEST, characters - GUTTER_CHARACTERS);
  }

  #list(reveals: boolean): void {
    if (this.#sources.length === 0) return;
    if (this.#indexOf(this.#place.uri) < 0) this.#place = { uri: this.#sources[0].uri };
    const index = (this.#chooser.selectedIndex = this.#indexOf(this.#place.uri));
    const { uri, text } = this.#sources[index];
    const problems = this.#problems.filter((problem) => problem.uri === uri);
    this.#width = this.#measure();
    this.#listing = listingOf(text, problems, this.#width);
    this.#mark(reveals);
  }

  #mark(reveals: boolean): void {
    this.#current = rowAt(this.#listing, this.#place);
    this.#rows.show(this.#listing.length, this.#current, reveals);
  }

  #makeRow(index: number): HTMLElement {
    const { line, column, text, problem } = this.#listing[index];
    const number = make('span', 'number', column === 1 && !problem ? String(line) : '');
    if (problem) return make('div', problem.isHarmless ? 'harmless' : 'problem', number, text);
    const pieces = text
      .split(COLORED)
      .map((piece, at) =>
        at % 2 ? make('span', piece[0] === '<' ? 'tag' : 'string', piece) : piece,
      );
    return make('div', index === this.#current ? 'current' : '', number, ...pieces);
  }
}

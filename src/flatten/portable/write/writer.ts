import type { Budget } from '../../../core/budget.js';
import { watchMemory } from '../../../core/memory.js';
import { roundOut } from '../../../geometry/box.js';
import { IDENTITY } from '../../../geometry/matrix.js';
import { escapeAttribute, escapeText } from '../../../xml/escape.js';
import { boxAttributes, matrixText } from '../../format.js';
import type { Figure, FigureLabels, FigureMask, GroupFigure, PathFigure } from '../figures.js';
import { Terraces } from '../plan/terraces.js';
import { largestScaleOf } from '../scales.js';
import { clipUrl } from './clips.js';
import { filterUrl } from './filters.js';
import { ImageWriter } from './images.js';
import { attributesText, SharedMarkup, tag } from './markup.js';
import { paintingText, shortAlpha } from './paints.js';
import { pathData } from './path-data.js';
import { PortableText, wordsIn, type PortableTextOptions } from './text.js';

export interface FigureWriterOptions extends PortableTextOptions {
  readonly output: Budget;
  /** Into how many steps a pixel of the picture is divided, at least. */
  readonly fineness: number;
  /** How often each bitmap shows. */
  readonly showings: ReadonlyMap<Uint8Array, number>;
}

/** In the finest steps, so two pixels: a renderer that ignores a smaller blur is hardly wrong. */
const WIDE_BLUR = 200;
const MARKUP_OF_A_FIGURE = '<path fill="#000000" d=""/>'.length;

/** Writes figures as markup, and collects the definitions that they need. */
export class FigureWriter {
  readonly shared: SharedMarkup;
  readonly text: PortableText;
  readonly images = new ImageWriter(this);
  readonly #options: FigureWriterOptions;
  readonly #writtenIds = new Set<string>();
  readonly #terraces = new Terraces();
  #fineness = 1;
  #grid = 1;
  #keepsLabels = true;

  constructor(options: FigureWriterOptions) {
    const { tree } = options.doc.rootNode;
    this.#options = options;
    this.#setFineness(options.fineness);
    this.shared = new SharedMarkup((id) => Boolean(tree.nodeById(id)), options.output);
    this.text = new PortableText(this, options);
  }

  /** Into how many steps a unit of the space at hand is divided. */
  get grid(): number {
    return this.#grid;
  }

  spend(characters: number): void {
    this.#options.output.spend(characters);
  }

  writeAll(figures: readonly Figure[]): string {
    let markup = '';
    for (const figure of figures) {
      const written = this.#write(figure);
      if (written !== '') markup += `${written}\n`;
    }
    return markup;
  }

  /** For the content of a definition, where ids and links mean nothing. */
  unlabelled({ children }: GroupFigure): string {
    const before = this.#keepsLabels;
    this.#keepsLabels = false;
    const markup = this.writeAll(children);
    this.#keepsLabels = before;
    return markup;
  }

  /** The `id` attribute, and the `<title>` and `<desc>`. A marker's id is written only once. */
  labelTexts({ id, title, description }: FigureLabels): Record<'id' | 'about', string> {
    const isNew = id !== undefined && !this.#writtenIds.has(id);
    if (isNew) this.#writtenIds.add(id);
    const content =
      (title ? tag('title', '', escapeText(title)) : '') +
      (description ? tag('desc', '', escapeText(description)) : '');
    this.spend(content.length);
    return { id: isNew ? ` id="${escapeAttribute(id)}"` : '', about: content };
  }

  #setFineness(fineness: number): void {
    this.#fineness = fineness;
    this.#grid = 10 ** Math.max(Math.ceil(Math.log10(fineness)), 0);
  }

  #write(figure: Figure): string {
    watchMemory();
    this.spend(MARKUP_OF_A_FIGURE);
    const labels = this.#keepsLabels ? figure.labels : undefined;
    if (labels === undefined) return this.#element(figure, '', '');
    const { id, about } = this.labelTexts(labels);
    if (labels.link === undefined) return this.#element(figure, id, about);
    const { href, target } = labels.link;
    const link = attributesText({ 'xlink:href': href, target });
    this.spend(link.length);
    const content = this.#element(figure, '', '');
    return content && tag('a', id + link, about + content);
  }

  #element(figure: Figure, id: string, about: string): string {
    if (figure.kind === 'group') return this.#group(figure, id, about);
    if (figure.kind === 'path') return this.#path(figure, id, about);
    let markup: string;
    if (figure.kind === 'text') markup = this.text.write(figure);
    else {
      const isShared = (this.#options.showings.get(figure.image.bytes) ?? 0) > 1;
      markup = this.images.write(figure.image, figure.matrix, isShared);
    }
    return id || about ? tag('g', id, about + markup) : markup;
  }

  #path(path: PathFigure, id: string, about: string): string {
    const d = pathData(path.segments, path.matrix, this.grid);
    if (d === '') return '';
    const edges = path.hasCrispEdges ? ' shape-rendering="crispEdges"' : '';
    const attributes = `${id}${paintingText(path, this)}${edges} d="${d}"`;
    this.spend(attributes.length);
    return tag('path', attributes, about);
  }

  #group(given: GroupFigure, id: string, about: string): string {
    const outer = this.#fineness;
    const group = given.filter ? this.#terraced(given) : given;
    if (group.matrix) this.#setFineness(outer * largestScaleOf(group.matrix));
    const { matrix, opacity, clip, mask, filter, blendMode = 'normal', isIsolated } = group;
    const content = this.writeAll(group.children);
    const blending = blendMode === 'normal' ? undefined : `mix-blend-mode:${blendMode}`;
    const isolation = isIsolated ? 'isolation:isolate' : undefined;
    const effects = attributesText({
      'aria-label': (group !== given && wordsIn(given)) || undefined,
      transform: matrix && matrixText(matrix),
      opacity: opacity === undefined ? undefined : shortAlpha(opacity),
      'clip-path': clip && clipUrl(clip, this),
      mask: mask && this.#maskUrl(mask),
      filter: filter && filterUrl(filter, this),
      style: blending && isolation ? `${blending};${isolation}` : (blending ?? isolation),
    });
    if (group.matrix) this.#setFineness(outer);
    if (id === '' && about === '' && effects === '') return content.trimEnd();
    // LibreOffice lets children inherit an opacity, and so applies it again unless they have their own.
    const inner = opacity === undefined ? `\n${content}` : tag('g', ' opacity="1"', `\n${content}`);
    return tag('g', id + effects, about + inner);
  }

  /** Text that is to stay selectable cannot give way to terraces. */
  #terraced(group: GroupFigure): GroupFigure {
    if (!this.#options.writesOutlines && wordsIn(group) !== '') return group;
    const fineness = this.#fineness * largestScaleOf(group.matrix ?? IDENTITY);
    return this.#terraces.of(group, WIDE_BLUR / fineness);
  }

  #maskUrl({ content, isLinear }: FigureMask): string {
    const attributes = {
      maskUnits: 'userSpaceOnUse',
      ...boxAttributes(roundOut(content.bounds)),
      'color-interpolation': isLinear ? 'linearRGB' : undefined,
    };
    return this.shared.url('mask', attributes, this.unlabelled(content));
  }
}

import { quote } from '../../../core/diagnostics.js';
import { toHex } from '../../../values/color/color.js';
import type { XmlElement } from '../../../xml/tree.js';
import type { EffectRequest } from '../../deck/effects.js';
import type { DeckElement } from '../../deck/element.js';
import { shapesOn } from '../../deck/links.js';
import type { EffectTarget } from '../../show/script.js';
import { numberAt, stringAt } from '../attributes.js';
import { contentOf, find } from '../names.js';
import type { PptxPage } from '../page.js';
import { nonVisualOf } from '../placeholders.js';
import { pptxSourceOf } from '../source.js';

/** Of the paragraphs that all the ranges of one slide name. A range is a few bytes, however long. */
const MOST_PARAGRAPHS = 20_000;

/** A slide of PowerPoint's as its effects see it. */
export class TimedPage {
  readonly #request: EffectRequest;
  readonly #page: PptxPage;
  /** By their ids, and the shapes of SmartArt by those of their model. */
  readonly #shapes = new Map<string | undefined, DeckElement>();
  #paragraphsLeft = MOST_PARAGRAPHS;

  constructor(request: EffectRequest) {
    this.#request = request;
    this.#page = pptxSourceOf(request.slide.element).page;
    for (const shape of shapesOn(request.slide.element).reverse()) {
      const { xml, part } = pptxSourceOf(shape);
      const id =
        part === this.#page.part
          ? stringAt(find(nonVisualOf(xml), 'p:cNvPr'), 'id')
          : stringAt(xml, 'modelId');
      if (id !== undefined) this.#shapes.set(id, shape);
    }
  }

  get root(): XmlElement {
    return this.#page.part.root;
  }

  colorIn(holder: XmlElement | undefined): string | undefined {
    const color = this.#page.color(holder);
    return color && toHex(color);
  }

  /** The key of the shape that a `p:tgtEl` names. */
  keyIn(target: XmlElement | undefined): string | undefined {
    const shape = this.#shapes.get(stringAt(find(target, 'p:spTgt'), 'spid'));
    return shape && this.#request.keyOf(shape);
  }

  /** What a `p:tgtEl` names. A range of paragraphs is one target for each. */
  targetsIn(target: XmlElement | undefined): EffectTarget[] {
    const aim = find(target, 'p:spTgt');
    if (aim === undefined) return [];
    const id = stringAt(aim, 'spid') ?? '';
    const shape = this.#shapes.get(id);
    if (shape === undefined) {
      this.warn(aim, 'invalid-effect', `no shape of this slide has the id ${quote(id)}`);
      return [];
    }
    const element = this.#request.keyOf(shape);
    const part = contentOf(aim).at(0);
    if (part === undefined) return [{ element }];
    if (part.localName === 'bg') return [{ element, part: 'background' }];
    const paragraphs = this.#paragraphsIn(find(part, 'p:pRg'), shape);
    if (paragraphs !== undefined) return paragraphs.map((paragraph) => ({ element, paragraph }));
    const piece = this.#shapes.get(stringAt(find(part, 'p:dgm'), 'id'));
    if (piece !== undefined) return [{ element: this.#request.keyOf(piece) }];
    this.warn(part, 'approximated-effect', 'an effect on a part of a shape plays on all of it');
    return [part.localName === 'txEl' ? { element, part: 'text' } : { element }];
  }

  warn(xml: XmlElement, code: string, message: string): void {
    this.#request.report({ code, message, ...this.#page.part.document.locate(xml) });
  }

  #paragraphsIn(range: XmlElement | undefined, { children }: DeckElement): number[] | undefined {
    if (range === undefined) return undefined;
    const first = Math.max(0, Math.trunc(numberAt(range, 'st') ?? 0));
    const last = Math.min(numberAt(range, 'end') ?? first, children.length - 1);
    const length = Math.max(0, last - first + 1);
    if ((this.#paragraphsLeft -= length) < 0) return undefined;
    return Array.from({ length }, (_, index) => first + index);
  }
}

import type { Reporter } from '../../../core/diagnostics.js';
import type { XmlElement } from '../../../xml/tree.js';
import type { EffectRequest } from '../../deck/effects.js';
import { shapesOn } from '../../deck/links.js';
import type { Slide } from '../../deck/slide.js';
import type { EffectTarget } from '../../show/script.js';
import { attributeOf } from '../names.js';
import { odfSourceOf } from '../source.js';
import { Attributes } from './attributes.js';

/** A slide as its effects see it. */
export class EffectPage implements EffectRequest {
  readonly slide: Slide;
  readonly keyOf: EffectRequest['keyOf'];
  readonly report: Reporter;
  readonly #targets = new Map<string | null, EffectTarget>();

  constructor({ slide, keyOf, report }: EffectRequest) {
    this.slide = slide;
    this.keyOf = keyOf;
    this.report = report;
    for (const shape of shapesOn(slide.element)) {
      const element = keyOf(shape);
      this.#targets.set(shape.getAttribute('id'), { element });
      shape.children
        .filter(({ localName }) => localName === 'p')
        .forEach((p, paragraph) => this.#targets.set(p.getAttribute('id'), { element, paragraph }));
    }
  }

  /** The properties of its `drawing-page` style. */
  get style(): Attributes {
    const source = odfSourceOf(this.slide.element);
    return new Attributes(
      (name) => source.property('drawing-page', name),
      (code, message) => this.warn(source.xml, code, message),
    );
  }

  targetWithId(id: string): EffectTarget | undefined {
    return this.#targets.get(id);
  }

  attributesOf(xml: XmlElement): Attributes {
    return new Attributes(
      (name) => attributeOf(xml, name),
      (code, message) => this.warn(xml, code, message),
    );
  }

  warn(xml: XmlElement, code: string, message: string): void {
    const position = odfSourceOf(this.slide.element).styles.documentOf(xml).locate(xml);
    this.report({ code, message, ...position });
  }
}

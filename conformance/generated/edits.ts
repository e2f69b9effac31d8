import type { StyleOptions } from '../../src/cascade/options.js';
import { obtain } from '../../src/core/maps.js';
import type { SvgDocument, SvgElement } from '../../src/svg/document.js';
import { parseSvg } from '../../src/svg/load.js';
import type { Failure } from '../suite.js';
import { DocumentWriter } from './documents.js';
import { Random } from './random.js';
import { difference, snapshot } from './snapshot.js';

const EDITS = 10;
const STATES = ['hover', 'focus', 'visited'];

interface Edit {
  readonly description: string;
  readonly reported: readonly SvgElement[];
}

/** Edits a document at random, and remembers what its text does not hold. */
class Editor {
  readonly doc: SvgDocument;
  readonly #random: Random;
  readonly #states = new Map<SvgElement, Set<string>>();
  #options: StyleOptions = {};

  constructor(private readonly writer: DocumentWriter) {
    this.#random = writer.random;
    this.doc = parseSvg(writer.document());
  }

  edit(): Edit {
    const random = this.#random;
    const { elements } = this.doc;
    const element = random.pick(elements);
    const style = elements.findLast((each) => each.localName === 'style') ?? element;
    return random.weighted(
      [10, () => this.#setAttribute(element, ...this.writer.attribute())],
      [1, () => this.#setAttribute(this.doc.root, 'width', random.pick(['200', '480']))],
      [4, () => this.#removeAttribute(element)],
      [1, () => this.#setText(element, random.pick(['', 'x']))],
      [1, () => this.#setText(style, this.writer.sheets.sheet())],
      [2, () => this.#setState(element, random.pick(STATES), random.percent(80))],
      [3, () => this.#setOptions(this.#someOptions())],
    );
  }

  /** The same document, parsed anew. */
  fresh(): SvgDocument {
    const fresh = parseSvg(this.doc.toString(), this.#options);
    // No text holds states. They go in before anything is styled, so that none is an edit.
    for (const [element, states] of this.#states) {
      const node = fresh.tree.nodeOf(fresh.elements[this.doc.elements.indexOf(element)]);
      if (node !== undefined) node.states = [...states];
    }
    return fresh;
  }

  #someOptions(): StyleOptions {
    const random = this.#random;
    const { sheets } = this.writer;
    return random.weighted<StyleOptions>(
      [2, () => ({ css: random.several(0, 2, () => sheets.sheet()) })],
      [1, () => ({ userCss: random.several(0, 1, () => sheets.sheet()) })],
      [
        2,
        () => ({ variables: { c: random.pick(['red', 'tan']), l: random.pick(['1em', '3px']) } }),
      ],
      [2, () => ({ viewport: { width: random.pick([200, 480]), height: 360 } })],
      [2, () => ({ colorScheme: random.pick(['light', 'dark'] as const) })],
      [1, () => ({ color: random.pick(['plum', undefined]) })],
      [1, () => ({ media: random.pick(['print', 'screen']) })],
    );
  }

  #setAttribute(element: SvgElement, name: string, value: string): Edit {
    const description = `set ${name}="${value}" on ${this.#name(element)}`;
    return { description, reported: this.doc.setAttribute(element, name, value) };
  }

  #removeAttribute(element: SvgElement): Edit {
    const [name] = this.writer.attribute();
    const description = `remove ${name} from ${this.#name(element)}`;
    return { description, reported: this.doc.removeAttribute(element, name) };
  }

  #setText(element: SvgElement, text: string): Edit {
    const description = `set the text of ${this.#name(element)}`;
    return { description, reported: this.doc.setTextContent(element, text) };
  }

  #setState(element: SvgElement, state: string, isOn: boolean): Edit {
    obtain(this.#states, element, () => new Set())[isOn ? 'add' : 'delete'](state);
    const description = `set :${state} to ${isOn} on ${this.#name(element)}`;
    return { description, reported: this.doc.setState(element, state, isOn) };
  }

  #setOptions(changes: StyleOptions): Edit {
    this.#options = { ...this.#options, ...changes };
    const description = `set the option ${Object.keys(changes).join()}`;
    return { description, reported: this.doc.setOptions(changes) };
  }

  #name(element: SvgElement): string {
    return `element ${this.doc.elements.indexOf(element)} <${element.tagName}>`;
  }
}

/** After each edit the styles are those of a fresh parse, and just the changed ones are reported. */
export function checkEdits(seed: number, Writer = DocumentWriter): Failure {
  const editor = new Editor(new Writer(new Random(seed)));
  const { doc } = editor;
  let before = snapshot(doc);
  for (let step = 1; step <= EDITS; step++) {
    const shown = new Map(doc.elements.map((each) => [each, doc.nodeOf(each).instance]));
    const { description, reported } = editor.edit();
    const after = snapshot(doc);
    const fresh = [...snapshot(editor.fresh()).values()];
    for (const [index, element] of doc.elements.entries()) {
      const where = `edit ${step} (${description}): element ${index} <${element.tagName}>`;
      const stale = difference(after.get(element), fresh[index]);
      if (stale !== undefined) return `${where} differs from a fresh one in ${stale}`;
      const instance = shown.get(element);
      // An instance that nobody holds cannot change, and one that is made anew always has.
      const compared = after.get(element)?.slice(0, instance ? Infinity : 1);
      const isReplaced = instance && instance !== doc.nodeOf(element).instance;
      const change = isReplaced ? 'its instance' : difference(before.get(element), compared);
      if ((change !== undefined) === reported.includes(element)) continue;
      return `${where} ${change ? `is not reported, but changed in ${change}` : 'has not changed'}`;
    }
    before = after;
  }
  return undefined;
}

import { DEFEATS, provenance } from '../../cascade/explain-words.js';
import type { ExplainedDeclaration, Explanation } from '../../cascade/explain.js';
import type { SvgDocument, SvgElement } from '../../svg/document.js';
import { labelOf } from '../outline.js';
import { explainElement } from '../properties.js';
import { make, partOf, setText } from './dom.js';
import type { SourceView } from './source-view.js';

const LONGEST_VALUE = 240;
const MOST_BEATEN = 50;

const shorten = (text: string): string =>
  text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;

const nameOf = (element: SvgElement): string => shorten(Object.values(labelOf(element)).join(''));

/** The computed styles of one element. Each property opens to show its cascade. */
export class StylesView {
  readonly #box = partOf('#styles', HTMLElement);
  readonly #filter = partOf('#filter', HTMLInputElement);
  readonly #source: SourceView;
  readonly #onSelect: (element: SvgElement) => void;
  /** What the user has opened or closed stays so from element to element. */
  readonly #choices = new Map<string, boolean>();

  constructor(source: SourceView, onSelect: (element: SvgElement) => void) {
    this.#source = source;
    this.#onSelect = onSelect;
  }

  show(doc: SvgDocument, element: SvgElement): void {
    setText('#selected', nameOf(element));
    const focused = document.activeElement;
    const property = this.#box.contains(focused) && focused?.closest('details')?.dataset.property;
    const parts = explainElement(doc, element, this.#filter.value).flatMap((group) => [
      make('h3', '', group.title),
      ...group.explanations.map((explanation) => this.#property(explanation)),
    ]);
    const nothing = this.#filter.value
      ? 'No property has such a name.'
      : 'Nothing styles this element. Click a shape in a picture, or an element in the tree.';
    this.#box.replaceChildren(...(parts.length > 0 ? parts : [make('p', '', nothing)]));
    if (!property) return;
    const successor = parts.find(({ dataset }) => dataset.property === property);
    (successor?.querySelector('summary') ?? this.#filter).focus();
  }

  #property(explanation: Explanation<SvgElement>): HTMLElement {
    const { property, value, beaten, inheritedFrom } = explanation;
    const summary = make('summary', '', make('code', 'property', property));
    if (!value.includes('var(') && value.length < LONGEST_VALUE && CSS.supports('color', value)) {
      summary.appendChild(make('span', 'swatch')).style.backgroundColor = value;
    }
    summary.append(make('code', 'value', shorten(value)));
    const lost = beaten.filter(({ source }) => source !== 'default').length;
    if (lost > 0) summary.append(make('span', 'badge', `${lost} lost`));
    const details = make('details', '', summary, this.#cascade(explanation));
    details.dataset.property = property;
    details.open = this.#choices.get(property) ?? (lost > 0 && inheritedFrom === null);
    summary.addEventListener('click', () => this.#choices.set(property, !details.open));
    return details;
  }

  #cascade({ winner, beaten, inheritedFrom }: Explanation<SvgElement>): HTMLElement {
    const list = make('ol', 'cascade');
    const note = (...content: (Node | string)[]): void =>
      list.append(make('li', 'words', make('span', '', ...content)));
    if (inheritedFrom !== null) {
      note(
        'Inherited from ',
        link(nameOf(inheritedFrom), () => this.#onSelect(inheritedFrom)),
      );
    }
    if (winner === null) note('No declaration sets this.');
    else list.append(this.#declaration(winner, 'wins'));
    for (const loser of beaten.slice(0, MOST_BEATEN)) {
      list.append(this.#declaration(loser, DEFEATS[loser.reason]));
    }
    if (beaten.length > MOST_BEATEN) note(`${beaten.length - MOST_BEATEN} weaker ones lost too.`);
    return list;
  }

  #declaration(declaration: ExplainedDeclaration, verdict: string): HTMLElement {
    const { property, value, important } = declaration;
    const text = `${property}: ${shorten(value)}${important ? ' !important' : ''}`;
    const hasLost = 'reason' in declaration;
    const place = this.#source.describe(declaration);
    return make(
      'li',
      hasLost ? 'lost' : 'wins',
      make('code', '', hasLost ? make('s', '', text) : text),
      make('span', 'badge', verdict),
      make('code', 'words', shorten(provenance(declaration))),
      place === undefined ? '' : link(place, () => this.#source.jumpTo(declaration)),
    );
  }
}

function link(text: string, act: () => void): HTMLElement {
  const button = make('button', 'place', text);
  button.addEventListener('click', act);
  return button;
}

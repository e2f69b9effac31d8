import type { SvgDocument, SvgElement } from '../../svg/document.js';
import { labelOf, Outline } from '../outline.js';
import { describeFailure, make, partOf } from './dom.js';
import { VirtualRows } from './virtual-rows.js';

const INDENT = 12;
const DEEPEST_INDENT = 12;
const LONGEST_WORDS = 60;

/** The tree of elements, and the box that finds one. */
export class TreeView {
  readonly #box = partOf('#tree', HTMLElement);
  readonly #rows = new VirtualRows(this.#box, (index) => this.#makeRow(index));
  readonly #onSelect: (element: SvgElement) => void;
  #doc: SvgDocument;
  #outline: Outline;

  constructor(doc: SvgDocument, onSelect: (element: SvgElement) => void) {
    this.#doc = doc;
    this.#outline = new Outline(doc.root);
    this.#onSelect = onSelect;
    this.#box.addEventListener('keydown', (event) => {
      if (event.altKey || event.ctrlKey || event.metaKey) return;
      if (!this.#outline.press(event.key)) return;
      event.preventDefault();
      onSelect(this.selected);
    });
    const find = partOf('#find', HTMLInputElement);
    find.addEventListener('input', () => find.setCustomValidity(''));
    find.addEventListener('keydown', ({ key }) => {
      if (key !== 'Enter' || find.value.trim() === '') return;
      find.setCustomValidity(this.#findNext(find.value));
      find.reportValidity();
    });
  }

  get selected(): SvgElement {
    return this.#outline.selected;
  }

  open(doc: SvgDocument): void {
    this.#doc = doc;
    this.#outline = new Outline(doc.root);
  }

  show(element: SvgElement): void {
    this.#outline.select(element);
    const { rows, selectedIndex } = this.#outline;
    this.#rows.show(rows.length, selectedIndex, true);
    this.#box.setAttribute('aria-activedescendant', `element-${selectedIndex}`);
  }

  /** Gives the reason if it selects nothing. */
  #findNext(selector: string): string {
    try {
      const matches = this.#doc.querySelectorAll(selector);
      if (matches.length === 0) return 'No element matches this.';
      this.#onSelect(matches[(matches.indexOf(this.selected) + 1) % matches.length]);
      return '';
    } catch (error) {
      return describeFailure(error);
    }
  }

  #makeRow(index: number): HTMLElement {
    const { element, level, position, siblings, isOpen } = this.#outline.rows[index];
    const twisty = make('span', 'twisty');
    const names = Object.entries(labelOf(element)).map(([kind, text]) => make('span', kind, text));
    const words = isOpen === undefined ? element.textContent.trim().slice(0, LONGEST_WORDS) : '';
    const row = make('div', '', twisty, ...names);
    if (words !== '') row.append(make('span', 'words', ` ${words.replace(/\s+/g, ' ')}`));
    row.id = `element-${index}`;
    row.role = 'treeitem';
    row.ariaLevel = String(level);
    row.ariaPosInSet = String(position);
    row.ariaSetSize = String(siblings);
    row.ariaSelected = String(element === this.selected);
    if (isOpen !== undefined) row.ariaExpanded = String(isOpen);
    row.style.paddingLeft = `${Math.min(level - 1, DEEPEST_INDENT) * INDENT}px`;
    row.addEventListener('click', ({ target, detail }) => {
      if (target === twisty || detail === 2) this.#outline.toggle(element);
      this.#onSelect(element);
    });
    return row;
  }
}

import type { SvgElement } from '../svg/document.js';

export interface OutlineRow {
  readonly element: SvgElement;
  /** These three count from 1, as ARIA does. */
  readonly level: number;
  readonly position: number;
  readonly siblings: number;
  /** Undefined for an element without children. */
  readonly isOpen: boolean | undefined;
}

/** Levels are opened at first for as long as the rows stay this few. */
const COMFORTABLE_ROWS = 60;
const ROWS_IN_A_PAGE = 10;

/** An element as a selector would name it. */
export function labelOf(element: SvgElement): { tag: string; id: string; classes: string } {
  const id = element.getAttribute('id');
  const names = element.getAttribute('class')?.match(/\S+/g) ?? [];
  const classes = names.map((name) => `.${name}`).join('');
  return { tag: element.tagName, id: id ? `#${id}` : '', classes };
}

/** The state of the tree of elements: https://www.w3.org/WAI/ARIA/apg/patterns/treeview/ */
export class Outline {
  readonly #root: SvgElement;
  readonly #open = new Set<SvgElement>();
  #rows: OutlineRow[] | undefined;
  #selected: SvgElement;

  constructor(root: SvgElement) {
    this.#root = this.#selected = root;
    this.#open.add(root);
    let level = root.children;
    for (let count = level.length; level.length > 0;) {
      const next = level.flatMap((element) => element.children);
      count += next.length;
      if (count > COMFORTABLE_ROWS) break;
      for (const element of level) this.#open.add(element);
      level = next;
    }
  }

  get selected(): SvgElement {
    return this.#selected;
  }

  get selectedIndex(): number {
    return this.rows.findIndex(({ element }) => element === this.#selected);
  }

  /** The elements whose ancestors are all open. */
  get rows(): readonly OutlineRow[] {
    if (this.#rows !== undefined) return this.#rows;
    const rows: OutlineRow[] = [];
    const pending = [{ element: this.#root, level: 1, position: 1, siblings: 1 }];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const { element, level } = next;
      const isOpen = element.firstElementChild ? this.#open.has(element) : undefined;
      rows.push({ ...next, isOpen });
      const children = isOpen ? element.children : [];
      const siblings = children.length;
      for (let position = siblings; position > 0; position--) {
        pending.push({ element: children[position - 1], level: level + 1, position, siblings });
      }
    }
    return (this.#rows = rows);
  }

  /** Opens all that hides it. */
  select(element: SvgElement): void {
    this.#selected = element;
    for (let above = element.parentElement; above !== null; above = above.parentElement) {
      if (!this.#open.has(above)) this.toggle(above);
    }
  }

  toggle(element: SvgElement): void {
    if (!this.#open.delete(element)) this.#open.add(element);
    this.#rows = undefined;
  }

  /** Acts on a key, and tells whether it means anything here. */
  press(key: string): boolean {
    const { rows, selectedIndex: index } = this;
    const { element, isOpen } = rows[index];
    const steps: Partial<Record<string, number>> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: ROWS_IN_A_PAGE,
      PageUp: -ROWS_IN_A_PAGE,
      End: rows.length,
      Home: -rows.length,
    };
    const step = steps[key];
    if (step !== undefined) {
      this.#selected = rows[Math.max(0, Math.min(index + step, rows.length - 1))].element;
    } else if (key === 'Enter' || key === ' ' || key === (isOpen ? 'ArrowLeft' : 'ArrowRight')) {
      this.toggle(element);
    } else if (key === 'ArrowRight') this.#selected = element.firstElementChild ?? element;
    else if (key === 'ArrowLeft') this.#selected = element.parentElement ?? element;
    else return false;
    return true;
  }
}

/** The table in which a chart keeps its data. */
import type { Budget } from '../../../core/budget.js';
import type { XmlElement } from '../../../xml/tree.js';
import { toChartValue, type ChartValue } from '../../charts/model.js';
import { attributeOf, childrenNamed, isNamed } from '../names.js';

export interface ChartCell {
  readonly text: string;
  readonly value: ChartValue;
  /** Whether the text is only the number once more, with no format. */
  readonly isBare: boolean;
}

const LOCAL_RANGE =
  /^\$?'?local-table'?\.\$?([A-Z]{1,3})\$?(\d+)(?::[^.]*\.\$?([A-Z]{1,3})\$?(\d+))?$/;

export function chartTextOf(holder: XmlElement | undefined): string {
  const partOf = (node: XmlElement['childNodes'][number]): string => {
    if (node.kind !== 'element') return node.kind === 'text' ? node.data : '';
    if (isNamed(node, 'text:line-break')) return '\n';
    return node.textContent || ' ';
  };
  const paragraphs = childrenNamed(holder, 'text:p');
  return paragraphs.map(({ childNodes }) => childNodes.map(partOf).join('')).join('\n');
}

/** Each element as often as an attribute says. */
export function repeatedBy(
  elements: readonly XmlElement[],
  name: string,
  budget: Budget,
): XmlElement[] {
  return elements.flatMap((element) => {
    const count = Math.max(1, parseInt(attributeOf(element, name) ?? '', 10) || 1);
    budget.spend(count);
    return Array<XmlElement>(count).fill(element);
  });
}

function cellOf(xml: XmlElement): ChartCell {
  const [text, stored] = [chartTextOf(xml), attributeOf(xml, 'office:value')];
  return { text, value: toChartValue(stored), isBare: text === '' || text === stored };
}

function columnNumberOf(letters: string): number {
  return [...letters].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0);
}

export class ChartTable {
  readonly #rows: readonly (readonly ChartCell[])[];
  readonly #budget: Budget;
  readonly #hasSeriesInRows: boolean;

  constructor(table: XmlElement | undefined, hasSeriesInRows: boolean, budget: Budget) {
    const rows = (table?.children ?? []).flatMap((child) =>
      isNamed(child, 'table:table-row') ? child : childrenNamed(child, 'table:table-row'),
    );
    this.#rows = repeatedBy(rows, 'table:number-rows-repeated', budget).map(({ children }) =>
      repeatedBy(children, 'table:number-columns-repeated', budget).map(cellOf),
    );
    this.#budget = budget;
    this.#hasSeriesInRows = hasSeriesInRows;
  }

  /** Undefined unless the address is one of this table. */
  range(address: string | undefined): (ChartCell | undefined)[] | undefined {
    const match = LOCAL_RANGE.exec(address ?? '');
    if (match === null) return undefined;
    const [, left, top, right = left, bottom = top] = match;
    const [first, last] = [left, right].map(columnNumberOf);
    const rows = this.#rows.slice(Number(top) - 1, Number(bottom));
    this.#budget.spend(rows.length * (Math.abs(last - first) + 1));
    // Of several levels of categories, the innermost is read.
    if (rows.length === 1 || (this.#hasSeriesInRows && first !== last))
      return rows.at(-1)?.slice(first - 1, last) ?? [];
    return rows.map((row) => row.at(last - 1));
  }

  /** A whole column or row with its heading, for a file without addresses. The categories are at 0. */
  line(index: number): (ChartCell | undefined)[] {
    const cells = this.#hasSeriesInRows
      ? (this.#rows.at(index) ?? [])
      : this.#rows.map((row) => row.at(index));
    this.#budget.spend(cells.length);
    return [...cells];
  }
}

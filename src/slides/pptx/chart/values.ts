/** The settings of a chart, and the copy of its data that it keeps: ECMA-376 part 1, 21.2.2. */
import type { Budget } from '../../../core/budget.js';
import type { XmlElement } from '../../../xml/tree.js';
import { toChartValue, type ChartValue } from '../../charts/model.js';
import { formatValue } from '../../charts/number-format.js';
import { flagAt, numberAt, stringAt } from '../attributes.js';
import { find, findAll, findAny } from '../names.js';

/** Most settings are a child with a `val`. */
export function wordIn(parent: XmlElement | undefined, tag: string): string | undefined {
  return stringAt(find(parent, tag), 'val');
}

export function numberIn(parent: XmlElement | undefined, tag: string): number | undefined {
  return numberAt(find(parent, tag), 'val');
}

/** A setting that is there without a value is on. */
export function flagIn(parent: XmlElement | undefined, tag: string): boolean | undefined {
  const setting = find(parent, tag);
  return setting && (flagAt(setting, 'val') ?? true);
}

/** Of an element such as `c:val`, `c:cat` or `c:tx`. Of several levels of categories, the first is read. */
function cacheOf(holder: XmlElement | undefined): XmlElement | undefined {
  const reference = findAny(holder, ['c:numRef', 'c:strRef', 'c:multiLvlStrRef']);
  const cache = findAny(reference, ['c:numCache', 'c:strCache', 'c:multiLvlStrCache']);
  return cache ?? findAny(holder, ['c:numLit', 'c:strLit']);
}

export function holdsNumbers(holder: XmlElement | undefined): boolean {
  return cacheOf(holder)?.localName.startsWith('num') ?? false;
}

export function formatCodeOf(holder: XmlElement | undefined): string {
  return find(cacheOf(holder), 'c:formatCode')?.textContent || 'General';
}

/** The format that an axis or a label states, unless it takes that of the data. */
export function ownFormatOf(holder: XmlElement | undefined): string | undefined {
  const format = find(holder, 'c:numFmt');
  return flagAt(format, 'sourceLinked') ? undefined : stringAt(format, 'formatCode') || undefined;
}

function cellsOf(holder: XmlElement | undefined, budget: Budget): (string | undefined)[] {
  const cache = cacheOf(holder);
  const texts = new Map<number, string | undefined>();
  let length = Math.max(0, Math.floor(numberIn(cache, 'c:ptCount') ?? 0));
  for (const point of findAll(find(cache, 'c:lvl') ?? cache, 'c:pt')) {
    const index = Math.floor(numberAt(point, 'idx') ?? texts.size);
    texts.set(index, find(point, 'c:v')?.textContent);
    length = Math.max(length, index + 1);
  }
  // A chart of whole columns counts all the empty rows of its sheet.
  if (!budget.allows(length * 100))
    length = [...texts.keys()].reduce((a, b) => Math.max(a, b + 1), 0);
  budget.spend(length);
  return Array.from({ length }, (_, index) => texts.get(index));
}

export function valuesOf(holder: XmlElement | undefined, budget: Budget): ChartValue[] {
  return cellsOf(holder, budget).map(toChartValue);
}

/** Numbers, such as dates, are written in a format. */
export function namesOf(holder: XmlElement | undefined, budget: Budget, format?: string): string[] {
  const code = holdsNumbers(holder) ? (format ?? formatCodeOf(holder)) : undefined;
  return cellsOf(holder, budget).map((text = '') => {
    const value = toChartValue(text);
    return code === undefined || value === undefined ? text : formatValue(value, code);
  });
}

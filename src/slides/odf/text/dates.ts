import type { XmlElement } from '../../../xml/tree.js';
import { attributeOf, childNamed } from '../names.js';

/** Writes a local time in a `number:date-style` or a `number:time-style`. */
export function formatDate(date: Date, style: XmlElement): string {
  return style.children.map((part) => formatPart(date, part, style)).join('');
}

function formatPart(date: Date, part: XmlElement, style: XmlElement): string {
  const isLong = attributeOf(part, 'number:style') === 'long';
  const digits = (value: number): string => String(value).padStart(isLong ? 2 : 1, '0');
  const word = (unit: 'month' | 'weekday'): string =>
    date.toLocaleDateString(languageOf(style), { [unit]: isLong ? 'long' : 'short' });
  switch (part.localName) {
    case 'year':
      return String(date.getFullYear()).slice(isLong ? 0 : -2);
    case 'month':
      if (attributeOf(part, 'number:textual') === 'true') return word('month');
      return digits(date.getMonth() + 1);
    case 'day':
      return digits(date.getDate());
    case 'day-of-week':
      return word('weekday');
    case 'hours':
      if (childNamed(style, 'number:am-pm') === undefined) return digits(date.getHours());
      return digits(date.getHours() % 12 || 12);
    case 'minutes':
      return digits(date.getMinutes());
    case 'seconds':
      return digits(date.getSeconds());
    case 'am-pm':
      return date.getHours() < 12 ? 'AM' : 'PM';
    default:
      return part.textContent;
  }
}

function languageOf(style: XmlElement): string {
  return /^[a-z]{2,3}$/.exec(attributeOf(style, 'number:language') ?? '')?.[0] ?? 'en';
}

/** Slide numbers and dates: ECMA-376 part 1, 21.1.2.2.4. */
import type { XmlElement } from '../../../xml/tree.js';
import type { Slide } from '../../deck/slide.js';
import { numberAt, stringAt } from '../attributes.js';
import type { PptxSource } from '../source.js';
import { inheritanceOf, rootOf } from './inheritance.js';

const SHORT_DATE = { year: 'numeric', month: 'numeric', day: 'numeric' } as const;
const LONG_DATE = { year: 'numeric', month: 'long', day: 'numeric' } as const;
const MINUTES = { hour: 'numeric', minute: '2-digit' } as const;
const SECONDS = { ...MINUTES, second: '2-digit' } as const;

/** For the types from `datetime1` on. The language of the text orders the parts. */
const DATE_FORMATS: readonly Intl.DateTimeFormatOptions[] = [
  SHORT_DATE,
  { ...LONG_DATE, weekday: 'long' },
  LONG_DATE,
  LONG_DATE,
  { year: '2-digit', month: 'short', day: 'numeric' },
  { year: '2-digit', month: 'long' },
  { year: '2-digit', month: 'short' },
  { ...SHORT_DATE, ...MINUTES },
  { ...SHORT_DATE, ...SECONDS },
  { ...MINUTES, hour12: false },
  { ...SECONDS, hour12: false },
  { ...MINUTES, hour12: true },
  { ...SECONDS, hour12: true },
];

const FIELD_NAMES: readonly (readonly [RegExp, string])[] = [
  [/^slidenum$/, 'slide-number'],
  [/^slidecount$/, 'slide-count'],
  [/^slidename$/, 'slide-name'],
  [/^datetime1[0-3]$/, 'time'],
  [/^datetime/, 'date'],
];

/** The `field` attribute of a span. */
export function fieldNameOf(run: XmlElement): string | undefined {
  const type = stringAt(run, 'type') ?? '';
  return FIELD_NAMES.find(([pattern]) => pattern.test(type))?.[1];
}

export function fieldTextOf(span: PptxSource, slide: Slide): string | undefined {
  switch (fieldNameOf(span.xml)) {
    case 'slide-number':
      return String(slide.index + Math.trunc(numberAt(rootOf(span).xml, 'firstSlideNum') ?? 1));
    case 'slide-count':
      return String(slide.presentation.slides.length);
    case 'slide-name':
      return slide.name;
    case 'date':
    case 'time':
      return presentTime(span);
    default:
      return undefined;
  }
}

function presentTime(span: PptxSource): string {
  const number = Number(/^datetime(\d+)$/.exec(stringAt(span.xml, 'type') ?? '')?.[1] ?? 1);
  const stated = inheritanceOf(span).run.read('lang', stringAt) ?? '';
  const language = /^[a-z]{2,3}(-[A-Z]{2})?$/.test(stated) ? stated : 'en-US';
  return new Date().toLocaleString(language, DATE_FORMATS.at(number - 1) ?? SHORT_DATE);
}

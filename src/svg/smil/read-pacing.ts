import type { CalcMode, Fault, KeySpline, Pacing } from '../../animation/pacing.js';
import { quote } from '../../core/diagnostics.js';
import { AttributeScanner } from '../../geometry/attribute-scanner.js';
import { allOf } from './animated-type.js';
import type { AnimationElement } from './animation-element.js';
import { parseNumber } from './plain-types.js';

const CALC_MODES: readonly CalcMode[] = ['discrete', 'linear', 'paced', 'spline'];

/** The items of a list that semicolons divide, and may end. */
export function splitList(text: string): string[] {
  const items = text.split(';').map((item) => item.trim());
  return items.at(-1) === '' ? items.slice(0, -1) : items;
}

/** A list with an error in it comes out empty, which spoils only an animation that needs it. */
export function readPacing(element: AnimationElement): Pacing {
  const isMotion = element.node.localName === 'animateMotion';
  const read = <Item>(
    name: string,
    parse: (text: string) => Item[] | undefined,
    expected: string,
  ): Item[] | undefined => {
    const text = element.get(name);
    if (text === undefined) return undefined;
    return parse(text) ?? element.warn(name, `${quote(text)} is not ${expected}`) ?? [];
  };
  const calcMode = CALC_MODES.find((mode) => mode === element.get('calcMode'));
  return {
    calcMode: calcMode ?? (isMotion ? 'paced' : 'linear'),
    keyTimes: read('keyTimes', parseKeyTimes, 'a list that starts at 0 and rises to 1 at most'),
    keySplines: read('keySplines', parseKeySplines, 'a list of sets of four numbers from 0 to 1'),
    keyPoints: read('keyPoints', parseShares, 'a list of numbers from 0 to 1'),
  };
}

export function rejectFor(element: AnimationElement, { attribute, reason }: Fault): undefined {
  return element.reject(attribute, `${attribute}: ${reason}`);
}

function isShare(value: number): boolean {
  return value >= 0 && value <= 1;
}

function parseShares(text: string): number[] | undefined {
  const shares = allOf(splitList(text).map((item) => parseNumber(item.replace(/(?<=\d)\.$/, ''))));
  return shares?.every(isShare) ? shares.map(Math.fround) : undefined;
}

function parseKeyTimes(text: string): number[] | undefined {
  const times = parseShares(text);
  const rises = times?.every((time, index) =>
    index === 0 ? time === 0 : time >= times[index - 1],
  );
  return rises ? times : undefined;
}

/** Chromium does not insist on the semicolons. */
function parseKeySplines(text: string): KeySpline[] | undefined {
  const scanner = new AttributeScanner(text);
  const splines: KeySpline[] = [];
  while (!scanner.atEnd) {
    const controls = allOf([
      scanner.number(),
      scanner.number(),
      scanner.number(),
      scanner.number(),
    ]);
    if (!controls?.every(isShare) || scanner.afterComma) return undefined;
    const [x1, y1, x2, y2] = controls;
    splines.push([x1, y1, x2, y2]);
    scanner.skip(';');
  }
  return splines;
}

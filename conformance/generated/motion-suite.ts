/** Puts an element on a random motion path, and compares its matrix and values with Chromium's. */

import { SVG_NAMESPACE } from '../../src/core/namespaces.js';
import type { Matrix } from '../../src/geometry/matrix.js';
import { parseSvg } from '../../src/svg/load.js';
import { valuesAgree } from '../agreement.js';
import { VIEWPORT, withPage } from '../chromium.js';
import type { Case, Failure, Suite } from '../suite.js';
import { MOTION_LONGHANDS, MOTION_TARGETS, MotionWriter } from './motion.js';
import { choices, Random } from './random.js';

const CASES = 800;
const NAMES = ['offset', ...MOTION_LONGHANDS];

/** How far a linear part and a shift may be off. Chromium measures a curve by a few chords. */
const STRAIGHT_TOLERANCE = [0.001, 0.02];
const CURVED_TOLERANCE = [0.03, 1.5];

const ELEMENTS = choices(`<rect x="30" y="40" width="20" height="10" @/> |
  <circle cx="9" r="12" stroke="red" stroke-width="4" @/> | <g @><path d="M5 6h30v9"/></g> |
  <g transform="translate(-8 5) rotate(20)" @><path d="M5 6h30v9"/></g> |
  <foreignObject x="4" y="6" width="30" height="20" @/>`);
const PLACEMENTS = choices(`transform-box: fill-box | transform-box: stroke-box |
  transform-origin: center | transform-origin: 7px 30% | translate: 10px -5% | rotate: 25deg |
  scale: 1.2 -0.5 | transform: translate(4px, 9px) skewX(10deg)`);

interface MotionCase {
  readonly text: string;
  readonly hasCurves: boolean;
}

interface MotionAnswer {
  readonly matrix: Matrix;
  readonly values: readonly string[];
}

function motionCaseOf(seed: number): MotionCase {
  const random = new Random(seed);
  const writer = new MotionWriter(random);
  const declare = (name: string): string => `${name}: ${writer.value(name)}`;
  const declarations = [
    ...(random.percent(40) ? ['offset'] : ['offset-path', 'offset-distance']).map(declare),
    ...random.several(0, 2, () => declare(random.pick(MOTION_LONGHANDS))),
    ...random.several(0, 3, () => random.pick(PLACEMENTS)),
  ];
  let keyframes = '';
  if (random.percent(50)) {
    const names = random.several(1, 3, () => random.pick(NAMES));
    const frame = (at: string): string => `${at} { ${names.map(declare).join('; ')} }`;
    keyframes = `@keyframes k { ${random.percent(70) ? frame('from') : ''} ${frame('to')} }`;
    declarations.push(
      `animation: k 1s linear -${random.pick([0.13, 0.37, 0.71])}s paused`,
      `animation-composition: ${random.pick(['replace', 'replace', 'add', 'accumulate'])}`,
    );
  }
  // Only the root has a containing block with a size.
  const isRoot = random.percent(25);
  const element = isRoot ? '' : random.pick(ELEMENTS).replace('@', 'id="m"');
  const root = `xmlns="${SVG_NAMESPACE}" width="300" height="200"${isRoot ? ' id="m"' : ''}`;
  const style = `<style>#m { ${declarations.join('; ')} } ${keyframes}</style>`;
  const text = `<svg ${root}>${style}${MOTION_TARGETS}${element}</svg>`;
  return { text, hasCurves: writer.hasCurves };
}

/** Runs in the page. */
function measureMotions([texts, names]: readonly (readonly string[])[]): MotionAnswer[] {
  return texts.map((text) => {
    const root = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
    document.documentElement.remove();
    document.append(document.importNode(root, true));
    const element = document.querySelector('#m') as SVGGraphicsElement;
    const { a, b, c, d, e, f } = element.getScreenCTM() as DOMMatrix;
    const style = getComputedStyle(element);
    const values = names.map((name) => style.getPropertyValue(name));
    return { matrix: { a, b, c, d, e, f }, values };
  });
}

function motionFailure({ text, hasCurves }: MotionCase, answer: MotionAnswer): Failure {
  const doc = parseSvg(text, { viewport: VIEWPORT });
  const style = doc.styleOf(
    doc.elements.find((each) => each.getAttribute('id') === 'm') ?? doc.root,
  );
  for (const [index, name] of NAMES.entries()) {
    const [ours, theirs] = [style.getPropertyValue(name), answer.values[index]];
    if (!valuesAgree(ours, theirs)) return `${name}: ${ours}, but Chromium has ${theirs}`;
  }
  const [ours, theirs] = [style.matrix, answer.matrix].map(({ a, b, c, d, e, f }) => [
    a,
    b,
    c,
    d,
    e,
    f,
  ]);
  const [linear, shift] = hasCurves ? CURVED_TOLERANCE : STRAIGHT_TOLERANCE;
  const isNear = (value: number, index: number): boolean =>
    Math.abs(value - theirs[index]) <= (index < 4 ? linear : shift);
  if (ours.every(isNear)) return undefined;
  const print = (values: number[]): string => values.map((value) => value.toFixed(3)).join(' ');
  return `${answer.values[0]} gives ${print(ours)}, but Chromium has ${print(theirs)}`;
}

function motionCases(): Case[] {
  const cases = Array.from({ length: CASES }, (_, seed) => motionCaseOf(seed));
  let answers: Promise<MotionAnswer[]> | undefined;
  const ask = (): Promise<MotionAnswer[]> =>
    withPage(async (page) => {
      await page.goto(`data:image/svg+xml,<svg xmlns="${SVG_NAMESPACE}"/>`);
      return page.evaluate(measureMotions, [cases.map(({ text }) => text), NAMES]);
    });
  return cases.map((each, seed) => ({
    name: `seed-${seed}`,
    async check() {
      const failure = motionFailure(each, (await (answers ??= ask()))[seed]);
      return failure && `${failure}\n${each.text.replace(MOTION_TARGETS, '')}`;
    },
  }));
}

/** docs/conformance.md names the three cases that differ. */
export const MOTION_SUITE: Suite = { name: 'generated/motion', floor: 99.6, cases: motionCases };

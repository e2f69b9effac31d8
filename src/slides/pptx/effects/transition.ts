/** How a slide comes in, and when it goes on: ECMA-376 part 1, 19.3.1.50. */
import { quote } from '../../../core/diagnostics.js';
import type { XmlElement } from '../../../xml/tree.js';
import type { SlideEffects } from '../../deck/effects.js';
import { flagAt, stringAt } from '../attributes.js';
import { contentOf, find, PPTX_NAMESPACES, tagOf } from '../names.js';
import { nearestTransition, type NearestTransition } from './filters.js';
import type { TimedPage } from './page.js';
import { thousandthsAt } from './timing.js';

const SECONDS: ReadonlyMap<string | undefined, number> = new Map([
  ['slow', 1],
  ['med', 0.75],
]);
const FAST = 0.5;

const THROUGH_BLACK = { type: 'fade', subtype: 'fadeOverColor', fadeColor: '#000000' };

/** A transition names the way that it moves, and a filter the side that it starts from. */
const SIDES: ReadonlyMap<string, readonly [wipe: string, slide: string]> = new Map([
  ['r', ['left', 'fromLeft']],
  ['u', ['down', 'fromBottom']],
  ['d', ['up', 'fromTop']],
]);

function styleOf(effect: XmlElement): NearestTransition | undefined {
  const { localName: name } = effect;
  const direction = stringAt(effect, 'dir') ?? '';
  const [wipe, slide] = SIDES.get(direction.charAt(0)) ?? ['right', 'fromRight'];
  const axis = [direction, stringAt(effect, 'orient')].includes('vert') ? 'Vertical' : 'Horizontal';
  if (flagAt(effect, 'thruBlk')) return { style: THROUGH_BLACK, isExact: name === 'fade' };
  switch (name) {
    case 'cut':
      return undefined;
    case 'wipe':
      return nearestTransition(name, wipe);
    case 'push':
    case 'cover':
    case 'pull':
    case 'pan':
      return { ...nearestTransition('slide', slide), isExact: name === 'push' };
    case 'split':
      return nearestTransition('barn', direction + axis);
    case 'zoom':
      return nearestTransition('box', direction);
    case 'blinds':
      return nearestTransition(name, axis);
    case 'randomBar':
    case 'comb':
      return nearestTransition('randombar', axis);
    case 'checker':
      return nearestTransition('checkerboard', axis === 'Vertical' ? 'down' : 'across');
    case 'strips': {
      const corner = direction.startsWith('r') ? 'Right' : 'Left';
      return nearestTransition(name, (direction.endsWith('d') ? 'down' : 'up') + corner);
    }
    default:
      return nearestTransition(name, stringAt(effect, 'spokes') ?? '');
  }
}

/** The transition as newer versions have it, with its exact duration. */
function newerTransitionIn({ children }: XmlElement): XmlElement | undefined {
  return children
    .flatMap((child) => (tagOf(child) === 'mc:AlternateContent' ? child.children : []))
    .map((choice) => find(choice, 'p:transition'))
    .find(Boolean);
}

function effectOf(transition: XmlElement | undefined): XmlElement | undefined {
  return contentOf(transition).find(({ localName }) => !['sndAc', 'extLst'].includes(localName));
}

function durationOf(transition: XmlElement): number {
  const milliseconds = parseFloat(transition.getAttributeNS(PPTX_NAMESPACES.p14[0], 'dur') ?? '');
  if (milliseconds >= 0 && milliseconds < Infinity) return milliseconds / 1000;
  return SECONDS.get(stringAt(transition, 'spd')) ?? FAST;
}

export function readPptxTransition(
  page: TimedPage,
): Pick<SlideEffects, 'transition' | 'advanceAfter'> {
  const older = find(page.root, 'p:transition');
  const xml = newerTransitionIn(page.root) ?? older;
  if (xml === undefined) return {};
  if (find(xml, 'p:sndAc', 'p:stSnd')) {
    page.warn(xml, 'unsupported-effect', 'the sound of a transition is not played');
  }
  if (flagAt(xml, 'advClick') === false) {
    page.warn(xml, 'unsupported-action', 'a click goes on from this slide, as from any other');
  }
  const effect = effectOf(xml);
  const nearest = effect && styleOf(effect);
  if (effect && nearest?.isExact === false) {
    const name = quote(stringAt(effect, 'prst') ?? effect.localName);
    const message = `the transition ${name} is played as ${quote(nearest.style.type)}`;
    page.warn(effect, 'approximated-transition', message);
  }
  return {
    transition: nearest && { ...nearest.style, duration: durationOf(xml) },
    advanceAfter: thousandthsAt(xml, 'advTm'),
  };
}

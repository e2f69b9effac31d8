/** PowerPoint's filters, such as `wipe(left)`, as the nearest of our transitions. */
import type { TransitionStyle } from '../../show/script.js';

export interface NearestTransition {
  readonly style: TransitionStyle;
  /** Whether it is the very one that was asked for. */
  readonly isExact: boolean;
}

const exact = (style: TransitionStyle): NearestTransition => ({ style, isExact: true });
const near = (style: TransitionStyle): NearestTransition => ({ style, isExact: false });

function styleOf(type: string, subtype: string, isReversed = false): TransitionStyle {
  return isReversed ? { type, subtype, direction: 'reverse' } : { type, subtype };
}

/** Strips are named for the corner that they move to, and a box for the one that it grows from. */
function cornerOpposite(corner: string): string {
  return (
    (corner.startsWith('up') ? 'bottom' : 'top') + (corner.endsWith('Left') ? 'Right' : 'Left')
  );
}

/** The variant of a wipe names the side that it starts from. */
export function nearestTransition(name: string, variant: string): NearestTransition {
  const axis = /horizontal|down/i.test(variant) ? 'horizontal' : 'vertical';
  const isInward = variant.startsWith('in');
  switch (name) {
    case 'fade':
      return exact({ type: 'fade' });
    case 'wipe': {
      const subtype = variant === 'up' || variant === 'down' ? 'topToBottom' : 'leftToRight';
      return exact(styleOf('barWipe', subtype, variant === 'right' || variant === 'down'));
    }
    case 'slide':
      return exact(styleOf('pushWipe', variant || 'fromBottom'));
    case 'blinds':
      return exact(styleOf('blindsWipe', axis));
    case 'barn':
      return exact(styleOf('barnDoorWipe', axis, isInward));
    case 'box':
      return exact(styleOf('irisWipe', 'rectangle', isInward));
    case 'diamond':
      return exact(styleOf('irisWipe', 'diamond', isInward));
    case 'circle':
      return exact(styleOf('ellipseWipe', 'circle', isInward));
    case 'plus':
      return near(styleOf('irisWipe', 'diamond', isInward));
    case 'checkerboard':
    case 'randombar':
      return near(styleOf('blindsWipe', axis));
    case 'strips':
      return near(styleOf('boxWipe', cornerOpposite(variant)));
    case 'wheel':
    case 'wedge':
      return (variant === '1' ? exact : near)(styleOf('clockWipe', 'clockwiseTwelve'));
    default:
      return near({ type: 'fade' });
  }
}

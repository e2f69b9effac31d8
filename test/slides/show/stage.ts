/** Small slides, and a show of them on a clock that only the test moves. */

import type {
  EffectContainer,
  EffectNode,
  EffectTarget,
  SlideScript,
} from '../../../src/slides/show/script.js';
import { SlideShow, type SlideShowOptions } from '../../../src/slides/show/slide-show.js';

export const SIZE = { width: 200, height: 100 };
export const [WHITE, BLACK, RED, BLUE, LIME] = ['ffffff', '000000', 'ff0000', '0000ff', '00ff00'];

export function box(key: string, x: number, y: number, color: string, inside = ''): string {
  const rect = `<rect x="${x}" y="${y}" width="20" height="20" fill="#${color}">${inside}</rect>`;
  return `<g data-element="${key}" data-bounds="${x} ${y} 20 20">${rect}</g>`;
}

/** Each letter of the font is a square of 10 units. Paragraphs are 20 apart, from 50 down. */
export function text(key: string, ...paragraphs: string[]): string {
  const lines = paragraphs.map(
    (line, index) =>
      `<g data-paragraph="${index}"><text x="10" y="${60 + 20 * index}"><tspan>${line}</tspan></text></g>`,
  );
  return `<g data-element="${key}" data-bounds="0 40 100 60" font-family="Blocks" font-size="10">
    <rect y="40" width="100" height="60" fill="#${LIME}"/>${lines.join('')}</g>`;
}

export function slide(
  content: string,
  steps: EffectNode[] = [],
  more: Partial<SlideScript> = {},
): SlideScript {
  return {
    svg: `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 100">${content}</svg>`,
    size: SIZE,
    effects: { type: 'par', children: [{ type: 'seq', role: 'main', children: steps }] },
    ...more,
  };
}

export function onClick(target: string | EffectTarget, ...children: EffectNode[]): EffectContainer {
  const aim = typeof target === 'string' ? { element: target } : target;
  return { type: 'par', begin: ['indefinite'], target: aim, fillDefault: 'hold', children };
}

export const APPEAR: EffectNode = { type: 'set', attribute: 'visibility', to: 'visible' };
export const FADE: EffectNode = { type: 'filter', transition: { type: 'fade' }, duration: 1 };

export async function stage(slides: SlideScript[], options: SlideShowOptions = {}) {
  let time = 1000;
  const show = await SlideShow.create(
    { slides },
    { clock: () => time, view: SIZE, fonts: ['corpus/fonts/blocks.ttf'], ...options },
  );
  const [view] = show.views;
  const wait = (seconds = 0): number => {
    time += seconds;
    return show.update();
  };
  const pixels = (x: number, y: number, width: number, height: number): string => {
    wait();
    return Buffer.from(view.getImageData(x, y, width, height).data).toString('hex');
  };
  return {
    show,
    view,
    wait,
    at: (x: number, y: number) => pixels(x, y, 1, 1).slice(0, 6),
    frame: () => pixels(0, 0, view.canvas.width, view.canvas.height),
    play(seconds: number) {
      show.nextEffect();
      return wait(seconds);
    },
    click(x: number, y: number) {
      show.pointerDown({ x, y });
      show.pointerUp({ x, y });
    },
  };
}

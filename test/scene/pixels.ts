import { parseSvg } from '../../src/index.js';
import { BridgeContext } from '../../src/scene/bridge-context.js';

const NAMES = {
  '0,0,0,0': '.',
  '0,0,0,255': 'k',
  '255,0,0,255': 'r',
  '0,255,0,255': 'g',
  '0,0,255,255': 'b',
  '255,255,0,255': 'y',
  '255,255,255,255': 'w',
};

/** A letter for the middle of each of four cells of 10 by 10; `~` for any other colour. */
export function cellsOf(context) {
  return [5, 15, 25, 35].map((x) => NAMES[pixelOf(context, x, 5).join()] ?? '~').join('');
}

export function pixelOf(context, x, y) {
  return [...context.getImageData(x, y, 1, 1).data];
}

export function svg(body, attributes = '') {
  return `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="10" ${attributes}>${body}</svg>`;
}

export function sceneOf(body, options = {}, attributes = '') {
  return BridgeContext.create(parseSvg(svg(body, attributes), options));
}

export function draw(scene) {
  const context = scene.backend.createContext(40, 10);
  scene.render(context);
  return context;
}

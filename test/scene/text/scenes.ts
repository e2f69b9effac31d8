import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseSvg } from '../../../src/index.js';
import { BridgeContext } from '../../../src/scene/bridge-context.js';
import { layOutText } from '../../../src/layout/text/layout.js';

export const FONTS = fileURLToPath(new URL('../../../corpus/fonts', import.meta.url));

export function dataUrl(file: string): string {
  return `data:;base64,${readFileSync(`${FONTS}/${file}`, 'base64')}`;
}

/** In Blocks at this size, an A is 10 wide and 8 high, and an x is 5 by 5. */
export function sceneOf(content: string): Promise<BridgeContext> {
  const root = 'xmlns="http://www.w3.org/2000/svg" width="100" height="100"';
  const doc = parseSvg(`<svg ${root} font-family="Blocks" font-size="10">${content}</svg>`);
  return BridgeContext.create(doc, { fonts: [`${FONTS}/blocks.ttf`] });
}

/** Each fragment of the last `<text>` as `text@x,y`, where its baseline starts. */
export async function placesOf(content: string): Promise<string> {
  const scene = await sceneOf(content);
  const text = scene.document.rootNode.children.findLast((node) => node.localName === 'text');
  if (text === undefined) throw new Error('no text');
  const round = (value: number): number => Math.round(value * 10) / 10;
  return layOutText(text, scene.resolver.fonts)
    .fragments.map(
      ({ fragment, matrix }) => `${fragment.text}@${round(matrix.e)},${round(matrix.f)}`,
    )
    .join('|');
}

export async function widthOf(content: string): Promise<number> {
  return Math.round((await sceneOf(content)).root.boundingBox?.width ?? 0);
}

/** The red, green, blue and alpha of one pixel. */
export function pixelOf(scene: BridgeContext, x: number, y: number): string {
  const context = scene.backend.createContext(100, 100);
  scene.render(context);
  return context.getImageData(x, y, 1, 1).data.join();
}

/** Drawings that run unchanged in Node and in a page. */

import { loadFonts } from '../src/fonts.js';
import { parseSvg } from '../src/index.js';
import { Canvas, SpriteCanvas } from '../src/render.js';
import { BridgeContext } from '../src/scene/bridge-context.js';

export const SIZE = { width: 240, height: 160 } as const;

type Context = Canvas['context'];
type Drawing = (context: Context, font: Uint8Array) => void | Promise<void>;

const STAR = 'M40 5L62 72L5 30H75L18 72Z';
const WAVE = 'M10 60C30 -10 50 90 70 15';
const SUNSET = ['gold', 'crimson', 'navy'];

/** The view of one of six squares. */
const cell = (index: number) => ({
  transform: { e: (index % 3) * 80, f: Math.floor(index / 3) * 80 },
});

const shapes: Drawing = (context, font) => {
  const canvas = new Canvas(context, { fonts: [font] });
  canvas.fillPolyPolygon({ outline: STAR, fillRule: 'evenodd' }, { color: 'teal' }, cell(0));
  canvas.drawPolyPolygon(STAR, {}, cell(1));
  canvas.strokePolyPolygon(WAVE, { width: 8, cap: 'round', dashes: [14] }, {}, cell(2));
  canvas.fillPolyPolygon(STAR, { color: 'navy', clip: 'M0 0H80L0 80Z' }, cell(3));
  canvas.fillPolyPolygon('M20 20h40v40h-40z', { color: 'gold', composite: 'source-in' }, cell(3));
  const blocks = canvas.createFont({ family: 'Blocks', size: 20 });
  const layout = blocks.createTextLayout('AV x AxA xx', { width: 120, align: 'center' });
  canvas.drawTextLayout(layout, { color: 'purple', transform: { b: 0.1, e: 10, f: 25 } }, cell(4));
};

const textures: Drawing = (context) => {
  const canvas = new Canvas(context);
  const square = 'M5 5H75V75H5Z';
  const bitmap = new Canvas({ width: 80, height: 80 }, canvas.getDevice());
  bitmap.fillPolyPolygon(STAR, { color: 'orange' });
  const gradient = { kind: 'rectangular', colors: SUNSET } as const;
  const hatch = { count: 5, stroke: { width: 4 }, color: 'white' };
  canvas.fillTexturedPolyPolygon(square, { gradient }, {}, cell(0));
  canvas.fillTexturedPolyPolygon(STAR, [{ gradient }, { hatch, alpha: 0.7 }], {}, cell(1));
  canvas.strokeTexturedPolyPolygon(
    WAVE,
    { width: 14 },
    { gradient: { colors: SUNSET } },
    {},
    cell(2),
  );
  const tiles = {
    bitmap,
    transform: { a: 30, b: 8, d: 30 },
    repeatX: 'repeat',
    repeatY: 'repeat',
  } as const;
  canvas.fillTexturedPolyPolygon(square, tiles, {}, cell(3));
  const mapping = {
    topLeft: { x: 25, y: 5 },
    topRight: { x: 60, y: 15 },
    bottomRight: { x: 75, y: 75 },
    bottomLeft: { x: 5, y: 60 },
  };
  const warped = { gradient, hatch, repeatX: 'none', repeatY: 'none' } as const;
  canvas.fillTextureMappedPolyPolygon(square, warped, mapping, {}, cell(4));
  canvas.drawBitmapModulated(bitmap, { color: '#0f0c' }, cell(5));
};

const SCENE = `<svg xmlns="http://www.w3.org/2000/svg" width="80" height="80">
  <style>circle { fill: url(#shade); stroke: navy; stroke-width: 4; filter: blur(1px) }</style>
  <radialGradient id="shade"><stop stop-color="white"/><stop offset="1" stop-color="teal"/></radialGradient>
  <circle cx="40" cy="40" r="34"/>
  <path d="${STAR}" fill="crimson" opacity="0.6"/>
</svg>`;

const sprites: Drawing = async (context) => {
  const canvas = new SpriteCanvas(context);
  canvas.fillPolyPolygon('M0 60H240V100H0Z', { color: 'silver' });
  const sprite = canvas.createCustomSprite({ width: 80, height: 80 });
  const scene = await BridgeContext.create(parseSvg(SCENE));
  sprite.getContentCanvas().drawScene(scene);
  sprite.show();
  canvas.updateScreen();
  const clone = canvas.createClonedSprite(sprite);
  clone.move({ x: 150, y: 5 });
  clone.transform({ a: 1.2, b: 0.6, c: -0.6, d: 1.2 });
  clone.clip('M0 0H80V50H0Z');
  clone.setAlpha(0.7);
  clone.show();
  sprite.move({ x: 30, y: 50 });
  canvas.updateScreen();
};

const LETTERING = `<svg xmlns="http://www.w3.org/2000/svg" width="240" height="160" font-size="26"
    font-family="No Such Family, Arial, Blocks">
  <linearGradient id="shade"><stop stop-color="red"/><stop offset="1" stop-color="navy"/></linearGradient>
  <text x="120" y="28" text-anchor="middle" fill="url(#shade)">To a <tspan font-weight="bold">Wave</tspan></text>
  <text x="235" y="60" text-anchor="end" letter-spacing="4" fill="gold" stroke="black" stroke-width="2">spaced out</text>
  <text x="5" y="92" font-family="DejaVu Sans">(שלום) سلام 12</text>
  <text x="5" y="122" font-family="Blocks, monospace">Ax, mono <tspan font-variant="small-caps">Cap</tspan></text>
</svg>`;

/** A page draws these in the browser's own fonts, and Node from the same fonts' files. */
const lettering: Drawing = async (context, font) => {
  const fonts = await loadFonts([font]);
  const canvas = new Canvas(context, { fonts });
  canvas.drawScene(await BridgeContext.create(parseSvg(LETTERING), { fonts }));
  const serif = canvas.createFont({ family: 'serif', size: 26, style: 'italic' });
  canvas.drawText('On a canvas', serif, { transform: { e: 5, f: 152 } });
};

export const DRAWINGS = new Map(Object.entries({ shapes, textures, sprites, lettering }));

import type { OverlayOptions } from 'sharp';
import type { Size } from '../../src/geometry/box.js';

/** The top left corner of the tile that differs most, and its mean fault out of 255. */
export interface WorstTile {
  readonly fault: number;
  readonly x: number;
  readonly y: number;
}

/** Chromium's picture and another, as RGB bytes. */
export interface PicturePair {
  readonly size: Size;
  readonly expected: Buffer;
  readonly actual: Buffer;
  readonly tile: WorstTile;
}

const TILE = 16;
const GAP = 8;
const MARK_MARGIN = 3;
const MARK_COLOR = [255, 0, 255];
const ZOOM = 4;
const CLOSE_UP_HEIGHT = 64;

function withTileMarked(pixels: Buffer, { size, tile }: PicturePair): Buffer {
  const marked = Buffer.from(pixels);
  const [left, top, side] = [tile.x - MARK_MARGIN, tile.y - MARK_MARGIN, TILE + 2 * MARK_MARGIN];
  const plot = (x: number, y: number): void => {
    const isInside = x >= 0 && y >= 0 && x < size.width && y < size.height;
    if (isInside) marked.set(MARK_COLOR, 3 * (y * size.width + x));
  };
  for (let along = 0; along <= side; along++) {
    for (const across of [0, side]) {
      plot(left + along, top + across);
      plot(left + across, top + along);
    }
  }
  return marked;
}

/** A PNG of Chromium's picture, the other and their difference, each above a close-up of the tile. */
export async function sideBySide(pair: PicturePair): Promise<Buffer> {
  const { default: sharp } = await import('sharp');
  const { size, expected, actual, tile } = pair;
  const difference = Buffer.from(expected.map((value, at) => 255 - Math.abs(value - actual[at])));
  const raw = { ...size, channels: 3 } as const;
  const width = Math.max(1, Math.floor(size.width / ZOOM));
  const height = Math.min(size.height, CLOSE_UP_HEIGHT);
  const start = (corner: number, length: number, whole: number): number =>
    Math.max(0, Math.min(whole - length, Math.round(corner + (TILE - length) / 2)));
  const [left, top] = [start(tile.x, width, size.width), start(tile.y, height, size.height)];
  const panels: OverlayOptions[] = [];
  for (const [column, pixels] of [expected, actual, difference].entries()) {
    const input = withTileMarked(pixels, pair);
    const closeUp = await sharp(input, { raw })
      .extract({ left, top, width, height })
      .resize(width * ZOOM, height * ZOOM, { kernel: 'nearest' })
      .png()
      .toBuffer();
    const x = column * (size.width + GAP);
    panels.push(
      { input, raw, left: x, top: 0 },
      { input: closeUp, left: x, top: size.height + GAP },
    );
  }
  const sheet = { width: 3 * (size.width + GAP), height: size.height + GAP + height * ZOOM };
  return sharp({ create: { ...sheet, channels: 3, background: 'gray' } })
    .composite(panels)
    .png({ compressionLevel: 2 })
    .toBuffer();
}

import {
  IDENTITY,
  invert,
  multiply,
  transformPoint,
  translation,
  type Matrix,
} from '../../geometry/matrix.js';
import type { Rgba } from '../../values/color/color.js';
import { checkChoice, checkInvertible, checkList, checkNumber, checkObject } from '../arguments.js';
import { bitmapOfPixels, boxOfBitmap } from '../bitmaps.js';
import { boxMatrix, type Box } from '../../geometry/box.js';
import type { Painter } from '../painter.js';
import type { Area } from '../poly-polygon.js';
import { intoTile } from '../surface-pixels.js';
import type { Warp } from './bilinear.js';
import { Sampler } from './sampler.js';
import type { Texture } from './texture.js';
import { tileOf, type Tiling } from './tile.js';

export interface Texturing {
  /** The first is lowest. */
  readonly textures: Texture | readonly Texture[];
  /** With one, the textures' transforms place them in its unit square. */
  readonly warp?: Warp;
  readonly color: Rgba;
}

const REPEAT_MODES = ['none', 'clamp', 'repeat'] as const;

/** The textures are laid on each other first, so that the shape's edge is blended only once. */
export function fillTextured(painter: Painter, { path, rule }: Area, texturing: Texturing): void {
  const { warp, color } = texturing;
  const textures = checkList('textures', [texturing.textures].flat(), 1);
  const box = painter.deviceBox(path.bounds);
  const toUser = invert(painter.matrix);
  if (box === undefined || toUser === undefined) return;
  const matrix = multiply(toUser, translation(box.x, box.y));
  const sheet = painter.createSurface(box.width, box.height);
  for (const texture of textures) {
    const opacity = checkNumber('texture.alpha', checkObject('texture', texture).alpha ?? 1, 0, 1);
    const placement = placementOf(texture, warp ? undefined : path.bounds);
    const toUnit = invert(placement);
    if (toUnit === undefined) continue;
    const tiling = tilingOf(texture, multiply(warp?.matrix ?? IDENTITY, placement));
    const tile = tileOf(painter, texture, tiling, color);
    const sampler = new Sampler(tile, tiling.repeatX, tiling.repeatY);
    const bitmap = bitmapOfPixels(painter, box, (data) => {
      for (let y = 0.5, at = 0; y < box.height; y++) {
        for (let x = 0.5; x < box.width; x++, at += 4) {
          const user = transformPoint(matrix, { x, y });
          const unit = transformPoint(toUnit, warp === undefined ? user : warp.unmap(user));
          sampler.sample(unit.x, unit.y, data, at);
        }
      }
    });
    sheet.drawBitmap(bitmap, boxOfBitmap(bitmap), { opacity, smooth: false });
  }
  const tile = intoTile(sheet, 'no-repeat');
  painter.fill(path, { kind: 'tile', tile, matrix, smooth: false }, rule);
}

function placementOf({ transform }: Texture, bounds: Box | undefined): Matrix {
  if (transform === undefined && bounds !== undefined) return boxMatrix(bounds);
  return checkInvertible('texture.transform', transform);
}

function tilingOf(texture: Texture, frame: Matrix): Tiling {
  const usual = texture.hatch === undefined ? 'clamp' : 'repeat';
  return {
    frame,
    repeatX: checkChoice('texture.repeatX', texture.repeatX ?? usual, REPEAT_MODES),
    repeatY: checkChoice('texture.repeatY', texture.repeatY ?? usual, REPEAT_MODES),
  };
}

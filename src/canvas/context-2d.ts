/** The part of the canvas standard that is used here, so that no type needs the DOM's library. */

import type { Size } from '../geometry/box.js';
import type { Matrix } from '../geometry/matrix.js';

export type FillRule = 'nonzero' | 'evenodd';

export type Repetition = 'repeat' | 'repeat-x' | 'repeat-y' | 'no-repeat';

/** Anything that a 2D context can draw as an image: a canvas, or a decoded picture. */
export type Bitmap = Size;

/** An `ImageData`: red, green, blue and alpha, not premultiplied. */
export interface Pixels extends Size {
  readonly data: Uint8ClampedArray;
}

/** A `Path2D`. */
export interface NativePath {
  addPath(path: NativePath, matrix?: Partial<Matrix>): void;
}

export interface NativeGradient {
  addColorStop(offset: number, color: string): void;
}

export interface NativePattern {
  setTransform(matrix?: Partial<Matrix>): void;
}

export interface NativeTextMetrics {
  readonly width: number;
  readonly actualBoundingBoxAscent: number;
  readonly actualBoundingBoxRight?: number;
  readonly fontBoundingBoxAscent: number;
  readonly fontBoundingBoxDescent: number;
}

/** The 2D context of a canvas, in a browser or from `@napi-rs/canvas`. */
export interface Context2D {
  readonly canvas: Bitmap;
  /** Only Skia's contexts have it. `none` gives hard edges. */
  antialias?: string;
  fillStyle: string | object;
  strokeStyle: string | object;
  globalAlpha: number;
  globalCompositeOperation: string;
  imageSmoothingEnabled: boolean;
  imageSmoothingQuality: string;
  filter: string;
  lineWidth: number;
  lineCap: string;
  lineJoin: string;
  miterLimit: number;
  lineDashOffset: number;
  font: string;
  fontKerning: string;
  direction: string;
  letterSpacing: string;
  wordSpacing: string;
  textAlign: string;
  textBaseline: string;
  textRendering: string;
  save(): void;
  restore(): void;
  getTransform(): Matrix;
  setTransform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  setLineDash(dashes: number[]): void;
  clip(path: NativePath, rule?: FillRule): void;
  fill(path: NativePath, rule?: FillRule): void;
  stroke(path: NativePath): void;
  fillRect(x: number, y: number, width: number, height: number): void;
  clearRect(x: number, y: number, width: number, height: number): void;
  isPointInPath(path: NativePath, x: number, y: number, rule?: FillRule): boolean;
  isPointInStroke(path: NativePath, x: number, y: number): boolean;
  fillText(text: string, x: number, y: number): void;
  strokeText(text: string, x: number, y: number): void;
  measureText(text: string): NativeTextMetrics;
  drawImage(image: object, x: number, y: number, width: number, height: number): void;
  createLinearGradient(x0: number, y0: number, x1: number, y1: number): NativeGradient;
  createRadialGradient(
    ...circles: [x0: number, y0: number, r0: number, x1: number, y1: number, r1: number]
  ): NativeGradient;
  createPattern(image: object, repetition: Repetition): NativePattern | null;
  createImageData(width: number, height: number): Pixels;
  getImageData(x: number, y: number, width: number, height: number): Pixels;
  putImageData(pixels: object, x: number, y: number): void;
}

import type { TransitionStyle } from '../script.js';

/** What is left out, or undefined, shows through from the layers below and the shape itself. */
export interface AttributeLayer {
  /** The centre and the size, as shares of the slide's width and height. */
  x?: number;
  y?: number;
  width?: number;
  height?: number;
  /** Degrees clockwise, about the centre. */
  rotate?: number;
  /** Slopes. */
  skewX?: number;
  skewY?: number;
  opacity?: number;
  visibility?: 'visible' | 'hidden';
  fill?: 'none' | 'solid';
  stroke?: 'none' | 'solid';
  fillColor?: string;
  strokeColor?: string;
  textColor?: string;
  /** One colour for the fill, the stroke and the text. */
  dimColor?: string;
  fontFamily?: string;
  /** A factor. */
  fontSize?: number;
  fontStyle?: string;
  fontWeight?: string;
  underline?: string;
  /** How far a wipe or a fade has brought the shape in, from 0 to 1. */
  transition?: { readonly style: TransitionStyle; readonly progress: number };
}

export type AttributeValue = NonNullable<AttributeLayer[keyof AttributeLayer]> | string;

/** The attributes that change a shape's pixels, and not only where and whether they show. */
const PAINT_ATTRIBUTES = [
  'fill',
  'stroke',
  'fillColor',
  'strokeColor',
  'textColor',
  'dimColor',
  'fontFamily',
  'fontStyle',
  'fontWeight',
  'underline',
] as const;

export type Look = Pick<AttributeLayer, (typeof PAINT_ATTRIBUTES)[number]>;

/** The last layer is the topmost. */
export function mergeLayers(layers: readonly AttributeLayer[]): AttributeLayer {
  const entries = layers.flatMap((layer) => Object.entries(layer));
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export function lookOf(layers: readonly AttributeLayer[]): Look {
  const merged = mergeLayers(layers);
  const names = PAINT_ATTRIBUTES.filter((name) => name in merged);
  return Object.fromEntries(names.map((name) => [name, merged[name]]));
}

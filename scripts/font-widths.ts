/**
 * Writes the tables by which text is measured when no fonts are loaded.
 *
 *     node --import tsx scripts/font-widths.ts CORE_FONT_FOLDER
 *
 * Liberation and DejaVu must be installed. The widths of Verdana, Trebuchet MS and Georgia are those
 * that PDF::API2 (https://metacpan.org/dist/PDF-API2) lists in its folder `Resource/Font/CoreFont`.
 */

import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { format, resolveConfig } from 'prettier';
import {
  FIRST_DIGIT,
  TABLE_EM,
  TABLED_CHARACTERS,
  type PackedFace,
  type PackedFamily,
} from '../src/text/estimates/width-table.js';
import { FontSet } from '../src/text/font-set.js';
import { gatherFonts } from '../src/text/load-fonts.js';

const OUTPUT = 'src/text/estimates/packed-widths.ts';
const KERNED = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz1.,:-'];

type FaceSource = (isBold: boolean, isItalic: boolean) => PackedFace;

function pack(widthOf: (character: string) => number): string {
  const digits = [...TABLED_CHARACTERS].map(widthOf).flatMap((width) => [width >> 6, width & 63]);
  return String.fromCharCode(...digits.map((digit) => FIRST_DIGIT + digit));
}

const fonts = new FontSet(gatherFonts([]));

function installed(family: string, isKerned: boolean): FaceSource {
  if (!fonts.has(family)) throw new Error(`${family} is not installed`);
  return (isBold, isItalic) => {
    const font = fonts.resolve({
      families: [family],
      size: TABLE_EM,
      weight: isBold ? 700 : 400,
      style: isItalic ? 'italic' : 'normal',
      features: [{ tag: 'liga', value: 0 }],
    });
    const widthOf = (text: string): number => Math.round(font.measure(text));
    if (!isKerned) return { widths: pack(widthOf) };
    const kerning: Record<string, string> = {};
    for (const pair of KERNED.flatMap((left) => KERNED.map((right) => left + right))) {
      const amount = widthOf(pair) - widthOf(pair[0]) - widthOf(pair[1]);
      if (amount !== 0) kerning[amount] = (kerning[amount] ?? '') + pair;
    }
    return { widths: pack(widthOf), kerning };
  };
}

function listed(name: string): FaceSource {
  return (isBold, isItalic) => {
    const file = `${name}${isBold ? 'bold' : ''}${isItalic ? 'italic' : ''}.pm`;
    const rows = readFileSync(path.join(process.argv[2], file), 'latin1').matchAll(
      /=> '(\d+)',.*U\+0x(\w{4})/g,
    );
    const widths = new Map([...rows].map(([, width, code]) => [parseInt(code, 16), Number(width)]));
    const widthOf = (character: string): number => {
      const thousandths = widths.get(character.charCodeAt(0));
      if (thousandths === undefined) throw new Error(`${file} lacks ${character}`);
      // They were rounded down.
      return Math.round(((thousandths + 0.5) * TABLE_EM) / 1000);
    };
    return { widths: pack(widthOf) };
  };
}

function upright(source: FaceSource): PackedFamily {
  return { regular: source(false, false), bold: source(true, false) };
}

function withItalics(source: FaceSource): PackedFamily {
  return { ...upright(source), italic: source(false, true), boldItalic: source(true, true) };
}

const families = {
  Arial: upright(installed('Liberation Sans', true)),
  'Times New Roman': withItalics(installed('Liberation Serif', true)),
  'DejaVu Sans': upright(installed('DejaVu Sans', false)),
  'DejaVu Serif': upright(installed('DejaVu Serif', false)),
  Verdana: upright(listed('verdana')),
  'Trebuchet MS': withItalics(listed('trebuchet')),
  Georgia: withItalics(listed('georgia')),
};

const source = `// Written by scripts/font-widths.ts, from Liberation, DejaVu and the tables of PDF::API2.

import type { PackedFamily } from './width-table.js';

/** A common family that is not here is monospaced. */
export const PACKED_WIDTHS: Readonly<Record<string, PackedFamily | undefined>> = ${JSON.stringify(families)};
`;
writeFileSync(OUTPUT, await format(source, { ...(await resolveConfig(OUTPUT)), filepath: OUTPUT }));

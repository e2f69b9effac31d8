/** The renderers that run in Node, as a program for `RendererProcess`. */
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { buffer } from 'node:stream/consumers';

type DrawInNode = (svg: string) => Buffer | Promise<Buffer>;

/** Finding the system's fonts takes resvg longer than drawing most files does. */
const MAY_HAVE_TEXT = /<(?:\w+:)?text[\s>]|image\/svg/;

/** The root is the first element, and was given its size in whole pixels. */
function sizeOfRoot(svg: string): [number, number] {
  const side = (name: string): number => Number(new RegExp(`\\s${name}="(\\d+)"`).exec(svg)?.[1]);
  return [side('width'), side('height')];
}

const LOADERS: Record<string, () => Promise<DrawInNode>> = {
  async resvg() {
    const { Resvg } = await import('@resvg/resvg-js');
    return (svg) => {
      const font = { loadSystemFonts: MAY_HAVE_TEXT.test(svg) };
      return new Resvg(svg, { font, logLevel: 'off' }).render().asPng();
    };
  },
  async librsvg() {
    const { default: sharp } = await import('sharp');
    return (svg) => sharp(Buffer.from(svg)).png({ compressionLevel: 1 }).toBuffer();
  },
  async skia() {
    const { createCanvas, loadImage } = await import('@napi-rs/canvas');
    return async (svg) => {
      const canvas = createCanvas(...sizeOfRoot(svg));
      canvas.getContext('2d').drawImage(await loadImage(Buffer.from(svg)), 0, 0);
      return canvas.encode('png');
    };
  },
  async canvg() {
    const skia = await import('@napi-rs/canvas');
    const { DOMParser } = await import('@xmldom/xmldom');
    const { Canvg, presets } = await import('canvg');
    const fetchData = (address: string): Promise<Response> =>
      address.startsWith('data:') ? fetch(address) : Promise.reject(new Error('not a data: URL'));
    // canvg's types describe a browser's canvas and parser.
    const options = presets.node({ DOMParser, canvas: skia, fetch: fetchData } as never);
    return async (svg) => {
      const canvas = skia.createCanvas(...sizeOfRoot(svg));
      await Canvg.fromString(canvas.getContext('2d') as never, svg, options as never).render();
      return canvas.encode('png');
    };
  },
  async pdfkit() {
    const require = createRequire(import.meta.url);
    const [pdfkit, addSvg] = [require('pdfkit'), require('svg-to-pdfkit')];
    const PdfDocument = pdfkit.default ?? pdfkit;
    return (svg) => {
      const pdf = new PdfDocument({ size: sizeOfRoot(svg), margin: 0 });
      addSvg(pdf, svg, 0, 0, { assumePt: true });
      pdf.end();
      return buffer(pdf);
    };
  },
};

const [name, folder] = process.argv.slice(2);
const draw = await LOADERS[name]();
const output = path.join(folder, name === 'pdfkit' ? 'drawing.pdf' : 'drawing.png');

async function answer(): Promise<void> {
  try {
    writeFileSync(output, await draw(readFileSync(path.join(folder, 'drawing.svg'), 'utf8')));
    console.log('\n@@');
  } catch (error) {
    console.log(`\n@@ ${String(error)}`);
  }
}

createInterface({ input: process.stdin }).on('line', () => void answer());
console.log('@@');

/** Ten other renderers, each with its default settings. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Size } from '../../../src/geometry/box.js';
import { once } from '../../screenshots.js';
import { drawPdf } from '../pdf-picture.js';
import { cachedOnDisk } from '../picture-cache.js';
import { convertWithSvg2pdf } from './in-chromium.js';
import { Overtime, Refusal } from './refusal.js';
import { RendererProcess } from './renderer-process.js';

interface OtherRenderer {
  readonly title: string;
  /** The file in this folder that runs it. */
  readonly program: keyof typeof COMMANDS | 'in-chromium.ts';
  readonly format: 'png' | 'pdf';
  /** The npm packages, or else Debian's, that decide what it draws. The first gives its version. */
  readonly packages: readonly string[];
}

const BATIK_JARS = ['xercesImpl', 'batik-all', 'xml-apis-ext', 'xmlgraphics-commons', 'commons-io'];
const BATIK_CLASS_PATH = BATIK_JARS.map((name) => `/usr/share/java/${name}.jar`).join(':');

const COMMANDS = {
  'in-node.ts': (file: string, name: string) => [process.execPath, ...process.execArgv, file, name],
  'in-python.py': (file: string, name: string) => ['/usr/bin/python3', file, name],
  // The quick compiler alone is the cheaper one for so short a run.
  'InBatik.java': (file: string) => [
    'java',
    '-XX:TieredStopAtLevel=1',
    '-cp',
    BATIK_CLASS_PATH,
    file,
  ],
};

function renderer(
  title: string,
  program: OtherRenderer['program'],
  format: OtherRenderer['format'],
  ...packages: string[]
): OtherRenderer {
  return { title, program, format, packages };
}

export const OTHER_RENDERERS = {
  resvg: renderer('resvg-js', 'in-node.ts', 'png', '@resvg/resvg-js'),
  librsvg: renderer('librsvg, in sharp', 'in-node.ts', 'png', 'sharp'),
  skia: renderer('Skia, in @napi-rs/canvas', 'in-node.ts', 'png', '@napi-rs/canvas'),
  batik: renderer('Batik', 'InBatik.java', 'png', 'libbatik-java'),
  canvg: renderer('canvg', 'in-node.ts', 'png', 'canvg', '@napi-rs/canvas', '@xmldom/xmldom'),
  pdfkit: renderer('SVG-to-PDFKit', 'in-node.ts', 'pdf', 'svg-to-pdfkit', 'pdfkit'),
  cairosvg: renderer('CairoSVG', 'in-python.py', 'png', 'python3-cairosvg', 'libcairo2'),
  svg2pdf: renderer('svg2pdf.js', 'in-chromium.ts', 'pdf', 'svg2pdf.js', 'jspdf'),
  qt: renderer('Qt SVG', 'in-python.py', 'png', 'libqt5svg5'),
  libreoffice: renderer('LibreOffice', 'in-python.py', 'pdf', 'libreoffice-impress'),
};

export type OtherRendererName = keyof typeof OTHER_RENDERERS;

const processes = new Map<OtherRendererName, RendererProcess>();
const methods = new Map<OtherRendererName, string>();

function pathOf(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url));
}

function debianVersionOf(name: string): string {
  return execFileSync('dpkg-query', ['-W', '-f', '${Version}', name], { encoding: 'utf8' });
}

function npmVersionOf(name: string): string {
  const manifest = readFileSync(pathOf(`../../../node_modules/${name}/package.json`), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

export function versionsOf(name: OtherRendererName): string[] {
  const { program, packages } = OTHER_RENDERERS[name];
  return packages.map(program.endsWith('.ts') ? npmVersionOf : debianVersionOf);
}

/** What a renderer's picture depends on, besides the file and the fonts. */
function describeMethod(name: OtherRendererName): string {
  const { program, format } = OTHER_RENDERERS[name];
  const codeOf = (file: string): string => readFileSync(pathOf(file), 'utf8');
  const poppler = (): string[] => [debianVersionOf('poppler-utils'), codeOf('../pdf-picture.ts')];
  return [
    name,
    ...versionsOf(name),
    codeOf(program),
    ...(format === 'pdf' ? poppler() : []),
  ].join();
}

function convert(name: OtherRendererName, svg: string, size: Size): Promise<Buffer> {
  const { program, format } = OTHER_RENDERERS[name];
  if (program === 'in-chromium.ts') return convertWithSvg2pdf(svg, size);
  const command = COMMANDS[program](pathOf(program), name);
  return once(processes, name, () => new RendererProcess(command, format)).draw(svg);
}

async function drawAfresh(name: OtherRendererName, svg: string, size: Size): Promise<Buffer> {
  const output = await convert(name, svg, size);
  if (OTHER_RENDERERS[name].format === 'png') return output;
  return drawPdf(output, size).catch(() => Promise.reject(new Refusal('its PDF cannot be drawn')));
}

/** A renderer's PNG of a file whose root has this size. It throws a `Refusal` if there is none. */
export async function drawWith(name: OtherRendererName, svg: string, size: Size): Promise<Buffer> {
  const { outcome } = await cachedOnDisk([once(methods, name, describeMethod), svg], async () => ({
    outcome: await drawAfresh(name, svg, size).catch((error: unknown) => {
      if (error instanceof Refusal && !(error instanceof Overtime)) return error.message;
      throw error;
    }),
  }));
  if (typeof outcome === 'string') throw new Refusal(outcome);
  return outcome;
}

export function stopOtherRenderers(): void {
  for (const running of processes.values()) running.stop();
}

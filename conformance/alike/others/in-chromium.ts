/** svg2pdf.js needs a browser's DOM, so it runs in a page of the shared Chromium. */
import { createRequire } from 'node:module';
import path from 'node:path';
import type {} from 'svg2pdf.js';
import type { Size } from '../../../src/geometry/box.js';
import { withPage } from '../../chromium.js';
import { inTime, Refusal } from './refusal.js';

declare const jspdf: typeof import('jspdf');

const SCRIPTS = { jspdf: 'jspdf.umd.min.js', 'svg2pdf.js': 'svg2pdf.umd.min.js' };

/** Runs in the page. */
async function convertInPage({ svg, width, height }: Size & { svg: string }) {
  try {
    const root = new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
    const orientation = width > height ? 'landscape' : 'portrait';
    const pdf = new jspdf.jsPDF({ unit: 'pt', format: [width, height], orientation });
    await pdf.svg(root, { width, height });
    return { address: pdf.output('datauristring') };
  } catch (error) {
    return { reason: String(error) };
  }
}

export async function convertWithSvg2pdf(svg: string, size: Size): Promise<Buffer> {
  const { address, reason } = await withPage(async (page) => {
    if (!(await page.evaluate(() => 'svg2pdf' in window))) {
      await page.goto('about:blank');
      for (const [name, script] of Object.entries(SCRIPTS)) {
        const folder = path.dirname(createRequire(import.meta.url).resolve(name));
        await page.addScriptTag({ path: path.join(folder, script) });
      }
    }
    return inTime(page.evaluate(convertInPage, { svg, ...size }));
  });
  if (address === undefined) throw new Refusal(reason);
  return Buffer.from(address.slice(address.indexOf(',') + 1), 'base64');
}

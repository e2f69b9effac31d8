/** Every shared deck, and every template of an installed LibreOffice, opens and has its styles. */
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { loadPresentation } from '../src/slides.js';
import type { Failure, Suite } from './suite.js';

const TEMPLATE_FOLDER = '/usr/lib/libreoffice/share/template';

function decksIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(odp|otp|fodp)$/.test(name))
    .map((name) => path.join(folder, name));
}

async function check(file: string): Promise<Failure> {
  const deck = await loadPresentation(file);
  const problems = deck.diagnostics.map(({ message }) => message);
  deck.setOptions({ css: ['shape[role=title] { color: navy }'] });
  const colors = deck.elements.map((element) => deck.styleOf(element).getPropertyValue('color'));
  const titles = deck.querySelectorAll('shape[role=title]');
  if (deck.slides.length === 0) return 'it has no slides';
  if (problems.length > 0) return problems.join('\n');
  if (colors.filter((color) => color === 'rgb(0, 0, 128)').length < titles.length) {
    return 'a rule did not reach the titles';
  }
  return undefined;
}

export const OPENING_SUITE: Suite = {
  name: 'slides/open',
  floor: 100,
  cases: (root) =>
    [...decksIn(path.join(root, 'odp')), ...decksIn(TEMPLATE_FOLDER)].map((file) => ({
      name: path.basename(file),
      check: () => check(file),
    })),
};

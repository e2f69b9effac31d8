import { zipSync } from 'fflate';
import type { Random } from '../conformance/generated/random.js';
import { fontMaker } from './font-inputs.js';
import { Mutator } from './mutations.js';
import { pptxMaker } from './pptx-inputs.js';
import { harvest, loadMaterials } from './seeds.js';
import { TextDocumentWriter } from './text-inputs.js';
import { mutatedMarkup } from './xml-oracle/markup-inputs.js';

/** Each target's share of the time. */
export const SHARES = {
  scanner: 1,
  parser: 3,
  selectors: 1,
  conditions: 1,
  math: 1,
  timing: 0.5,
  xml: 1,
  markup: 1,
  svg: 8,
  raster: 4,
  drawing: 8,
  text: 4,
  html: 8,
  font: 6,
  deck: 6,
  package: 2,
  theme: 2,
  pptx: 6,
};

export type TargetName = keyof typeof SHARES;

export function isTargetName(name: string): name is TargetName {
  return Object.hasOwn(SHARES, name);
}

function packageOf(flatDeck: string): string {
  const part = (root: string, without: RegExp): Uint8Array =>
    Buffer.from(
      flatDeck.replace(without, '').replace(/(?<=<\/?office:)document\b/g, root),
      'latin1',
    );
  const files = {
    mimetype: Buffer.from('application/vnd.oasis.opendocument.presentation'),
    'content.xml': part('document-content', /<office:(styles|master-styles)>[^]*?<\/office:\1>/g),
    'styles.xml': part('document-styles', /<office:body>[^]*<\/office:body>/),
  };
  return Buffer.from(zipSync(files, { level: 1, mtime: '2000-01-01' })).toString('latin1');
}

/** For each target, a function that makes its next input. */
export function inputMakers(random: Random): Record<TargetName, () => string> {
  const { css, svg, deck } = loadMaterials();
  const mutator = new Mutator(random, css);
  const mutate =
    (seeds: readonly string[], most: number, change: (text: string) => string) => () => {
      let text = random.pick(seeds);
      for (let left = random.below(most); left >= 0; left--) text = change(text);
      return text;
    };
  const fromCss = (seeds: readonly string[], most = 3): (() => string) =>
    mutate(seeds, most, (text) => mutator.css(text));
  const sheets = [...css.seeds, ...css.elements];
  const svgDocument = mutate(svg.seeds, 10, (text) =>
    random.percent(30) ? mutator.styles(text) : mutator.markup(text, svg),
  );
  const flatDeck = mutate(deck.seeds, 12, (text) => mutator.markup(text, deck));
  const damaged = mutate(deck.seeds.map(packageOf), 3, (zip) => mutator.damage(zip));
  const theme = fromCss(
    css.seeds.filter((sheet) => /\b(slide|master)\b/.test(sheet)),
    16,
  );
  const writer = new TextDocumentWriter(random);
  const changed = (document: string): string =>
    random.percent(70) ? document : mutator.styles(mutator.markup(document, svg));
  return {
    scanner: fromCss(sheets, 8),
    parser: fromCss(sheets, 8),
    selectors: fromCss(harvest(sheets, /(?:^|[{};])\s*([^@{};]+)\{/g)),
    conditions: fromCss(harvest(sheets, /@(?:media|supports|container)([^{]+)/g)),
    math: fromCss(css.words.filter((word) => /^(calc|min|max|clamp|round|mod|pow)\(/.test(word))),
    timing: fromCss(harvest(svg.attributes, / (?:begin|end|dur)="(.*)"/g)),
    xml: () => (random.percent(70) ? mutator.bytes(svgDocument()) : svgDocument()),
    markup: () => (random.percent(95) ? mutatedMarkup(random) : mutator.bytes(svgDocument())),
    svg: svgDocument,
    raster: svgDocument,
    drawing: svgDocument,
    text: () => changed(writer.svgText()),
    html: () => changed(writer.label()),
    font: fontMaker(random, mutator),
    deck: flatDeck,
    package: () => (random.percent(80) ? damaged() : packageOf(flatDeck())),
    theme: () => `${random.pick(deck.seeds)}<?theme ${theme()}?>`,
    pptx: pptxMaker(random, mutator),
  };
}

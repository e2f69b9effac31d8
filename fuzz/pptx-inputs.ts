/** PowerPoint decks of one slide, with changes to the markup of some of their parts. */
import { unzipSync, zipSync } from 'fflate';
import type { Random } from '../conformance/generated/random.js';
import type { Mutator } from './mutations.js';
import { filesOf, markup, type Material } from './seeds.js';

/** By name. */
type Entries = Readonly<Record<string, string>>;

const SLIDE_ID = /<p:sldId [^>]*r:id="(\w+)"[^>]*\/>/g;
const MAIN = 'ppt/presentation.xml';

function unpack(deck: string): Entries {
  const entries = Object.entries(unzipSync(Buffer.from(deck, 'latin1')));
  return Object.fromEntries(
    entries.map(([name, bytes]) => [name, Buffer.from(bytes).toString('latin1')]),
  );
}

function pack(entries: Entries): string {
  const files = Object.entries(entries).map(
    ([name, text]) => [name, Buffer.from(text, 'latin1')] as const,
  );
  const zip = zipSync(Object.fromEntries(files), { level: 0, mtime: '2000-01-01' });
  return Buffer.from(zip).toString('latin1');
}

/** The deck once for each slide, without the other slides and the layouts that only they need. */
function singleSlides(entries: Entries): Entries[] {
  const pages = Object.keys(entries).filter((name) => /^ppt\/slides\/\w+\.xml$/.test(name));
  return [...entries[MAIN].matchAll(SLIDE_ID)].map(([listed, id]) => {
    const relationship = new RegExp(`Id="${id}"[^>]*Target="slides/([^"]+)"`);
    const file = relationship.exec(entries['ppt/_rels/presentation.xml.rels'])?.[1] ?? '';
    const layout = /slideLayout\d+\.xml/.exec(entries[`ppt/slides/_rels/${file}.rels`])?.[0] ?? '';
    const isSpare = (name: string): boolean =>
      name.includes('/slideLayouts/')
        ? !name.includes(layout)
        : pages.some((page) => !page.endsWith(`/${file}`) && name.includes(page.slice(11)));
    return {
      ...Object.fromEntries(Object.entries(entries).filter(([name]) => !isSpare(name))),
      [MAIN]: entries[MAIN].replace(SLIDE_ID, (each) => (each === listed ? each : '')),
    };
  });
}

export function pptxMaker(random: Random, mutator: Mutator): () => string {
  const decks = filesOf('corpus', '.pptx').map(unpack);
  const seeds = decks.flatMap(singleSlides);
  const isMarkup = (name: string): boolean => /^ppt\/.*\.(xml|rels)$/.test(name);
  const material: Material = markup(
    decks.flatMap((deck) =>
      Object.keys(deck)
        .filter(isMarkup)
        .map((name) => deck[name]),
    ),
    filesOf('test/slides/pptx', '.ts'),
    filesOf('src/slides/pptx', '.ts'),
  );
  return () => {
    const entries = { ...random.pick(seeds) };
    const names = Object.keys(entries).filter(isMarkup);
    const shown = names.filter((name) => /^ppt\/(slides|charts)\/\w+\.xml$/.test(name));
    for (let left = random.below(16); left >= 0; left--) {
      const name = random.pick(random.percent(70) ? shown : names);
      entries[name] = mutator.markup(entries[name], material);
    }
    return random.percent(5) ? mutator.damage(pack(entries)) : pack(entries);
  };
}

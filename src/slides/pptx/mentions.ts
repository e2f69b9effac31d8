/** Every part of a PowerPoint deck, be it a chart, SmartArt or a note, gives colours and fonts in DrawingML. */
import { checkTime } from '../../core/stopwatch.js';
import { toHex } from '../../values/color/color.js';
import { elementsOf, XmlElement } from '../../xml/tree.js';
import type { DeckFile } from '../deck/source.js';
import { rewrite } from '../package/rewrite.js';
import { watched, type DeckMentions, type Mention } from '../restyle/mentions.js';
import { COLOR_TAGS } from './colors.js';
import { tagOf } from './names.js';
import type { PackagePart } from './package.js';
import { PptxPage } from './page.js';
import { pptxSourceOf } from './source.js';
import { Theme } from './theme.js';

const FONT_SLOTS: ReadonlyMap<string | undefined, string> = new Map([
  ['majorFont', 'major-font'],
  ['minorFont', 'minor-font'],
]);

/** Each part, with the page whose theme its colours refer to. */
function partsOf({ root }: DeckFile): Map<PackagePart, PptxPage> {
  const sources = [...root.children, root].map(pptxSourceOf);
  const pages = new Map(sources.map(({ part, page }) => [part, page]));
  for (const [part, page] of pages) {
    for (const [id, { target }] of part.relationships) {
      const next =
        /\.xml$/i.test(target) && !/^customXml/i.test(target) ? part.partAt(id) : undefined;
      if (next === undefined || pages.has(next)) continue;
      const master = next.related('notesMaster') ?? next;
      const theme = master.related('theme');
      pages.set(next, theme ? new PptxPage('master', master, new Theme(theme)) : page);
    }
  }
  return pages;
}

function putColor(old: XmlElement, hex: string, transforms: readonly XmlElement[]): void {
  const color = XmlElement.create(
    old.namespaceURI,
    old.prefix ? `${old.prefix}:srgbClr` : 'srgbClr',
  );
  color.setAttribute('val', hex.slice(1).toUpperCase());
  for (const transform of transforms) color.appendChild(transform);
  old.parentElement?.insertBefore(color, old);
  old.parentElement?.removeChild(old);
}

function colorMentions(color: XmlElement, page: PptxPage): Mention[] {
  const resolve = (transforms: readonly XmlElement[]): string | undefined => {
    const [holder, copy] = [XmlElement.create(null, 'holder'), color.cloneShallow()];
    for (const transform of transforms) copy.appendChild(transform.cloneShallow());
    holder.appendChild(copy);
    const resolved = page.color(holder);
    return resolved && toHex(resolved);
  };
  const transforms = color.children;
  const [base, shown] = [resolve([]), resolve(transforms)];
  if (base === undefined || shown === undefined) return [];
  const holder = color.parentElement;
  const reference =
    color.localName === 'schemeClr' ? page.slotOf(color.getAttribute('val') ?? '') : undefined;
  const slot = holder?.parentElement?.localName === 'clrScheme' ? holder.localName : undefined;
  const alphas = transforms.filter(({ localName }) => localName.startsWith('alpha'));
  const shade: Mention = {
    kind: 'color',
    value: shown,
    shadeOf: reference,
    replace: (hex) => putColor(color, hex, alphas),
  };
  const plain: Mention = {
    kind: 'color',
    value: base,
    slot,
    // A reference follows its slot.
    replace: reference === undefined ? (hex) => putColor(color, hex, transforms) : undefined,
  };
  return shown === base ? [plain] : [shade, plain];
}

function fontMentions(font: XmlElement): Mention[] {
  const value = font.getAttribute('typeface');
  if (!value || value.startsWith('+')) return [];
  const slot =
    font.localName === 'latin' ? FONT_SLOTS.get(font.parentElement?.localName) : undefined;
  const replace = (family: string): void => {
    font.setAttribute('typeface', family);
    for (const name of ['panose', 'pitchFamily', 'charset']) font.removeAttribute(name);
  };
  return [{ kind: 'font', value, slot, isUnlisted: font.localName === 'font', replace }];
}

export function pptxMentionsOf(file: DeckFile): DeckMentions {
  const changed = new Set<PackagePart>();
  const mentions = [...partsOf(file)].flatMap(([part, page]) => {
    checkTime();
    const found = elementsOf(part.root).flatMap((element) => {
      const tag = tagOf(element);
      if (COLOR_TAGS.includes(tag)) return colorMentions(element, page);
      return tag.startsWith('a:') ? fontMentions(element) : [];
    });
    return found.map((mention) => watched(mention, () => changed.add(part)));
  });
  const { archive } = pptxSourceOf(file.root).part.pptx;
  return {
    mentions,
    toBytes: () =>
      rewrite(
        archive,
        [...changed].map(({ name, document }) => [name, document] as const),
      ),
  };
}

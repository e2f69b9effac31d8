/** The colours and fonts that the XML of an OpenDocument deck spells out, with that of its charts. */
import { obtain } from '../../../core/maps.js';
import { elementsOf, type XmlDocument, type XmlElement } from '../../../xml/tree.js';
import type { DeckFile } from '../../deck/source.js';
import { readPart } from '../../package/parts.js';
import { rewrite } from '../../package/rewrite.js';
import { watched, type DeckMentions, type Mention } from '../../restyle/mentions.js';
import { attributeOf, childNamed, isNamed, standardName } from '../names.js';
import type { OdfPackage } from '../package.js';
import { odfSourceOf } from '../source.js';
import { ImpliedValues } from './implied-values.js';
import { removeAttribute, setAttribute } from './markup.js';

/** Text that people write, such as a name or a link, is in none of these. */
const COLOR_ATTRIBUTE =
  /^(?!dr3d:ambient).*color(-value)?$|^fo:(border|text-shadow)|^style:(diagonal|shadow)|^smil:(from|to|values)$/i;
const FAMILY_ATTRIBUTE = /^(?:fo|svg|style):font-family(-asian|-complex)?$/;
const SCRIPTS = ['', '-asian', '-complex'];
const DESCRIPTORS = [
  'font-family-generic',
  'font-pitch',
  'font-charset',
  'font-style-name',
  'font-adornments',
];

function documentsOf(odf: OdfPackage): Map<string, XmlDocument> {
  const { archive, uri, content, styles } = odf;
  const documents = new Map([['content.xml', content]]);
  if (styles !== content) documents.set('styles.xml', styles);
  for (const name of archive?.entries.keys() ?? []) {
    const isOfObject = /\/(content|styles)\.xml$/.test(name) && archive?.entries.get(name)?.size;
    const document = archive && isOfObject ? readPart(archive, name, uri, odf) : undefined;
    if (document) documents.set(name, document);
  }
  return documents;
}

/** LibreOffice would put a colour of its theme before the one that is spelled out. */
function detachFromTheme(holder: XmlElement, name: string): void {
  const use = name === 'fo:color' ? '' : /^\w+:(fill-|stroke-)color$/.exec(name)?.[1];
  if (use === undefined) return;
  for (const part of ['theme-color', 'color-lum-mod', 'color-lum-off'])
    removeAttribute(holder, `loext:${use}${part}`);
  const complex = childNamed(holder, `loext:${use || 'char-'}complex-color`);
  if (complex) holder.removeChild(complex);
}

function mentionsOn(element: XmlElement, renamed: Map<string, string>): Mention[] {
  const mentions: Mention[] = [];
  if (isNamed(element, 'dr3d:light')) return mentions;
  element.forEachAttribute((localName, text, namespace, written) => {
    const name = standardName(namespace, localName);
    const family = FAMILY_ATTRIBUTE.exec(name);
    if (!family && !(text.includes('#') && COLOR_ATTRIBUTE.test(name))) return;
    const pieces = text.split(family ? /([^,;]+)/ : /(#[\da-f]{6})/i);
    for (let at = 1; at < pieces.length; at += 2) {
      const put = (piece: string): void => {
        pieces[at] = piece;
        element.setAttribute(written, pieces.join(''));
      };
      const replaceColor = (hex: string): void => {
        put(hex);
        detachFromTheme(element, name);
      };
      const replaceFont = (font: string): void => {
        put(`'${font}'`);
        for (const each of DESCRIPTORS)
          removeAttribute(element, `style:${each}${family?.at(1) ?? ''}`);
        if (!isNamed(element, 'style:font-face')) return;
        renamed.set(attributeOf(element, 'style:name') ?? '', font);
        // An embedded file holds the old font.
        element.replaceChildren([]);
      };
      const value = pieces[at].trim().replace(/^['"]|['"]$/g, '');
      const slot = isNamed(element, 'loext:color') ? attributeOf(element, 'loext:name') : undefined;
      if (!family)
        mentions.push({ kind: 'color', value: value.toLowerCase(), slot, replace: replaceColor });
      else if (value !== '') mentions.push({ kind: 'font', value, replace: replaceFont });
    }
  });
  return mentions;
}

/** A face is named after its family. Gives the documents that change. */
function renameFaces(
  documents: readonly XmlDocument[],
  renamed: ReadonlyMap<string, string>,
): XmlDocument[] {
  const faces = documents
    .flatMap(({ root }) => elementsOf(root))
    .filter((each) => isNamed(each, 'style:font-face'));
  const taken = new Set(
    faces.map((face) => attributeOf(face, 'style:name') ?? '').filter((name) => !renamed.has(name)),
  );
  const counts = new Map<string, { next: number }>();
  const names = new Map<string | undefined, string>();
  for (const [old, family] of renamed) {
    const count = obtain(counts, family, () => ({ next: 1 }));
    let name = family;
    while (taken.has(name)) name = `${family}${count.next++}`;
    taken.add(name);
    names.set(old, name);
  }
  const references = SCRIPTS.map((script) => `style:font-name${script}`);
  return documents.filter(({ root }) => {
    let isChanged = false;
    for (const element of elementsOf(root)) {
      for (const attribute of isNamed(element, 'style:font-face') ? ['style:name'] : references) {
        const name = names.get(attributeOf(element, attribute));
        if (name === undefined) continue;
        setAttribute(element, attribute, name);
        isChanged = true;
      }
    }
    return isChanged;
  });
}

export function odfMentionsOf({ root }: DeckFile): DeckMentions {
  const { odf } = odfSourceOf(root);
  const documents = documentsOf(odf);
  const changed = new Set<XmlDocument>();
  const renamed = new Map<string, string>();
  const implied = new ImpliedValues(root);
  const stated = [...documents.values()].flatMap((document) =>
    elementsOf(document.root)
      .flatMap((element) => mentionsOn(element, renamed))
      .map((mention) => watched(mention, () => changed.add(document))),
  );
  const toBytes = (): Uint8Array => {
    for (const document of implied.write()) changed.add(document);
    for (const document of renameFaces([...documents.values()], renamed)) changed.add(document);
    return rewrite(
      odf.archive,
      [...documents].filter(([, document]) => changed.has(document)),
    );
  };
  return { mentions: [...stated, ...implied.mentions], toBytes };
}

import { parseXml } from '../../src/xml/reader.js';
import { elementsOf, XmlText, type XmlElement } from '../../src/xml/tree.js';
import { writeXml } from '../../src/xml/writer.js';
import type { Reference } from './reference.js';

const REMOTE_ADDRESS = /^\s*(?:https?:)?\/\//i;
const REMOTE_IMPORT = /@import\s*(?:url\(\s*)?(["']?)(?:https?:)?\/\/.*?\1\s*(?:\)[^;]*)?;/gi;
const REMOTE_URL = /url\(\s*["']?(?:https?:)?\/\/[^)]*\)/gi;
const SIZE_DECLARATION = /(?<=^|;)\s*(?:min-|max-)?(?:width|height)\s*:[^;]*;?/gi;

/** An address that leads nowhere takes the place of a remote one, since `none` is not valid everywhere. */
function withoutRemoteCss(css: string): string {
  return css.replace(REMOTE_IMPORT, '').replace(REMOTE_URL, 'url(#remote)');
}

function disarm(element: XmlElement): void {
  if (element.localName === 'script') element.parentElement?.removeChild(element);
  if (element.localName === 'style') {
    element.replaceChildren([new XmlText(withoutRemoteCss(element.textContent))]);
  }
  for (const name of element.getAttributeNames()) {
    const value = element.getAttribute(name) ?? '';
    const isRemote = /(?:^|:)(?:href|src|base)$/.test(name) && REMOTE_ADDRESS.test(value);
    // Batik refuses an image without an address, which would be no fault of the file.
    if (isRemote && element.localName === 'image') element.parentElement?.removeChild(element);
    if (isRemote || name.startsWith('on')) element.removeAttribute(name);
    else element.setAttribute(name, withoutRemoteCss(value));
  }
}

/**
 * A file as another renderer gets it. Some follow links and run scripts, so those go. The root gets
 * the picture's size, so that sizing is not what is measured.
 */
export function handOver(svg: string, { natural, size }: Reference): string {
  const xml = parseXml(svg);
  const { root } = xml;
  elementsOf(root).forEach(disarm);
  if (!root.hasAttribute('viewBox')) {
    root.setAttribute('viewBox', `0 0 ${natural.width} ${natural.height}`);
  }
  root.setAttribute('width', String(size.width));
  root.setAttribute('height', String(size.height));
  const style = root.getAttribute('style');
  if (style !== null) root.setAttribute('style', style.replace(SIZE_DECLARATION, ''));
  return writeXml(xml.withChildren([root]));
}

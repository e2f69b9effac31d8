import type { XmlDocument, XmlElement } from '../../xml/tree.js';

/** Nodes other than elements never change, so the copy shares them. */
export function copyOf(element: XmlElement): XmlElement {
  const top = element.cloneShallow();
  const pending = [[element, top]];
  for (let pair = pending.pop(); pair !== undefined; pair = pending.pop()) {
    const [original, copy] = pair;
    for (const node of original.childNodes) {
      if (node.kind !== 'element') copy.appendChild(node);
      else {
        const child = node.cloneShallow();
        copy.appendChild(child);
        pending.push([node, child]);
      }
    }
  }
  return top;
}

export function copyOfDocument(document: XmlDocument): XmlDocument {
  const { children, root } = document;
  return document.withChildren(children.map((node) => (node === root ? copyOf(root) : node)));
}

import type { XmlElement } from './element.js';

/** What keeps something up to date with a tree, and so makes all edits of its attributes. */
export interface AttributeEditor {
  setAttribute(element: XmlElement, name: string, value: string): unknown;
  setAttributeNS(element: XmlElement, uri: string | null, name: string, value: string): unknown;
  removeAttribute(element: XmlElement, name: string): unknown;
}

/** By root, so that no element needs a field for it. */
const editors = new WeakMap<XmlElement, AttributeEditor>();

export function leaveEditsTo(editor: AttributeEditor, root: XmlElement): void {
  editors.set(root, editor);
}

export function editorOf(element: XmlElement): AttributeEditor | undefined {
  let root = element;
  while (root.parentElement !== null) root = root.parentElement;
  return editors.get(root);
}

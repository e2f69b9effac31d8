/** The inspected file's text reaches the page only through these, and so only ever as text. */

import { SaccadeError } from '../../core/errors.js';

/** A part of the page that page.ts writes. */
export function partOf<Part extends HTMLElement>(selector: string, type: new () => Part): Part {
  const part = document.querySelector(selector);
  if (part instanceof type) return part;
  throw new Error(`the page lacks its ${selector}`);
}

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (className !== '') element.className = className;
  element.append(...children);
  return element;
}

export function setText(selector: string, text: string): void {
  const part = partOf(selector, HTMLElement);
  // A live region would be read out again.
  if (part.textContent !== text) part.textContent = text;
}

export function describeFailure(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  const hasPlace = error instanceof SaccadeError && error.line !== undefined;
  return hasPlace ? `${message} (line ${error.line}, column ${error.column ?? 1})` : message;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** Functions that run in Chromium's page, and so refer to nothing outside themselves. */
import type { Size } from '../../src/geometry/box.js';

/** The root's own lengths. An open side follows from the `viewBox`, or is that of an empty image. */
export function measureRoot(): Size {
  const root = document.documentElement;
  if (!(root instanceof SVGSVGElement) || document.querySelector('parsererror') !== null) {
    throw new Error('Chromium does not read this file as SVG');
  }
  const [width, height] = [root.width.baseVal, root.height.baseVal].map((length) =>
    length.unitType === SVGLength.SVG_LENGTHTYPE_PERCENTAGE ? undefined : length.value,
  );
  const box = root.viewBox.baseVal;
  if (!(box.width > 0 && box.height > 0)) return { width: width ?? 300, height: height ?? 150 };
  const ratio = box.width / box.height;
  const shownWidth = width ?? (height === undefined ? box.width : height * ratio);
  return { width: shownWidth, height: height ?? shownWidth / ratio };
}

/** Scales the drawing to the window, whatever limits its root has. */
export function fillWindow(natural: Size): void {
  const root = document.documentElement;
  if (!root.hasAttribute('viewBox')) {
    root.setAttribute('viewBox', `0 0 ${natural.width} ${natural.height}`);
  }
  for (const [side, whole] of Object.entries({ width: '100vw', height: '100vh' })) {
    root.style.setProperty(side, whole, 'important');
    root.style.setProperty(`min-${side}`, '0', 'important');
    root.style.setProperty(`max-${side}`, 'none', 'important');
  }
}

export function askForGeometricPrecision(): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('* { text-rendering: geometricPrecision !important }');
  document.adoptedStyleSheets = [sheet];
}

export function hasLoadedOtherFiles(): boolean {
  return performance
    .getEntriesByType('resource')
    .some(({ name }) => name.startsWith(location.origin) && !name.endsWith('/favicon.ico'));
}

/** The words that are shown inside `foreignObject`, in HTML and in MathML. */
export function listLabelWords(): string[] {
  const words: string[] = [];
  const range = document.createRange();
  const texts = document.createTreeWalker(
    document,
    NodeFilter.SHOW_TEXT | NodeFilter.SHOW_CDATA_SECTION,
  );
  for (let text = texts.nextNode(); text !== null; text = texts.nextNode()) {
    const parent = text.parentElement;
    if (!parent?.closest('foreignObject')) continue;
    range.selectNodeContents(text);
    // Text that was pasted into draw.io often holds markup at a font size of 0.
    const isShown =
      range.getBoundingClientRect().width > 0 && getComputedStyle(parent).visibility === 'visible';
    if (isShown) words.push(...(text.nodeValue?.match(/\S+/g) ?? []));
  }
  return words;
}

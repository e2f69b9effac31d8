/** Files that come into the page, and those that leave it. */

import { obtain } from '../../core/maps.js';
import { make, partOf } from './dom.js';

/** Long enough for a browser to have begun the download. */
const DOWNLOAD_MILLISECONDS = 60_000;

export function listenForFiles(open: (file: File) => void): void {
  const [input, cover] = [partOf('#file', HTMLInputElement), partOf('#drop', HTMLElement)];
  partOf('#choose', HTMLElement).addEventListener('click', () => input.click());
  input.addEventListener('change', () => {
    const file = input.files?.item(0);
    if (file) open(file);
    // Choosing the same file again, after an edit, must count as a change.
    input.value = '';
  });
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    cover.hidden = false;
  });
  addEventListener('dragleave', ({ relatedTarget }) => {
    if (relatedTarget === null) cover.hidden = true;
  });
  addEventListener('drop', (event) => {
    cover.hidden = true;
    const file = event.dataTransfer?.files.item(0);
    if (!file) return;
    event.preventDefault();
    open(file);
  });
}

export function download(name: string, svg: string): void {
  // A result keeps the file's scripts, so its type must not be one that a browser would show.
  const href = URL.createObjectURL(new Blob([svg], { type: 'application/octet-stream' }));
  Object.assign(make('a', ''), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLISECONDS);
}

const published = new Map<string | Uint8Array, string>();

/** The same content keeps its URL, so that the browser decodes a picture or a font once. */
export function publish(content: string | Uint8Array, type: string): string {
  return obtain(published, content, () =>
    URL.createObjectURL(new Blob([content as BlobPart], { type })),
  );
}

export function withdrawPublished(): void {
  for (const url of published.values()) URL.revokeObjectURL(url);
  published.clear();
}

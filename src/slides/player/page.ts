import { hashSource, writeSealedPage } from '../../files/sealed-page.js';
import type { PackedDeck } from './packing.js';

export interface PageParts {
  readonly title: string;
  readonly deck: PackedDeck;
  /** The bundle of main.ts. */
  readonly script: string;
}

const STYLE = `
html, body { height: 100%; margin: 0; overflow: hidden; background: black; }
canvas { display: block; width: 100%; height: 100%; touch-action: none; }
#text { position: fixed; top: 0; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
#help, #notice, noscript {
  position: fixed; left: 50%; translate: -50%; box-sizing: border-box; width: max-content;
  max-width: 94%; margin: 0; padding: 0.6em 1.2em; border-radius: 0.6em; pointer-events: none;
  background: #111d; color: white; font: 15px/1.9 system-ui, sans-serif; text-align: center;
}
#help { bottom: 2em; }
#notice, noscript { top: 2em; }
#notice:empty { padding: 0; }
#help span { margin: 0 0.6em; white-space: nowrap; }
kbd { padding: 0.1em 0.45em; border: 1px solid #fff6; border-radius: 0.3em; font: inherit; }
`;

const BODY = `<canvas id="stage" aria-hidden="true"></canvas>
<main id="text" aria-live="polite" aria-atomic="true" aria-busy="true"></main>
<p id="help">
<span><kbd>→</kbd> or click: next</span>
<span><kbd>←</kbd> back</span>
<span><kbd>Home</kbd> <kbd>End</kbd> first, last</span>
<span><kbd>F</kbd> full screen</span>
<span><kbd>P</kbd> pen</span>
<span><kbd>?</kbd> help</span>
</p>
<p id="notice" role="status"></p>
<noscript>This slide show needs JavaScript.</noscript>`;

/** One HTML page that plays the deck, and needs nothing else. */
export async function writePage({ title, deck, script }: PageParts): Promise<string> {
  const allowed = [`style-src ${await hashSource(STYLE)}`, 'img-src data: blob:'];
  const data = { id: 'deck', value: deck };
  return writeSealedPage({ title, style: STYLE, body: BODY, data, script, allowed });
}

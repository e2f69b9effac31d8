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
body { display: flex; flex-direction: column; color-scheme: dark; font: 15px system-ui, sans-serif; }
#screen { position: relative; flex: 1; min-height: 0; overflow: clip; }
#stage { display: block; width: 100%; height: 100%; touch-action: none; }
#links a { position: absolute; pointer-events: none; border-radius: 2px; }
:focus-visible { outline: 3px solid #4c9aff; outline-offset: 2px; }
#notes {
  box-sizing: border-box; height: 28%; padding: 0.8em 1.2em; overflow: auto; outline-offset: -3px;
  background: #1c1c1e; color: #eee; font-size: 18px; line-height: 1.5; white-space: pre-wrap;
}
#tools { position: absolute; right: 8px; bottom: 8px; opacity: 0; }
#tools.awake, #tools:hover, #tools:focus-within { opacity: 1; }
@media (hover: none) { #tools { opacity: 0.6; } }
button { border: 0; color: white; font: inherit; cursor: pointer; }
#tools button { padding: 0.35em 0.9em; border-radius: 0.5em; background: #222d; }
#tools [aria-pressed=true] { background: #1d5fc4; }
#overview[open] {
  display: grid; grid-template-columns: repeat(auto-fill, minmax(min(240px, 28vw), 1fr));
  grid-auto-rows: max-content; gap: 12px; box-sizing: border-box; width: 100%; max-width: none;
  height: 100%; max-height: none; padding: 16px; border: 0; background: #1c1c1e; scroll-padding: 16px;
}
#overview button {
  padding: 6px; border-radius: 6px; overflow: hidden; background: none; text-align: left;
  white-space: nowrap; text-overflow: ellipsis;
}
#overview button:hover, #overview [aria-current=true] { background: #fff3; }
#overview canvas { display: block; width: 100%; margin-bottom: 6px; background: #333; }
#text { position: fixed; top: 0; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
#help, #notice, noscript {
  position: fixed; left: 50%; translate: -50%; box-sizing: border-box; width: max-content;
  max-width: 94%; margin: 0; padding: 0.6em 1.2em; border-radius: 0.6em; pointer-events: none;
  background: #111d; color: white; font: 15px/1.9 system-ui, sans-serif; text-align: center;
}
#help { bottom: 3em; }
#notice, noscript { top: 2em; }
#notice:empty { padding: 0; }
#help span { margin: 0 0.6em; white-space: nowrap; }
kbd { padding: 0.1em 0.45em; border: 1px solid #fff6; border-radius: 0.3em; font: inherit; }
`;

const BODY = `<div id="screen">
<canvas id="stage" aria-hidden="true"></canvas>
<nav id="links" aria-label="Links on this slide"></nav>
<div id="tools">
<button id="notes-button" aria-pressed="false" aria-keyshortcuts="N">Notes</button>
<button id="overview-button" aria-keyshortcuts="O">Overview</button>
</div>
</div>
<aside id="notes" aria-label="Speaker notes" tabindex="0" hidden></aside>
<dialog id="overview" aria-label="All slides"></dialog>
<main id="text" aria-live="polite" aria-atomic="true" aria-busy="true"></main>
<p id="help">
<span><kbd>→</kbd> or click: next</span>
<span><kbd>←</kbd> back</span>
<span><kbd>Home</kbd> <kbd>End</kbd> first, last</span>
<span><kbd>Tab</kbd> links</span>
<span><kbd>N</kbd> notes</span>
<span><kbd>O</kbd> overview</span>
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

import { writeSealedPage } from '../files/sealed-page.js';
import { PAGE_STYLE } from './page-style.js';
import { fileNameOf, type Parcel } from './parcel.js';

/** The frames inherit the policy, and must be able to apply the inspected file's own styles. */
const ALLOWED = [
  "style-src 'unsafe-inline' blob: data:",
  'img-src blob: data:',
  'font-src blob: data:',
];

const ZOOMS = [2, 4, 8, 16].map((zoom) => `<option value="${zoom}">Zoom ${zoom}×</option>`);
const ZOOM = `<select id="zoom" aria-label="Zoom"><option value="1">Fit</option>${ZOOMS.join('')}</select>`;

const download = (id: string): string =>
  `<button id="${id}-download" aria-label="Download the ${id} SVG">Download</button>`;

/** A frame may be reached by the page's script, and can itself run none. */
function picture(id: string, title: string, controls: string): string {
  return `<section class="card" aria-labelledby="${id}-title">
<header><h2 id="${id}-title">${title}</h2><span class="note" id="${id}-note"></span>${controls}</header>
<div class="stage" id="${id}" role="group" aria-labelledby="${id}-title"><div class="sheet" role="img" aria-label="The ${id} picture">
<iframe sandbox="allow-same-origin" srcdoc="<!doctype html>" title="${title}" tabindex="-1" aria-hidden="true" scrolling="no"></iframe>
<div class="highlight" hidden></div></div><p class="failure" hidden></p></div>
</section>`;
}

const BODY = `<header id="top">
<h1><svg viewBox="0 0 24 24" aria-hidden="true"><path d="M5 17 11 6l8 9"/><circle cx="5" cy="17" r="2.2"/><circle cx="11" cy="6" r="2.2"/><circle cx="19" cy="15" r="3.2"/></svg>saccade <span id="name"></span></h1>
<span class="note" id="facts"></span>
<div id="clock"><button id="play">Play</button><label for="time">Time</label>
<input id="time" type="range" min="0" step="any" value="0"><span id="seconds" aria-hidden="true"></span></div>
<label id="scheme"><input id="dark" type="checkbox" role="switch">Dark</label>
<button id="choose" class="primary" title="You can also drop a file on the page">Open a file…</button>
<input id="file" type="file" accept=".svg,.svgz,image/svg+xml" hidden>
</header>
<p id="notice" role="alert"></p>
<noscript>The inspector needs JavaScript.</noscript>
<main id="main" aria-busy="true">
<div id="pictures">
${picture('original', 'Original', ZOOM)}
${picture('flattened', 'Flattened', download('flattened'))}
${picture('portable', 'Portable', download('portable'))}
</div>
<div class="column">
<section class="card grows" aria-labelledby="tree-title">
<header><h2 id="tree-title">Elements</h2><input id="find" type="search" placeholder="Find by selector" aria-label="Find the next element that matches a selector" spellcheck="false"></header>
<div id="tree" class="rows" role="tree" tabindex="0" aria-labelledby="tree-title"></div>
</section>
<section class="card">
<header><h2><label for="css">Extra CSS</label></h2><span class="note">applies as you type</span></header>
<textarea id="css" rows="4" spellcheck="false" autocapitalize="off" placeholder="text { fill: crimson }"></textarea>
</section>
</div>
<div class="column">
<section class="card grows" aria-labelledby="styles-title">
<header><h2 id="styles-title">Styles</h2><code id="selected" class="note" aria-live="polite"></code><input id="filter" type="search" placeholder="Any property" aria-label="Show the properties whose names hold this" spellcheck="false"></header>
<div id="styles"></div>
</section>
</div>
<div class="column">
<section class="card grows" aria-labelledby="source-title">
<header><h2 id="source-title">Source</h2><select id="sources" aria-label="The file to show"></select></header>
<div id="source" class="rows" role="group" tabindex="0" aria-labelledby="source-title"></div>
</section>
<section class="card" aria-labelledby="problems-title">
<header><h2 id="problems-title">Problems</h2><span class="note" id="count" role="status"></span></header>
<ul id="problems"></ul>
</section>
</div>
</main>
<div id="drop" hidden>Drop an SVG file to inspect it</div>`;

/** One HTML page that inspects the parcel's file. `script` is the bundle of view/main.ts. */
export function writeInspectorPage(parcel: Parcel, script: string): Promise<string> {
  return writeSealedPage({
    title: `${fileNameOf(parcel.source.uri)} · saccade`,
    lang: 'en',
    style: PAGE_STYLE,
    body: BODY,
    data: { id: 'parcel', value: parcel },
    script,
    allowed: ALLOWED,
  });
}

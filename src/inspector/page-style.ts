/** The height of a row of the tree or the source, in pixels. */
export const ROW_HEIGHT = 22;

export const PAGE_STYLE = `
:root {
  color-scheme: light;
  --ground: light-dark(#f1f3f7, #0d1017); --card: light-dark(#fff, #161b25);
  --line: light-dark(#dde1e9, #2a3140); --ink: light-dark(#1b2230, #e3e8f1);
  --faint: light-dark(#5f6a7d, #97a2b6); --accent: light-dark(#3f51d9, #93a4ff);
  --tint: light-dark(#e9ecfe, #252d52); --hover: light-dark(#f4f6fa, #1d2330);
  --good: light-dark(#0b7350, #5fd4a4); --warn: light-dark(#8f4a00, #f5bd6b);
  --warn-tint: light-dark(#fff3dc, #33290f); --name: light-dark(#a1307d, #f19ad3);
  --check: light-dark(#f2f3f6, #1c212c); --mono: 12px/${ROW_HEIGHT}px ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace;
}
:root.dark { color-scheme: dark; }
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0; background: var(--ground); color: var(--ink); font: 13px/1.4 system-ui, sans-serif; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
:is(.rows, textarea, summary, li > button, #styles, .stage):focus-visible { outline-offset: -2px; }
button, input, select, textarea { color: inherit; font: inherit; accent-color: var(--accent); }
button, select, [type=search] { padding: 3px 10px; border: 1px solid var(--line); border-radius: 6px; background: var(--card); }
button { cursor: pointer; white-space: nowrap; }
button:enabled:hover { border-color: var(--accent); }
:disabled { opacity: 0.5; cursor: default; }
::placeholder { color: var(--faint); }
code { font: var(--mono); }
.primary { margin-left: auto; padding: 5px 12px; border-color: var(--accent); background: var(--accent); color: var(--card); font-weight: 600; }
.note { min-width: 0; overflow: hidden; color: var(--faint); text-overflow: ellipsis; white-space: nowrap; }

#top { display: flex; flex-wrap: wrap; align-items: center; gap: 8px 16px; padding: 10px 16px; border-bottom: 1px solid var(--line); background: var(--card); }
h1 { display: flex; align-items: center; gap: 8px; max-width: 100%; margin: 0; font-size: 16px; }
h1 svg { flex: none; width: 24px; fill: var(--accent); }
h1 path { fill: none; stroke: var(--accent); stroke-width: 1.5; }
#name { overflow: hidden; padding-left: 10px; border-left: 1px solid var(--line); font-size: 14px; font-weight: 500; text-overflow: ellipsis; white-space: nowrap; }
#facts { flex: 1 1 auto; }
#clock, #scheme { display: flex; align-items: center; gap: 8px; }
#clock { flex: 0 1 380px; }
#play { width: 60px; }
#time { flex: 1; min-width: 0; }
#seconds { min-width: 48px; color: var(--faint); font-variant-numeric: tabular-nums; }
#dark { width: 32px; height: 18px; margin: 0; border-radius: 9px; appearance: none; cursor: pointer; transition: background-position 0.15s;
  background: radial-gradient(circle, var(--card) 6px, transparent 7px) 0 / 18px no-repeat var(--faint); }
#dark:checked { background-color: var(--accent); background-position: 100%; }
#notice, noscript { margin: 0; padding: 8px 16px; background: var(--warn-tint); color: var(--warn); overflow-wrap: anywhere; }
#notice:empty { padding: 0; }
#drop { position: fixed; inset: 12px; display: grid; place-items: center; border: 2px dashed var(--accent); border-radius: 14px;
  background: color-mix(in srgb, var(--tint) 90%, transparent); color: var(--accent); font-size: 20px; pointer-events: none; }

main, #pictures { display: grid; grid-template-columns: minmax(0, 1fr); gap: 12px; }
main { padding: 12px; }
#pictures { grid-column: 1 / -1; }
.column, .card { display: flex; flex-direction: column; min-width: 0; min-height: 0; }
.column { gap: 12px; }
.card { flex: none; overflow: hidden; border: 1px solid var(--line); border-radius: 10px; background: var(--card); box-shadow: 0 1px 2px #0000000d; }
.grows { height: 380px; }
.card > header { display: flex; flex: none; align-items: center; gap: 8px; height: 38px; padding: 0 8px 0 12px; border-bottom: 1px solid var(--line); }
.card > header > :is(button, input, select) { min-width: 0; margin-left: auto; font-size: 12px; }
.card > header > :is(button, #zoom) { flex: none; }
.card > header > input { flex: 0 0 132px; }
h2 { margin: 0; font-size: 13px; white-space: nowrap; }

.stage { position: relative; flex: 1 1 220px; overflow: hidden; cursor: crosshair; background: repeating-conic-gradient(var(--check) 0 25%, var(--card) 0 50%) 0 0 / 16px 16px; }
.stage.zoomed { overflow: auto; scrollbar-width: thin; }
.sheet { position: absolute; overflow: clip; overflow-clip-margin: 3px; outline: 1px solid var(--line); }
iframe { position: absolute; border: 0; transform-origin: 0 0; pointer-events: none; }
.highlight { position: absolute; outline: 2px solid #f0308c; border-radius: 1px; box-shadow: 0 0 0 3px #fffc; }
.failure { position: absolute; inset: 0; margin: 0; padding: 16px; background: var(--warn-tint); color: var(--warn); overflow-wrap: anywhere; }

.rows { position: relative; flex: 1; overflow: hidden auto; font: var(--mono); scrollbar-gutter: stable; }
.rows::before { content: ''; display: block; height: var(--height); }
.rows > div { position: absolute; left: 2px; right: 2px; height: ${ROW_HEIGHT}px; overflow: hidden; white-space: pre; tab-size: 1; }
[role=treeitem] { border-radius: 4px; text-overflow: ellipsis; cursor: pointer; }
[role=treeitem]:hover { background: var(--hover); }
.rows > :is([aria-selected=true], .current) { background: var(--tint); }
#tree:focus-visible [aria-selected=true] { outline: 1px solid var(--accent); outline-offset: -1px; }
.twisty { display: inline-block; width: 20px; height: 100%; text-align: center; vertical-align: top; }
[aria-expanded] > .twisty::before, summary::before { content: ''; display: inline-block; flex: none; width: 6px; height: 8px; background: var(--faint); clip-path: polygon(0 0, 100% 50%, 0 100%); }
[aria-expanded=true] > .twisty::before, [open] > summary::before { rotate: 90deg; }
.tag { color: var(--accent); } .id, .property { color: var(--name); } .classes, .string { color: var(--good); } .words { color: var(--faint); }
.number { display: inline-block; width: 7ch; padding-right: 1.5ch; color: var(--faint); text-align: right; user-select: none; }
.rows > .problem { background: var(--warn-tint); color: var(--warn); box-shadow: inset 3px 0 var(--warn); }
.rows > .harmless { background: var(--hover); color: var(--faint); box-shadow: inset 3px 0 var(--line); }
textarea { margin: 0; padding: 6px 12px; border: 0; border-radius: 0 0 9px 9px; background: none; font: var(--mono); resize: none; }

#styles { flex: 1; padding-bottom: 8px; overflow: hidden auto; }
#styles > p { margin: 12px; color: var(--faint); }
h3 { margin: 10px 12px 2px; color: var(--faint); font-size: 11px; letter-spacing: 0.05em; text-transform: uppercase; }
summary { display: flex; align-items: center; gap: 7px; padding: 1px 12px; cursor: pointer; white-space: nowrap; }
summary:hover, li > button:hover { background: var(--hover); }
.value { min-width: 0; overflow: hidden; text-overflow: ellipsis; }
.swatch { flex: none; width: 12px; height: 12px; border-radius: 3px; box-shadow: 0 0 0 1px var(--line); }
.badge { flex: none; padding: 0 7px; border-radius: 9px; background: var(--warn-tint); color: var(--warn); font-size: 11px; line-height: 18px; white-space: nowrap; }
summary .badge { margin-left: auto; }
.cascade { margin: 2px 12px 8px 25px; padding: 0; border: 1px solid var(--line); border-radius: 8px; list-style: none; }
.cascade li { display: grid; grid-template-columns: minmax(0, 1fr) auto; align-items: baseline; gap: 0 8px; padding: 4px 8px; overflow-wrap: anywhere; }
.cascade li + li { border-top: 1px solid var(--line); }
.cascade code { line-height: 18px; }
.cascade li > :nth-child(even) { justify-self: end; }
.wins .badge { background: color-mix(in srgb, var(--good) 14%, transparent); color: var(--good); }
.place { max-width: 170px; overflow: hidden; padding: 0; border: 0; background: none; color: var(--accent); font-size: 12px; text-decoration: underline; text-overflow: ellipsis; }

#problems { max-height: 120px; margin: 0; padding: 0; overflow: hidden auto; list-style: none; }
#problems:empty { margin-top: -1px; }
#problems button { display: flex; align-items: baseline; gap: 8px; width: 100%; padding: 4px 12px; border: 0; border-radius: 0; text-align: left; white-space: normal; }
#problems .message { flex: 1; overflow-wrap: anywhere; }
#problems .harmless .badge { background: var(--hover); color: var(--faint); }
#problems .place { max-width: 35%; white-space: nowrap; }
#problems > .note { padding: 4px 12px; }

@media (width >= 720px) {
  main { grid-template-columns: repeat(2, minmax(0, 1fr)); }
  #pictures { grid-template-columns: repeat(3, minmax(0, 1fr)); }
  .grows { flex: 1 1 auto; }
  .column:last-child { grid-column: 1 / -1; }
}
@media (width >= 1040px) {
  body { display: flex; flex-direction: column; height: 100vh; min-height: 640px; }
  main { flex: 1; min-height: 0; grid-template: minmax(0, 5fr) minmax(0, 6fr) / minmax(0, 3fr) minmax(0, 4fr) minmax(0, 5fr); }
  .grows { flex: 1; }
  .column:last-child { grid-column: auto; }
}
@media (width < 720px) { #clock { flex: 1 1 100%; order: 1; } #facts { flex-basis: 100%; } }
@media (forced-colors: active) { #dark { appearance: auto; } [aria-selected=true], .current { outline: 1px solid; } }
`;

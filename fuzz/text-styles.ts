/**
 * The declarations that text and HTML are laid out by. In a value, `L` is any length, `N` any number,
 * `I` any integer, `C` a colour, `T` a list of tracks and `G` an image.
 */
import { choices } from '../conformance/generated/random.js';

export const TEXT_STYLES =
  choices(`font-size:L | font:italic 700 L/N Blocks | font-family:Own,serif |
  font-variant:small-caps | font-weight:I | font-stretch:N% | font-size-adjust:N | letter-spacing:L |
  word-spacing:L | line-height:L | line-height:N | direction:rtl | unicode-bidi:bidi-override |
  unicode-bidi:isolate | unicode-bidi:plaintext | writing-mode:vertical-rl | text-orientation:upright |
  writing-mode:vertical-lr | writing-mode:horizontal-tb | white-space:pre | white-space:pre-wrap |
  white-space:nowrap | white-space:break-spaces | text-transform:capitalize | text-shadow:L L L C |
  text-transform:uppercase | text-shadow:L L,L L C | text-decoration:underline wavy C L | opacity:N |
  text-decoration:overline line-through dotted | text-decoration:underline dashed L | color:C |
  text-decoration:underline double | text-underline-offset:L | visibility:hidden | display:none |
  transform:rotate(Ndeg) scale(N) | transform:translate(L,L) skewX(Ndeg) | transform-origin:L L`);

export const SVG_TEXT_STYLES = choices(`text-anchor:middle | text-anchor:end | baseline-shift:L |
  baseline-shift:super | dominant-baseline:central | alignment-baseline:hanging | fill:url(#ink) |
  fill:none | stroke:C;stroke-width:L | stroke:url(#ink);stroke-dasharray:L L | paint-order:stroke |
  stroke:C;vector-effect:non-scaling-stroke | filter:blur(L) | filter:drop-shadow(L L L) |
  clip-path:circle(L) | clip-path:url(#cut) | mask:linear-gradient(C,C) | transform-box:fill-box`);

export const BOX_STYLES =
  choices(`display:flex | display:inline-flex | display:grid | display:block |
  display:flex;flex-flow:column wrap | display:flex;flex-flow:row-reverse wrap-reverse;gap:L |
  display:grid;grid-template-columns:T;gap:L L | display:inline-grid;grid-template-rows:T |
  display:grid;grid-auto-flow:column;grid-auto-columns:L | grid-auto-rows:minmax(L,Nfr) |
  grid-column:I / span I | grid-row:I / I | grid-row:span I | flex:N N L | flex:N | order:I |
  display:table | display:table-cell | display:table-row | display:table-column | display:contents |
  display:table-caption | display:inline-block | display:inline | display:list-item | float:left |
  display:-webkit-box;-webkit-box-orient:vertical;-webkit-line-clamp:I;overflow:hidden | float:right |
  clear:both | position:absolute;inset:L | position:absolute;right:L;top:L | position:fixed |
  position:relative;left:L;z-index:I | width:L | height:L | width:L;height:L | min-width:L |
  max-width:L | min-height:L | max-height:L | width:min-content | width:max-content | height:stretch |
  width:fit-content | aspect-ratio:N / N | box-sizing:border-box | margin:L | margin:L auto |
  margin:L L L L | padding:L | padding:L L | border:L solid C | border:L dotted | border:L dashed C |
  border-top:L double | border:L groove C | border-left:L inset | border-radius:L | overflow:hidden |
  border-radius:L L / L L;background:C | box-shadow:L L L L C | box-shadow:inset L L L L |
  background:C | background:G L L / L L | background:G round 0 0 / L | background:G space 0 0 / L L |
  background:G;background-clip:text;color:transparent | background:G content-box,G | text-indent:L |
  overflow:hidden;text-overflow:ellipsis | text-align:justify | text-align:center | tab-size:N |
  text-wrap:balance | word-break:break-all | overflow-wrap:anywhere | vertical-align:L |
  vertical-align:middle | vertical-align:bottom | align-items:baseline | place-items:center |
  place-content:space-between | place-content:space-evenly | align-self:end | border-spacing:L L |
  border-collapse:collapse | table-layout:fixed;width:L | caption-side:bottom | object-fit:cover |
  object-position:L L | list-style:upper-roman inside | list-style:lower-greek | math-depth:I |
  counter-reset:n I | counter-increment:n I`);

export const TRACKS =
  choices(`L L | Nfr Nfr | repeat(I,L) | repeat(auto-fill,L) | auto min-content |
  repeat(auto-fit,minmax(L,Nfr)) | fit-content(L) max-content | minmax(L,L) Nfr`);

export const IMAGES = choices(`linear-gradient(Ndeg,C L,C L) | linear-gradient(C,L,C) |
  repeating-linear-gradient(C L,C L) | radial-gradient(L L at L L,C,C L) | conic-gradient(C,C N%) |
  repeating-radial-gradient(circle closest-side,C L,C L) | linear-gradient(to top left in oklch,C,C) |
  repeating-conic-gradient(from Ndeg at L L,C Ndeg,C Ndeg)`);

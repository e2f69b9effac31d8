import {
  ANY_LENGTHS,
  ANY_NUMBERS,
  COLORS,
  IMAGES,
  POSITIONS,
  RARE_COLORS,
  type ValueRow,
} from './common.js';

const CSS_BOXES = 'border-box | padding-box | content-box | content-box, border-box | margin-box';
const SVG_BOXES = 'fill-box | stroke-box | view-box';

const MASKS = `none | url(#p) | url(#p) luminance | url(#q) center / contain no-repeat |
  linear-gradient(red, blue) 1em 2px / 50% repeat-x content-box padding-box exclude alpha |
  url(#p), url(#q) subtract | fill-box no-clip | padding-box | none, none | url(#p) text |
  url(#p) content | url(#p) xor | url(#p) / cover`;

/** Paint, geometry, transforms and effects. */
export const PAINTING_VALUES: readonly ValueRow[] = [
  [
    'fill stroke',
    COLORS,
    RARE_COLORS,
    `none | none | url(#p) | url(#p) red | url("#q") none | url(#p) currentColor | context-fill |
    context-stroke | red url(#p)`,
  ],
  ['color stop-color flood-color lighting-color background-color', COLORS, RARE_COLORS],
  ['color-scheme', 'light | dark | light dark | normal | only dark | dark only | other | only'],
  ['opacity fill-opacity stroke-opacity stop-opacity flood-opacity', ANY_NUMBERS],
  ['fill-rule clip-rule', 'nonzero | evenodd | EvenOdd'],
  ['stroke-width stroke-dashoffset x y cx cy r', ANY_LENGTHS],
  ['rx ry', ANY_LENGTHS, 'auto'],
  ['stroke-linecap', 'butt | round | square'],
  ['stroke-linejoin', 'miter | round | bevel | arcs | miter-clip'],
  ['stroke-miterlimit', ANY_NUMBERS],
  ['stroke-dasharray', ANY_LENGTHS, 'none | 1 2 | 1em, 10% 3 | 0 0 | 1,2,3 | 1, | 1 -1'],
  ['marker marker-start marker-mid marker-end', 'none | url(#p) | url("#q") | url(#p) none'],
  [
    'paint-order',
    `normal | fill | stroke | markers | stroke fill | fill markers | markers stroke fill |
    stroke markers | fill fill`,
  ],
  ['vector-effect', 'none | non-scaling-stroke | non-rotation'],
  ['d', 'none | path("M 0 0 L 10 10 Z") | path("m1,2h3v4a1 1 0 0 1 2 2") | path("") | M 0 0 H 5'],
  ['visibility', 'hidden | visible | collapse'],
  [
    'display',
    `inline | block | none | contents | inline-block | inline | block | none | contents | flex |
    inline-flex | grid | inline-grid | flow-root | list-item | inline list-item | table |
    inline-table | table-row | table-cell | table-caption | table-column | table-row-group |
    inline flow-root | block flow | ruby | ruby-text | block ruby | math | block math |
    -webkit-box | -webkit-inline-box | -webkit-flex | run-in | flex list-item`,
  ],
  ['overflow-x overflow-y', 'visible | hidden | clip | scroll | auto | overlay'],
  ['overflow', 'hidden | visible | auto | scroll | clip | clip visible | visible hidden'],
  [
    'pointer-events',
    `auto | none | all | bounding-box | visible | visiblePainted | visibleFill | visibleStroke |
    painted | fill | stroke`,
  ],
  [
    'cursor',
    `auto | default | none | pointer | text | move | grab | -webkit-grab | -webkit-zoom-in | hand |
    nwse-resize | not-allowed | url("data:,"), wait | url("data:,") 1 2, url(#p), help | url(#p)`,
  ],
  ['shape-rendering', 'auto | optimizeSpeed | crispEdges | geometricPrecision'],
  [
    'image-rendering',
    `auto | pixelated | crisp-edges | -webkit-optimize-contrast | optimizeSpeed | optimizeQuality |
    smooth`,
  ],
  ['color-rendering', 'auto | optimizeSpeed | optimizeQuality'],
  ['buffered-rendering', 'auto | dynamic | static'],
  ['color-interpolation color-interpolation-filters', 'auto | sRGB | linearRGB'],
  [
    'transform',
    `none | translate(1px, 2em) | translate(10%, 50%) | translateX(calc(1em + 10%)) | scale(2) |
    scale(50%, 2) | rotate(30deg) | rotate(0.25turn) scaleY(2) | skew(10deg, 0) | skewX(1rad) |
    matrix(1, 2, 3, 4, 5, 6) | translate3d(1px, 2px, 3px) | rotateX(60deg) | perspective(100px) |
    rotate3d(1, 1, 0, 45deg) | rotate(30) | translate(3 4) | rotate(45 1 2), scale(2)`,
  ],
  ['translate', 'none | 1px | 0px | 1em 10% | 5% 0px | 1px 2px 3px | 1px 0px 0px | 1px 2px 3% | 3'],
  ['rotate', 'none | 0deg | 0.5turn | x 10deg | 1rad y | z 5deg | 1 2 3 9deg | 0 0 2 9deg | 0'],
  ['scale', 'none | 1 | 2 | 50% | 2 2 | 2 3 | 1 2 3 | 2 2 1 | calc(1 / 4) 10% | 1px'],
  ['transform-origin', POSITIONS, '1px 2px 3em | left top 0 | 1px 2px 3%'],
  ['transform-box', 'content-box | border-box', SVG_BOXES],
  [
    'clip',
    `auto | rect(1px, 2em, 3px, 4px) | rect(auto auto 1px -2px) | rect(1, 2, 3, 4) |
    rect(auto, auto, auto, auto) | rect(1px, 2px 3px 4px) | rect(1%, 2%, 3%, 4%)`,
  ],
  [
    'clip-path',
    `none | url(#p) | circle() | circle(1em at left 10%) | circle(farthest-side) fill-box |
    ellipse(10% 2em at right 1px bottom 2px) | ellipse() | inset(1px 2em round 3px / 10%) |
    stroke-box inset(10%) | rect(1px auto 50% 2px) | xywh(1px 2px 3em 10% round 1px) |
    polygon(evenodd, 0 0, 1em 10%, 3px 4px) | polygon(nonzero, 0 0) border-box | view-box |
    path("M0 0h5v5z") | path(evenodd, "M0 0L1 1") | margin-box | circle(-1px) |
    shape(from 0 0, line to 1em 10%, hline by 2px, arc to 5px 5px of 3px cw, close)`,
  ],
  [
    'filter',
    `none | url(#p) | blur(0.1em) | blur() | brightness(50%) contrast(2) | grayscale(2) |
    hue-rotate(0.5turn) | invert() sepia(30%) | opacity(calc(1 / 4)) saturate(3) url(#q) |
    drop-shadow(1px 2px) | drop-shadow(red 1em 2px 3px) | blur(2) | blur(-1px)`,
  ],
  [
    'mix-blend-mode',
    `normal | multiply | screen | overlay | darken | lighten | color-dodge | color-burn | hue |
    hard-light | soft-light | difference | exclusion | saturation | color | luminosity |
    plus-lighter | plus-darker`,
  ],
  ['isolation', 'auto | isolate'],
  ['mask-type', 'luminance | alpha'],
  ['mask -webkit-mask', MASKS],
  ['mask-image background-image', IMAGES],
  [
    'mask-position -webkit-mask-position background-position',
    POSITIONS,
    'left, 1px 2px | 0 0, center, right',
  ],
  [
    'mask-size background-size -webkit-background-size',
    'auto | cover | contain | 1em | 10% 2px | auto 3px | 2px auto | cover, 1px 1px | -1px | 3',
  ],
  [
    'mask-repeat background-repeat',
    `repeat | no-repeat | repeat-x | repeat-y | space | round space | repeat no-repeat |
    round round | space, repeat-x | repeat-x round`,
  ],
  ['background-origin -webkit-background-origin', CSS_BOXES, 'fill-box | content'],
  ['background-clip -webkit-background-clip', CSS_BOXES, 'content | text | border-area | no-clip'],
  ['mask-origin mask-clip', CSS_BOXES, SVG_BOXES, 'no-clip | text'],
  ['-webkit-mask-origin -webkit-mask-clip', CSS_BOXES, 'content | padding | border | text'],
  ['mask-composite', 'add | subtract | intersect | exclude | add, exclude | xor'],
  [
    '-webkit-mask-composite',
    `source-over | source-in | source-out | xor | xor, source-in | add | destination-out | clear |
    copy | source-atop | destination-over | destination-in | destination-atop | plus-lighter`,
  ],
  ['mask-mode', 'match-source | alpha | luminance | alpha, luminance'],
  ['background-attachment', 'scroll | fixed | local | local, fixed'],
  [
    'background',
    `none | red | currentColor | url(#p) | url(#p) right 1em top / 10% auto no-repeat fixed teal |
    linear-gradient(red, blue) content-box, url(#q) padding-box text #123 | border-area |
    center / cover | red, blue | 0 0 | space round local`,
  ],
];

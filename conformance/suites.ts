import { LABELS_SUITE } from './alike/labels.js';
import { LOOK_ALIKE_SUITES, PORTABLE_SIZE_SUITE } from './alike/suites.js';
import { ANIMATED_PICTURES_SUITE } from './animated-pictures.js';
import { BROWSER_CANVAS_SUITE } from './browser-canvas.js';
import { DOM_ADAPTER_SUITE } from './browser.js';
import { BUNDLES_SUITE } from './bundles.js';
import { COLOR_SUITE } from './colors.js';
import { MOTION_SUITE } from './generated/motion-suite.js';
import { GENERATED_SUITES } from './generated/suites.js';
import { HOSTILE_SUITES } from './hostile.js';
import { INSPECTOR_SUITE } from './inspector.js';
import { momentsSuites } from './moments.js';
import { picturesSuite } from './pictures.js';
import { PLAYER_SUITE } from './player.js';
import { RENDERED_SUITES } from './rendered.js';
import { rendererSuites, RESVG_JS, SHARP } from './renderers.js';
import { OPENING_SUITE } from './slides-open.js';
import { RESTYLE_PPTX_SUITE } from './slides-restyle-pptx.js';
import { RESTYLE_SUITE } from './slides-restyle.js';
import { SLIDES_SUITES } from './slides.js';
import { stylesSuite } from './styles.js';
import type { Suite } from './suite.js';
import { SVGO_SUITES } from './svgo.js';
import { SYNTAX_SUITES } from './syntax.js';
import { SYSTEM_FONTS_SUITE } from './system-fonts.js';
import { UPLOADS_SUITE } from './uploads.js';

/** Every suite, in the order of the table. */
export const SUITES: readonly Suite[] = [
  ...SYNTAX_SUITES,
  ...HOSTILE_SUITES,
  UPLOADS_SUITE,
  COLOR_SUITE,
  SYSTEM_FONTS_SUITE,
  stylesSuite('exports', 100),
  stylesSuite('cascade', 100),
  stylesSuite('reports', 100),
  stylesSuite('w3c-svg11', 99),
  stylesSuite('resvg', 99),
  ...GENERATED_SUITES,
  MOTION_SUITE,
  BUNDLES_SUITE,
  DOM_ADAPTER_SUITE,
  BROWSER_CANVAS_SUITE,
  PLAYER_SUITE,
  INSPECTOR_SUITE,
  picturesSuite('exports', 99),
  picturesSuite('cascade', 99),
  picturesSuite('reports', 99),
  picturesSuite('w3c-svg11', 99),
  ...SVGO_SUITES,
  ...momentsSuites('animation', 100),
  ...momentsSuites('reports', 100),
  ...momentsSuites('exports', 100),
  ...momentsSuites('w3c-svg11', 93),
  ...rendererSuites(RESVG_JS, 92),
  ...rendererSuites(SHARP, 92),
  ...RENDERED_SUITES,
  ANIMATED_PICTURES_SUITE,
  ...LOOK_ALIKE_SUITES,
  PORTABLE_SIZE_SUITE,
  LABELS_SUITE,
  ...SLIDES_SUITES,
  RESTYLE_SUITE,
  RESTYLE_PPTX_SUITE,
  OPENING_SUITE,
];

import { COLOR_SUITE } from './colors.js';
import type { Suite } from './suite.js';

/** Every suite, in the order of the table. */
export const SUITES: readonly Suite[] = [COLOR_SUITE];

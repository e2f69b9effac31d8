import { COLOR_SUITE } from './colors.js';
import type { Suite } from './suite.js';
import { SYNTAX_SUITES } from './syntax.js';

/** Every suite, in the order of the table. */
export const SUITES: readonly Suite[] = [...SYNTAX_SUITES, COLOR_SUITE];

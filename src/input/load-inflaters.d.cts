import type * as Inflaters from './inflaters.js' with { 'resolution-mode': 'import' };

export function loadInflaters(): typeof Inflaters;

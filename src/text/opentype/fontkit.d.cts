import type * as Fontkit from 'fontkit';

export function fontkit(): typeof Fontkit;

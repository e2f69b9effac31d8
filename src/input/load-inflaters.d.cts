import type { Gunzip, Unzlib } from 'fflate';

export function loadInflaters(): { readonly Gunzip: typeof Gunzip; readonly Unzlib: typeof Unzlib };

/**
 * Packages that few inputs need, that only Node uses, and that would slow every start. The build
 * replaces this module with one that users' bundlers can follow: see scripts/node-packages.ts.
 */

import type * as HtmlEntities from 'entities/decode';
import type * as Iconv from 'iconv-lite';
import type * as Chardet from 'jschardet';
import type Picomatch from 'picomatch';
import type * as Utif from 'utif2';
import { requireInstalled } from './platform.js';

interface NodePackages {
  'entities/decode': typeof HtmlEntities;
  'iconv-lite': typeof Iconv;
  jschardet: typeof Chardet;
  picomatch: typeof Picomatch;
  utif2: typeof Utif;
}

export type PackageName = keyof NodePackages;

/** Loads a package on first need. Browsers get undefined, and use what they have built in. */
export function loadPackage<Name extends PackageName>(name: Name): NodePackages[Name] | undefined {
  return requireInstalled(name) as NodePackages[Name] | undefined;
}

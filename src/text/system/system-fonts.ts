import { hostFacts, type HostFacts } from '../../core/platform.js';
import type { FontSupply } from '../fonts.js';
import { InstalledFonts } from './installed-fonts.js';

let ofThisProcess: FontSupply | undefined;

/** The fonts that are installed. Undefined in a browser, which keeps them to itself. */
export function systemFonts(): FontSupply | undefined {
  const host = hostFacts();
  return host && (ofThisProcess ??= fontsOfHost(host));
}

/** Nothing is read until the first question. */
export function fontsOfHost(host: HostFacts): FontSupply {
  let found: FontSupply | undefined;
  const installed = (): FontSupply => (found ??= new InstalledFonts(host));
  return {
    faces: () => installed().faces(),
    has: (family) => installed().has(family),
    family: (family, request) => installed().family(family, request),
    substitute: (family, mustBeAlike) => installed().substitute?.(family, mustBeAlike),
    local: (name) => installed().local(name),
    fallbacks: (cluster, request) => installed().fallbacks(cluster, request),
  };
}

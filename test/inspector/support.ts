import { InputSource } from '../../src/input/input-source.js';
import { Inspection } from '../../src/inspector/inspection.js';
import { packParcel, type PackOptions } from '../../src/inspector/pack.js';
import type { Parcel } from '../../src/inspector/parcel.js';
import { gatherFonts } from '../../src/text/load-fonts.js';

export const XHTML = 'xmlns="http://www.w3.org/1999/xhtml"';

export const wrapped = (body: string): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20">${body}</svg>`;

/** Opens a parcel as the page does, after its way through JSON. `published` holds what `blob:N` serves. */
export async function openParcel(parcel: Parcel) {
  const published: (string | Uint8Array)[] = [];
  const inspection = await Inspection.open(JSON.parse(JSON.stringify(parcel)), {
    fonts: gatherFonts([], { system: false }),
    publish: (content) => `blob:${published.push(content) - 1}`,
  });
  return { inspection, published, parcel };
}

export async function inspectText(text: string, options?: PackOptions) {
  return openParcel((await packParcel(InputSource.fromText(text), options)).parcel);
}

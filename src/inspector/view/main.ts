/** The script of the page that page.ts writes. */

import { browserBackend } from '../../canvas/browser-backend.js';
import { gatherFonts } from '../../text/load-fonts.js';
import { Inspection, parcelWithFile } from '../inspection.js';
import type { Parcel } from '../parcel.js';
import { InspectorApp } from './app.js';
import { describeFailure, partOf, setText } from './dom.js';
import { listenForFiles, publish, withdrawPublished } from './files.js';

const parcel = JSON.parse(partOf('#parcel', HTMLElement).textContent) as Parcel;
const host = { fonts: gatherFonts([], {}, browserBackend().hostFonts), publish };
let app: InspectorApp | undefined;

/** A file that cannot be read leaves the one before it on show. */
async function inspect(name: string, read: () => Parcel | Promise<Parcel>): Promise<void> {
  try {
    const inspection = await Inspection.open(await read(), host);
    withdrawPublished();
    (app ??= new InspectorApp(inspection)).open(inspection);
  } catch (error) {
    setText('#notice', `${name} cannot be inspected: ${describeFailure(error)}`);
  }
}

// By now the frames have their documents.
addEventListener('load', () => {
  void inspect('The file', () => parcel);
  listenForFiles((file) => {
    void inspect(file.name, async () =>
      parcelWithFile(parcel, file.name, new Uint8Array(await file.arrayBuffer())),
    );
  });
});

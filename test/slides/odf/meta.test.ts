import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadPresentation } from '../../../src/slides.js';
import { NAMESPACES } from '../../../src/slides/odf/names.js';
import { frame, zippedDeck } from '../support.js';

async function outlinesOfObjectBy(generator: string) {
  const meta = `<document-meta xmlns="${NAMESPACES.get('office')}"><meta>
    <generator xmlns="${NAMESPACES.get('meta')}">${generator}</generator></meta></document-meta>`;
  const deck = await loadPresentation(
    zippedDeck({ shapes: frame('<draw:object/>') }, { 'meta.xml': meta }),
  );
  return deck.querySelector('slide shape')?.source.geometry().outlines.length;
}

test("an early program's embedded objects have no fill or line", async () => {
  assert.is(await outlinesOfObjectBy('OpenOffice.org/3.0 OpenOffice.org_project/300m15'), 0);
  assert.is(await outlinesOfObjectBy('LibreOffice/7.4.7.2 LibreOffice_project/40'), 1);
});

test.run();

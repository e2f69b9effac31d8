import path from 'node:path';
import { valuesAgree } from './agreement.js';
import { loadSample, readStillSamples, type Sample } from './samples.js';
import type { Failure, Suite } from './suite.js';

const DIFFERENCES_SHOWN = 4;

export async function checkStyles(sample: Sample): Promise<Failure> {
  const doc = await loadSample(sample);
  const { elements } = doc;
  if (elements.length !== sample.styles.length) {
    return `${elements.length} elements, but Chromium has ${sample.styles.length}`;
  }
  const differences: string[] = [];
  for (const [index, element] of elements.entries()) {
    const recorded = sample.styles[index];
    if (recorded === null) continue;
    const style = doc.styleOf(element);
    for (const [property, theirs] of Object.entries({ ...sample.initial, ...recorded })) {
      const ours = style.getPropertyValue(property);
      if (valuesAgree(ours, theirs)) continue;
      const where = `element ${index} <${element.localName}>`;
      differences.push(`${where} ${property}: ${ours}, but Chromium has ${theirs}`);
    }
  }
  if (differences.length === 0) return undefined;
  const hidden = differences.splice(DIFFERENCES_SHOWN).length;
  return differences.join('\n') + (hidden > 0 ? `\nand ${hidden} more` : '');
}

/** Every computed value of every element agrees with what Chromium recorded. */
export function stylesSuite(folder: string, floor: number): Suite {
  return {
    name: `styles/${folder}`,
    floor,
    cases: (root) =>
      readStillSamples(path.join(root, folder)).map((sample) => ({
        name: sample.name,
        check: () => checkStyles(sample),
      })),
  };
}

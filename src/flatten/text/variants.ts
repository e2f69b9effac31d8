/** The attribute `font-variant` stands for the capitals, but as a shorthand resets all other variants. */

import { OUTPUTS, type Subject } from '../outputs.js';
import type { Write } from '../plan.js';

/** If the element has that attribute in the result, this adds the variants that it would lose. */
export function withOtherVariants(writes: Write[], subject: Subject): Write[] {
  const { node, style } = subject;
  const written = node.getAttribute('font-variant');
  const isKept = written !== null && written === style.get('font-variant-caps');
  if (!isKept && !writes.some(({ output }) => output.name === 'font-variant')) return writes;
  const others = OUTPUTS.filter(({ name }) => name.startsWith('font-variant-'));
  const isWritten = new Set(writes.map(({ output }) => output));
  return [
    ...writes.filter(({ output }) => !others.includes(output)),
    ...others
      .map((output) => ({ output, value: output.lower(subject) }))
      .filter(({ output, value }) => value !== output.initial || isWritten.has(output)),
  ];
}

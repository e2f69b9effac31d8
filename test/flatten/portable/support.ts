import * as assert from 'uvu/assert';
import { flatten, parseSvg, type Diagnostic, type FlattenOptions } from '../../../src/index.js';
import { documentOf } from '../harness.js';

/** A name, what the root holds, and parts of the result. A part that starts with `!` must be absent. */
export type PortableCase = [name: string, body: string, ...parts: string[]];

/** What the root holds afterwards, on one line, with generated ids numbered as they appear. */
export function portableBody(body: string, options: FlattenOptions = {}) {
  const diagnostics: Diagnostic[] = [];
  const onDiagnostic = (diagnostic: Diagnostic) => diagnostics.push(diagnostic);
  const whole = flatten(parseSvg(documentOf(body)), { ...options, portable: true, onDiagnostic });
  assert.equal([...parseSvg(whole).diagnostics], [], 'the result is sound');
  let svg = whole.replaceAll('\n', '').replace(/^<svg[^>]*>|<\/svg>$/g, '');
  const definitions = /<defs>.*<\/defs>/.exec(svg)?.[0] ?? '';
  for (const [index, [, id]] of [...definitions.matchAll(/ id="([^"]+)"/g)].entries()) {
    svg = svg.replaceAll(id, `d${index + 1}`);
  }
  return { whole, svg, diagnostics, codes: diagnostics.map(({ code }) => code) };
}

export function assertParts(svg: string, parts: readonly string[]): void {
  for (const part of parts) {
    if (part.startsWith('!')) assert.not(svg.includes(part.slice(1)), `${part} fails in ${svg}`);
    else assert.ok(svg.includes(part), `${part} is not in ${svg}`);
  }
}

/** Turns a line of `substitution.txt` into a document, whose `<rect>` gets the line's declarations. */

export const ASKED = ['--r', 'font-size', 'fill', 'color', 'line-height', 'stroke-width'];

/** A line holds rules, and then declarations. The last of those that is in `ASKED` is compared. */
export function substitutionCase(line: string): { text: string; property: string } {
  const withRules = /^(@|rect)/.test(line) ? /^(.*\}) ([\w-]+: .*)$/.exec(line) : null;
  const [rules, declarations] = withRules?.slice(1) ?? ['', line];
  const names = declarations.split('; ').map((each) => each.split(':')[0]);
  const text = `<svg xmlns="http://www.w3.org/2000/svg"><style><![CDATA[
    @property --len { syntax: "<length>"; inherits: false; initial-value: 3px }
    @property --col { syntax: "<color>"; inherits: true; initial-value: tan }
    g { --up: up; --r: inherited; font-size: 10px; line-height: 15px; fill: plum }
    rect { --r: dropped; font-size: 20px; fill: gold }
    ${rules} rect { ${declarations} }]]></style>
    <g><rect fill="peru" data-n="3" data-var="var(--a)" data-if="if(else: 1)" data-call="--f()"/></g>
  </svg>`;
  return { text, property: names.findLast((name) => ASKED.includes(name)) ?? '--r' };
}

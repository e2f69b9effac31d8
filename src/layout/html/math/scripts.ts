/** https://w3c.github.io/mathml-core/#script-and-limit-schemata */

import type { StyleNode } from '../../../cascade/tree/style-node.js';
import {
  centered,
  combine,
  flagOf,
  greatest,
  isDisplayStyle,
  type Formula,
  type MathBox,
  type PlacedMath,
  type StretchTarget,
} from './math-box.js';
import type { MathMetrics } from './math-metrics.js';

interface ScriptPair<Script> {
  readonly lower?: Script;
  readonly upper?: Script;
}

function pairsOf(node: StyleNode, scripts: readonly StyleNode[]): ScriptPair<StyleNode>[] {
  if (node.localName === 'msup' || node.localName === 'mover') return [{ upper: scripts[0] }];
  return scripts.flatMap((lower, at) => (at % 2 === 0 ? { lower, upper: scripts.at(at + 1) } : []));
}

/** Scripts after their base and, in `<mmultiscripts>`, before it. */
export function layOutScripts(node: StyleNode, formula: Formula, target: StretchTarget): MathBox {
  const [first, ...scripts] = formula.childrenOf(node);
  const base = formula.layOut(first, target);
  const divide = scripts.findIndex(({ localName }) => localName === 'mprescripts');
  const lists = divide < 0 ? [scripts, []] : [scripts.slice(0, divide), scripts.slice(divide + 1)];
  const [after, before] = lists.map((list) =>
    (list.length === 0 ? [] : pairsOf(node, list)).map(({ lower, upper }) => ({
      lower: lower && formula.layOut(lower),
      upper: upper && formula.layOut(upper),
    })),
  );
  const metrics = formula.metricsOf(node);
  const isCramped = node.style.get('math-shift') === 'compact';
  const shifts = [...before, ...after].map((pair) => shiftsOf(base, pair, metrics, isCramped));
  const [down, up] = [greatest(shifts, (each) => each.down), greatest(shifts, (each) => each.up)];
  const parts: PlacedMath[] = [];
  let x = 0;
  for (const { lower, upper } of before) {
    x += metrics.spaceAfterScript + Math.max(lower?.width ?? 0, upper?.width ?? 0);
    if (lower) parts.push({ box: lower, x: x - lower.width, y: down });
    if (upper) parts.push({ box: upper, x: x - upper.width, y: -up });
  }
  parts.push({ box: base, x, y: 0 });
  x += base.width;
  const lean = Math.min(base.width, base.italicCorrection ?? 0);
  for (const { lower, upper } of after) {
    if (lower) parts.push({ box: lower, x: x - lean, y: down });
    if (upper) parts.push({ box: upper, x, y: -up });
    x += Math.max((lower?.width ?? 0) - lean, upper?.width ?? 0) + metrics.spaceAfterScript;
  }
  return combine(parts, x);
}

function shiftsOf(
  base: MathBox,
  { lower, upper }: ScriptPair<MathBox>,
  metrics: MathMetrics,
  isCramped: boolean,
): { down: number; up: number } {
  const down = Math.max(
    metrics.subscriptShiftDown,
    base.descent + metrics.subscriptBaselineDropMin,
    (lower?.ascent ?? 0) - metrics.subscriptTopMax,
  );
  const up = Math.max(
    isCramped ? metrics.superscriptShiftUpCramped : metrics.superscriptShiftUp,
    base.ascent - metrics.superscriptBaselineDropMax,
    (upper?.descent ?? 0) + metrics.superscriptBottomMin,
  );
  if (lower === undefined || upper === undefined) return { down, up };
  const gap = down - lower.ascent + up - upper.descent;
  const lack = Math.max(0, metrics.subSuperscriptGapMin - gap);
  const headroom = metrics.superscriptBottomMaxWithSubscript - (up - upper.descent);
  const rise = Math.min(lack, Math.max(0, headroom));
  return { down: down + lack - rise, up: up + rise };
}

/** https://w3c.github.io/mathml-core/#underscripts-and-overscripts-munder-mover-munderover */
export function layOutUnderOver(node: StyleNode, formula: Formula, target: StretchTarget): MathBox {
  const children = formula.childrenOf(node);
  const [first, ...scripts] = children;
  const operator = formula.operatorOf(first);
  if (operator?.hasMovableLimits && !isDisplayStyle(node)) {
    return layOutScripts(node, formula, target);
  }
  const stretches = (child: StyleNode): boolean =>
    formula.operatorOf(child)?.stretch === 'horizontal';
  const rigid = children.filter((child) => !stretches(child));
  const covered = greatest(
    rigid.length > 0 ? rigid : children,
    (child) => formula.layOut(child).width,
  );
  const layOut = (child: StyleNode): MathBox =>
    stretches(child)
      ? formula.layOut(child, { width: Math.max(covered, target.width ?? 0) })
      : formula.layOut(child, child === first ? target : undefined);
  const base = layOut(first);
  const [{ lower, upper }] = pairsOf(node, scripts);
  const [under, over] = [lower && layOut(lower), upper && layOut(upper)];
  const kind = operator?.isLarge ? 'limits' : stretches(first) ? 'stack' : 'bars';
  const [below, above] = clearancesOf(kind, node, base, formula.metricsOf(node));
  // A glyph that has grown beyond what it covers takes no room for that.
  const plain = greatest(children, (child) => formula.layOut(child).width);
  const width = Math.max(plain, stretches(first) ? (target.width ?? 0) : base.width);
  const parts = [centered(base, width, 0)];
  if (under) {
    const y = base.descent + Math.max(below.shift, below.gap + under.ascent);
    parts.push(centered({ ...under, descent: under.descent + below.margin }, width, y));
  }
  if (over) {
    const y = -base.ascent - Math.max(above.shift, above.gap + over.descent);
    parts.push(centered({ ...over, ascent: over.ascent + above.margin }, width, y));
  }
  return combine(parts, width);
}

/** From the base to a script's nearest edge, and to its baseline; and the room beyond the script. */
interface Clearance {
  readonly gap: number;
  readonly shift: number;
  readonly margin: number;
}

function clearancesOf(
  kind: 'limits' | 'stack' | 'bars',
  node: StyleNode,
  base: MathBox,
  metrics: MathMetrics,
): [below: Clearance, above: Clearance] {
  const clear = (gap: number, shift: number, margin = 0): Clearance => ({ gap, shift, margin });
  if (kind === 'limits') {
    return [
      clear(metrics.lowerLimitGapMin, metrics.lowerLimitBaselineDropMin),
      clear(metrics.upperLimitGapMin, metrics.upperLimitBaselineRiseMin),
    ];
  }
  if (kind === 'stack') {
    return [
      clear(metrics.stretchStackGapBelowMin, metrics.stretchStackBottomShiftDown),
      clear(metrics.stretchStackGapAboveMin, metrics.stretchStackTopShiftUp),
    ];
  }
  const below = flagOf(node, 'accentunder') ? 0 : metrics.underbarVerticalGap;
  const above = flagOf(node, 'accent')
    ? Math.max(0, metrics.accentBaseHeight - base.ascent)
    : metrics.overbarVerticalGap;
  return [
    clear(below, -Infinity, metrics.underbarExtraDescender),
    clear(above, -Infinity, metrics.overbarExtraAscender),
  ];
}

/** Filters as the primitives of SVG 1.1, in user space. */

import type {
  ColorChannel,
  FilterInput,
  FilterOperation,
  FilterPrimitive,
  Lighting,
  TransferFunction,
} from '../../../drawing/filters/primitives.js';
import type { Point } from '../../../geometry/box.js';
import { toHex, type Rgba } from '../../../values/color/color.js';
import { boxAttributes, formatNumbers } from '../../format.js';
import { holdsBox, type FigureFilter } from '../figures.js';
import { attributesText, tag, type MarkupAttributes } from './markup.js';
import type { FigureWriter } from './writer.js';

type PrimitiveTag = [name: string, attributes: MarkupAttributes, content?: string];

const CHANNELS: readonly ColorChannel[] = ['red', 'green', 'blue', 'alpha'];
const SPACES = { srgb: 'sRGB', linearrgb: 'linearRGB' };
const SUM = [0, 1, 1, 0];

export function filterUrl(filter: FigureFilter, writer: FigureWriter): string {
  const { primitives, region, pictures } = filter;
  const isWhole = (input: FilterInput): boolean =>
    typeof input !== 'number' || holdsBox(primitives[input].region, region, 0);
  const space = primitives[0].colorSpace;
  const written = primitives.map((primitive, index) => {
    const needsRegion = !isWhole(index) || !primitive.inputs.every(isWhole);
    const common = attributesText({
      ...(needsRegion && boxAttributes(primitive.region)),
      'color-interpolation-filters':
        primitive.colorSpace === space ? undefined : SPACES[primitive.colorSpace],
    });
    const picture = pictures?.get(index);
    const id = picture && writer.shared.add('g', {}, writer.unlabelled(picture));
    const tags: PrimitiveTag[] = id
      ? [['feImage', { 'xlink:href': `#${id}` }]]
      : tagsOf(primitive, primitive.inputs.map(nameOf), `${nameOf(index)}s`);
    const last = index < primitives.length - 1 ? ` result="${nameOf(index)}"` : '';
    return tags
      .map(([name, attributes, content], at) => {
        const own = attributesText(attributes) + (name === 'feImage' ? '' : common);
        return tag(name, own + (at === tags.length - 1 ? last : ''), content);
      })
      .join('');
  });
  const attributes = {
    filterUnits: 'userSpaceOnUse',
    ...boxAttributes(region),
    'color-interpolation-filters': SPACES[space],
  };
  return writer.shared.url('filter', attributes, counterweight(primitives) + written.join(''));
}

/** CairoSVG moves the whole shape by every `<feOffset>`. One that nothing reads moves it back. */
function counterweight(primitives: readonly FilterPrimitive[]): string {
  const offsets = primitives.flatMap((each) => ('offset' in each ? each.offset : []));
  const [dx, dy] = (['x', 'y'] as const).map((axis) =>
    offsets.reduce((sum, offset) => sum - offset[axis], 0),
  );
  const isMoveOnly = primitives.at(-1)?.kind === 'offset';
  return (dx === 0 && dy === 0) || isMoveOnly ? '' : tag('feOffset', { in: 'SourceAlpha', dx, dy });
}

function nameOf(input: FilterInput): string {
  if (typeof input === 'number') return `r${input}`;
  return input === 'source' ? 'SourceGraphic' : 'SourceAlpha';
}

function tagsOf(operation: FilterOperation, inputs: string[], spare: string): PrimitiveTag[] {
  if (operation.kind !== 'drop-shadow') return [tagOf(operation, inputs)];
  const { deviation, offset, color } = operation;
  return [
    tagOf({ kind: 'gaussian-blur', deviation }, inputs),
    ['feOffset', { dx: offset.x, dy: offset.y, result: spare }],
    ['feFlood', floodAttributes(color)],
    ['feComposite', { in2: spare, operator: 'in', result: `${spare}2` }],
    tagOf({ kind: 'merge' }, [`${spare}2`, ...inputs]),
  ];
}

function tagOf(
  operation: Exclude<FilterOperation, { kind: 'drop-shadow' }>,
  inputs: string[],
): PrimitiveTag {
  const from = { in: inputs.at(0), in2: inputs.at(1) };
  switch (operation.kind) {
    case 'blend':
      return ['feBlend', { ...from, mode: operation.mode }];
    case 'color-matrix':
      return [
        'feColorMatrix',
        { ...from, type: 'matrix', values: formatNumbers(operation.values) },
      ];
    case 'component-transfer': {
      const functions = CHANNELS.map((channel) => transferTag(channel, operation[channel]));
      return ['feComponentTransfer', from, functions.join('')];
    }
    case 'composite':
      if (operation.operator === 'lighter')
        return tagOf({ kind: 'arithmetic', factors: SUM }, inputs);
      return ['feComposite', { ...from, operator: operation.operator }];
    case 'arithmetic': {
      const [k1, k2, k3, k4] = operation.factors;
      return ['feComposite', { ...from, operator: 'arithmetic', k1, k2, k3, k4 }];
    }
    case 'convolve-matrix': {
      const { columns, rows, kernel, divisor, bias, target, edgeMode, preservesAlpha } = operation;
      // Batik throws on a kernel of one cell.
      if (kernel.length === 1) {
        const wider = { columns: 3, rows: 3, target: { x: 1, y: 1 } };
        return tagOf(
          { ...operation, ...wider, kernel: [0, 0, 0, 0, ...kernel, 0, 0, 0, 0] },
          inputs,
        );
      }
      const grid = { order: `${columns} ${rows}`, kernelMatrix: formatNumbers(kernel) };
      const edges = { targetX: target.x, targetY: target.y, edgeMode };
      const preserveAlpha = String(preservesAlpha);
      return ['feConvolveMatrix', { ...from, ...grid, divisor, bias, ...edges, preserveAlpha }];
    }
    case 'diffuse-lighting':
    case 'specular-lighting':
      return lightingTag(operation, from);
    case 'displacement-map': {
      const [xChannelSelector, yChannelSelector] = [operation.xChannel, operation.yChannel].map(
        letterOf,
      );
      const scale = (operation.scale.x + operation.scale.y) / 2;
      return ['feDisplacementMap', { ...from, scale, xChannelSelector, yChannelSelector }];
    }
    case 'flood':
      return ['feFlood', floodAttributes(operation.color)];
    case 'gaussian-blur':
      return ['feGaussianBlur', { ...from, stdDeviation: pairText(operation.deviation) }];
    case 'image':
      return ['feFlood', { 'flood-opacity': 0 }];
    case 'merge':
      return ['feMerge', {}, inputs.map((input) => tag('feMergeNode', { in: input })).join('')];
    case 'morphology': {
      const { operator, radius } = operation;
      // Batik refuses a radius of 0.
      if (radius.x <= 0 && radius.y <= 0) return ['feOffset', from];
      const least = { x: Math.max(radius.x, 1e-4), y: Math.max(radius.y, 1e-4) };
      return ['feMorphology', { ...from, operator, radius: pairText(least) }];
    }
    case 'offset':
      return ['feOffset', { ...from, dx: operation.offset.x, dy: operation.offset.y }];
    case 'tile':
      return ['feTile', from];
    case 'turbulence': {
      const { type, frequency, octaves: numOctaves, seed, tile } = operation;
      const [baseFrequency, stitchTiles] = [pairText(frequency), tile && 'stitch'];
      return ['feTurbulence', { type, baseFrequency, numOctaves, seed, stitchTiles }];
    }
  }
}

function floodAttributes(color: Rgba): MarkupAttributes {
  return { 'flood-color': toHex(color), 'flood-opacity': color.alpha };
}

function transferTag(channel: ColorChannel, transfer: TransferFunction): string {
  if (transfer.type === 'identity') return '';
  const attributes =
    'values' in transfer
      ? { type: transfer.type, tableValues: formatNumbers(transfer.values) }
      : { ...transfer };
  return tag(`feFunc${letterOf(channel)}`, attributes);
}

function lightingTag(lighting: Lighting, from: MarkupAttributes): PrimitiveTag {
  const { kind, color, surfaceScale, constant, exponent } = lighting;
  const common = { ...from, 'lighting-color': toHex(color), surfaceScale };
  const light = lightTag(lighting);
  return kind === 'diffuse-lighting'
    ? ['feDiffuseLighting', { ...common, diffuseConstant: constant }, light]
    : [
        'feSpecularLighting',
        { ...common, specularConstant: constant, specularExponent: exponent },
        light,
      ];
}

function lightTag({ light }: Lighting): string {
  if (light.type === 'distant') {
    return tag('feDistantLight', { azimuth: light.azimuth, elevation: light.elevation });
  }
  const [x, y, z] = light.position;
  if (light.type === 'point') return tag('fePointLight', { x, y, z });
  const [pointsAtX, pointsAtY, pointsAtZ] = light.pointsAt;
  const cone = { specularExponent: light.exponent, limitingConeAngle: light.coneAngle };
  return tag('feSpotLight', { x, y, z, pointsAtX, pointsAtY, pointsAtZ, ...cone });
}

function letterOf(channel: ColorChannel): string {
  return channel[0].toUpperCase();
}

function pairText({ x, y }: Point): string {
  return formatNumbers(x === y ? [x] : [x, y]);
}

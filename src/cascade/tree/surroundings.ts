import { quote } from '../../core/diagnostics.js';
import { isSameData } from '../../core/equality.js';
import { SaccadeError } from '../../core/errors.js';
import type { Limits } from '../../core/limits.js';
import { nextSerial } from '../../core/serial.js';
import type { Size } from '../../geometry/box.js';
import { parseValue } from '../../sac/parse-value.js';
import type { ColorScheme } from '../../values/value-type.js';
import { Computation } from '../computed/compute.js';
import { StyleData, type Environment } from '../computed/style-data.js';
import { Levels } from '../rules/levels.js';
import type { RuleSet } from '../rules/rule-set.js';
import { isProblem, parseDeclaration, type Declaration } from '../sheets/declaration.js';
import { computeRegistered, type RegisteredProperty } from '../variables/registration.js';

/** What surrounds a document: its window, and the page that embeds it. */
export interface Surroundings {
  readonly window: Size;
  readonly preferredScheme: ColorScheme;
  /** The media type, in lower case. */
  readonly media: string;
  readonly limits: Limits;
  /** Declared on the embedding element, for the root to inherit. */
  readonly embedding: readonly Declaration[];
}

const CONTEXT = { mode: 'standard', baseUrl: undefined } as const;

/** Each value is parsed alone, so that it cannot end its declaration and start another. */
export function embeddingDeclaration(name: string, value: string, limits: Limits): Declaration {
  const written = { name, text: value.trim(), important: false, line: 1, column: 1 };
  const units = parseValue(value, limits);
  const result = units && parseDeclaration(written, units, CONTEXT);
  if (result !== undefined && !isProblem(result)) return result;
  throw new SaccadeError('invalid-option', `invalid value for ${name}: ${quote(value)}`);
}

/** A style with nothing but initial values, and no registered properties or functions. */
export function bareStyle({ window, preferredScheme, media, limits }: Surroundings): StyleData {
  return new StyleData({
    window,
    preferredScheme,
    media,
    limits,
    registry: new Map(),
    functions: new Map(),
  });
}

/** The style that the root inherits from. It is `previous` if nothing about it has changed. */
export function outerStyle(
  surroundings: Surroundings,
  { registrations, functions }: RuleSet,
  previous: StyleData,
): StyleData {
  const bare = bareStyle(surroundings);
  const registry = new Map<string, RegisteredProperty>();
  for (const registration of registrations) {
    const { name, initialText: text, context } = registration;
    const initial =
      text === undefined ? text : computeRegistered(registration, text, context, bare);
    registry.set(name, { ...registration, initial });
  }
  const wanted = { ...bare.environment, registry, functions };
  const environment = isSameEnvironment(wanted, previous.environment)
    ? previous.environment
    : wanted;
  const block = { declarations: surroundings.embedding, context: CONTEXT };
  const blocks = [{ block, level: Levels.STYLE_ATTRIBUTE, serial: nextSerial() }];
  const style = new Computation(
    { blocks, parent: new StyleData(environment), adjustment: undefined },
    null,
  ).run();
  return environment !== wanted && style.hasSameValues(previous, new Set()) ? previous : style;
}

function isSameEnvironment(first: Environment, second: Environment): boolean {
  if (first.window.width !== second.window.width) return false;
  const facts = ({ registry, functions, ...rest }: Environment): unknown => [
    rest,
    [...registry.values()],
    functions.size,
  ];
  const hasSameFunctions = [...first.functions].every(
    ([name, rule]) => second.functions.get(name) === rule,
  );
  return hasSameFunctions && isSameData(facts(first), facts(second));
}

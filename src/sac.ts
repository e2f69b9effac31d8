export { TokenType } from '../grammar/token-type.js';
export { SaccadeError, type SourcePosition } from './core/errors.js';
export { LimitError, type Limits } from './core/limits.js';
export {
  type ByteStream,
  type CharacterStream,
  InputSource,
  type InputSourceOptions,
} from './input/input-source.js';
export type { Loader } from './input/read-text.js';
export { translateToExternal, translateToInternal } from './input/translate-url.js';
export {
  type AttributeCondition,
  type ClassCondition,
  type CombinatorCondition,
  Condition,
  type IdCondition,
  type LangCondition,
  type NestingCondition,
  type NthCondition,
  type PseudoClassCondition,
  type SelectorListCondition,
} from './sac/conditions.js';
export { CSSWriter, type CSSWriterOptions } from './sac/css-writer.js';
export { type SACEvent, sendEvent } from './sac/events.js';
export { CSSException, CSSParseException } from './sac/exceptions.js';
export type { ConditionFactory, SelectorFactory } from './sac/factories.js';
export type {
  DocumentHandler,
  ErrorHandler,
  ImportConditions,
  Locator,
  PageSelector,
} from './sac/handlers.js';
export { LexicalUnit } from './sac/lexical-unit.js';
export { Parser, ParserFactory, type ParserOptions } from './sac/parser.js';
export type {
  ContainerCondition,
  ContainerQuery,
  MediaCondition,
  MediaQuery,
  SACMediaList,
  SupportsCondition,
} from './sac/queries.js';
export {
  type AnchorSelector,
  type ConditionalSelector,
  type DescendantSelector,
  type ElementSelector,
  type PseudoElementSelector,
  Selector,
  SelectorList,
  SiblingSelector,
  type SimpleSelector,
} from './sac/selectors.js';
export { Scanner } from './syntax/scanner.js';

import { quote } from '../../core/diagnostics.js';
import type { Limits } from '../../core/limits.js';
import { watchMemory } from '../../core/memory.js';
import { InputSource } from '../../input/input-source.js';
import type { CSSParseException } from '../../sac/exceptions.js';
import type { DocumentHandler, ImportConditions, Locator } from '../../sac/handlers.js';
import type { LexicalUnit } from '../../sac/lexical-unit.js';
import { Parser } from '../../sac/parser.js';
import type { ContainerQuery, SACMediaList, SupportsCondition } from '../../sac/queries.js';
import type { SelectorList } from '../../sac/selectors.js';
import type { ParseContext } from '../../values/value-type.js';
import { containerQuestions } from '../conditions/container-query.js';
import { compileSelectors, SCOPING_ROOT } from '../selectors/compile.js';
import type { SelectorGroup } from '../selectors/compiled.js';
import { register, type Descriptor } from '../variables/registration.js';
import { isProblem, parseDeclaration, type Declaration, type Problem } from './declaration.js';
import { parseFunctionRule } from './function-rule.js';
import { LazyRule, type QueuedDiagnostic, type UnreadDeclaration } from './lazy-rule.js';
import type { ImportRule, Keyframe, Locate, Rule, StyleSheet } from './style-sheet.js';
import { supports } from './supports.js';

/** CSS text, and where it came from. */
export interface SheetSource {
  readonly text: string;
  readonly baseUrl: string | undefined;
  readonly encoding: string | undefined;
  readonly locate: Locate;
}

type LineAndColumn = readonly [line: number, column: number];

/** The block that events are arriving from. */
interface Frame {
  /** Where its rules go; null if they are dropped. */
  readonly rules: Rule[] | null;
  /** What its declarations apply to. */
  readonly subjects: SelectorGroup | null;
  /** What `&` means inside it. */
  readonly parent: SelectorGroup | null;
  readonly isKeyframes?: boolean;
}

const DROPPED: Frame = { rules: null, subjects: null, parent: null };

/** Browsers know these, and none of them bears on the style of an element at rest. */
const HARMLESS_AT_RULES =
  /^@(page|starting-style|counter-style|font-feature-values|font-palette-values|position-try|view-transition|-\w+-keyframes)\b/i;

export function parseSheet(source: SheetSource, limits: Limits): StyleSheet {
  const builder = new SheetBuilder(source, limits);
  const parser = new Parser({ limits });
  parser.setDocumentHandler(builder);
  parser.setErrorHandler({ error: (exception) => builder.syntaxError(exception) });
  parser.parseStyleSheetSync(InputSource.fromText(source.text));
  const { rules, imports, faults, styleRules } = builder;
  return {
    rules,
    imports,
    findDiagnostics: () =>
      faults
        .concat(styleRules.flatMap((rule) => rule.faults))
        .sort((first, second) => first.turn - second.turn)
        .map(({ diagnostic }) => diagnostic),
  };
}

class SheetBuilder implements DocumentHandler {
  readonly rules: Rule[] = [];
  readonly imports: ImportRule[] = [];
  readonly styleRules: LazyRule[] = [];
  readonly faults: QueuedDiagnostic[] = [];
  #turn = 0;
  readonly #context: ParseContext;
  readonly #limits: Limits;
  readonly #outerFrames: Frame[] = [];
  #frame: Frame = { rules: this.rules, subjects: null, parent: null };
  #locator: Locator | undefined;
  /** The declarations since the last brace. */
  #run: UnreadDeclaration[] | null = null;
  /** Those of the keyframe being read. */
  #keyframe: Declaration[] | null = null;
  /** Those of the `@keyframes` being read. */
  #keyframes: Keyframe[] = [];
  /** Those of the `@font-face` or `@property` being read. */
  #descriptors: Descriptor[] | null = null;
  #descriptorsAt: LineAndColumn = [1, 1];

  constructor(
    private readonly source: SheetSource,
    limits: Limits,
  ) {
    this.#limits = limits;
    this.#context = { mode: 'standard', baseUrl: source.baseUrl };
  }

  setDocumentLocator(locator: Locator): void {
    this.#locator = locator;
  }

  syntaxError(exception: CSSParseException): void {
    const problem = { code: 'invalid-css', message: exception.getMessage() };
    this.#report(problem, [exception.getLineNumber(), exception.getColumnNumber()]);
  }

  property(name: string, value: LexicalUnit, important: boolean): void {
    const text = this.#locator?.getValueText() ?? '';
    if (this.#descriptors !== null && !important) this.#descriptors.push({ name, value, text });
    const { rules, subjects } = this.#frame;
    if (this.#descriptors !== null || rules === null) return;

    const line = this.#locator?.getLineNumber() ?? 1;
    const column = this.#locator?.getColumnNumber() ?? 1;
    const written = { name, text, important, line, column, value, turn: this.#turn++ };
    if (this.#run !== null) this.#run.push(written);
    else if (this.#keyframe !== null) {
      const result = parseDeclaration(written, value, this.#context);
      if (isProblem(result)) this.#report(result);
      else this.#keyframe.push(result);
    } else if (subjects !== null) {
      this.#run = [written];
      const rule = new LazyRule(subjects, this.#run, this.#context, this.source.locate);
      rules.push(rule);
      this.styleRules.push(rule);
    }
  }

  startSelector(list: SelectorList): void {
    const selectors = this.#compile(list, this.#frame.parent);
    this.#enter(selectors && { rules: this.#frame.rules, subjects: selectors, parent: selectors });
  }

  startMedia(media: SACMediaList): void {
    this.#enterGroup((rules) => ({ kind: 'media', media, rules }));
  }

  startSupports(condition: SupportsCondition): void {
    this.#enter(supports(condition) ? this.#frame : DROPPED);
  }

  startContainer(queries: readonly ContainerQuery[]): void {
    const position = this.source.locate(...this.#here());
    const questions = containerQuestions(queries, position, this.#limits);
    if (questions === undefined) {
      const message = '@container is ignored: a keyword cannot name a container';
      this.#reject({ code: 'invalid-rule', message });
      this.#enter(DROPPED);
      return;
    }
    if (questions.length < queries.length) {
      const message = '@container has a condition that is not known, and so never holds';
      this.#report({ code: 'unsupported-rule', message });
    }
    this.#enterGroup((rules) => ({ kind: 'container', questions, rules }));
  }

  startLayer(name: readonly string[] | null): void {
    this.#enterGroup((rules) => ({ kind: 'layer', name: name ?? [], rules }));
  }

  layerStatement(names: readonly (readonly string[])[]): void {
    for (const name of names) this.#frame.rules?.push({ kind: 'layer', name, rules: [] });
  }

  startScope(rootList: SelectorList | null, limitList: SelectorList | null): void {
    // Inside another scope, Chromium reads the root against that scope and not the rule around it.
    const isInScope = this.#outerFrames.some(({ subjects }) => subjects === SCOPING_ROOT);
    const root = rootList && this.#compile(rootList, isInScope ? null : this.#frame.parent);
    const limit = root === undefined ? undefined : limitList && this.#compile(limitList, null);
    if (root === undefined || limit === undefined) this.#enter(DROPPED);
    else {
      const inside = { subjects: SCOPING_ROOT, parent: null };
      this.#enterGroup((rules) => ({ kind: 'scope', root, limit, rules }), inside);
    }
  }

  startKeyframes(name: string, vendorPrefix: string): void {
    const keyframes = (this.#keyframes = []);
    const { rules } = this.#frame;
    rules?.push({ kind: 'keyframes', name, isPrefixed: vendorPrefix !== '', keyframes });
    this.#enter({ rules, subjects: null, parent: null, isKeyframes: true });
  }

  startKeyframe(all: readonly number[], ranges?: readonly (string | null)[]): void {
    this.#enter(this.#frame);
    const declarations = (this.#keyframe = []);
    // The document's timeline has no named ranges, so a keyframe in one is never reached.
    const offsets = all.filter((_, index) => !ranges?.[index]);
    if (offsets.length > 0) this.#keyframes.push({ offsets, declarations, context: this.#context });
  }

  readonly endKeyframes = this.#leave;
  readonly endKeyframe = this.#leave;
  readonly endSelector = this.#leave;
  readonly endMedia = this.#leave;
  readonly endSupports = this.#leave;
  readonly endContainer = this.#leave;
  readonly endLayer = this.#leave;
  readonly endScope = this.#leave;

  importStyle(href: string, media: SACMediaList, _: unknown, conditions: ImportConditions): void {
    if (conditions.supports !== null && !supports(conditions.supports)) return;
    const { baseUrl, encoding } = this.source;
    const { layer } = conditions;
    const position = this.source.locate(...this.#here());
    const rule: ImportRule = { kind: 'import', href, baseUrl, encoding, media, layer, position };
    this.rules.push(rule);
    this.imports.push(rule);
  }

  readonly startFontFace = this.#startDescriptors;
  readonly startPropertyRule = this.#startDescriptors;

  endFontFace(): void {
    const descriptors = this.#takeDescriptors().map(({ name, text }) => ({ name, text }));
    this.#frame.rules?.push({ kind: 'font-face', descriptors, baseUrl: this.source.baseUrl });
  }

  endPropertyRule(name: string): void {
    const registration = register(name, this.#takeDescriptors(), this.#context);
    if (typeof registration === 'string') {
      const message = `@property ${name} is ignored: ${registration}`;
      this.#reject({ code: 'invalid-rule', message }, this.#descriptorsAt);
    } else this.#frame.rules?.push({ kind: 'property', registration });
  }

  ignorableAtRule(text: string): void {
    if (/^@function(?![\w-])/i.test(text)) return this.#functionRule(text);
    if (HARMLESS_AT_RULES.test(text)) return;
    const message = `${quote(text.split(/[\s{;(]/, 1)[0])} is not supported, and is ignored`;
    this.#report({ code: 'unsupported-rule', message });
  }

  #functionRule(text: string): void {
    const [top, left] = this.#here();
    const place = (line: number, column: number): LineAndColumn => [
      top + line - 1,
      line === 1 ? left + column - 1 : column,
    ];
    const frames = [...this.#outerFrames, this.#frame];
    if (
      this.#descriptors !== null ||
      frames.some(({ parent, isKeyframes }) => parent ?? isKeyframes)
    ) {
      return this.#report({ code: 'invalid-rule', message: '@function is not allowed here' });
    }
    const locate: Locate = (line, column) => this.source.locate(...place(line, column));
    const { rule, problems } = parseFunctionRule(text, locate, this.#limits);
    for (const problem of problems) this.#report(problem, place(problem.line, problem.column));
    if (rule !== undefined) this.#frame.rules?.push(rule);
    else if (frames.length === 1) this.#locator?.rejectRule();
  }

  #startDescriptors(): void {
    this.#descriptors = [];
    this.#descriptorsAt = this.#here();
  }

  #takeDescriptors(): Descriptor[] {
    const descriptors = this.#descriptors ?? [];
    this.#descriptors = null;
    return descriptors;
  }

  #compile(list: SelectorList, parent: SelectorGroup | null): SelectorGroup | undefined {
    const group = compileSelectors(list, parent);
    if (group === undefined) {
      const message = `unsupported selector ${quote(list.toString())}; its rule is ignored`;
      this.#reject({ code: 'invalid-selector', message });
    }
    return group;
  }

  #enterGroup(makeRule: (rules: Rule[]) => Rule, inside: Omit<Frame, 'rules'> = this.#frame): void {
    const outerRules = this.#frame.rules;
    const rules: Rule[] = [];
    outerRules?.push(makeRule(rules));
    this.#enter({ rules: outerRules && rules, subjects: inside.subjects, parent: inside.parent });
  }

  #enter(frame: Frame = DROPPED): void {
    watchMemory();
    this.#outerFrames.push(this.#frame);
    this.#frame = frame;
    this.#run = this.#keyframe = null;
  }

  #leave(): void {
    this.#frame = this.#outerFrames.pop() ?? DROPPED;
    this.#run = this.#keyframe = null;
  }

  #here(): LineAndColumn {
    return [this.#locator?.getLineNumber() ?? 1, this.#locator?.getColumnNumber() ?? 1];
  }

  #reject(problem: Problem, start = this.#here()): void {
    this.#report(problem, start);
    if (this.#outerFrames.length === 0) this.#locator?.rejectRule();
  }

  /** What is inside a dropped rule is not worth a second message. */
  #report(problem: Problem, [line, column] = this.#here()): void {
    if (this.#frame.rules === null) return;
    watchMemory();
    const diagnostic = { ...problem, ...this.source.locate(line, column) };
    this.faults.push({ diagnostic, turn: this.#turn++ });
  }
}

/** https://drafts.csswg.org/css-mixins-1/#evaluating-custom-functions */

import { matchesMedia } from '../rules/media.js';
import { wideKeywordOfText } from '../sheets/declaration.js';
import { RESULT, type FunctionBody, type FunctionRule } from '../sheets/function-rule.js';
import { localByKeyword, type CallScope, type Locals, type OpenCall } from './call-scope.js';
import type { ElementSources } from './element-sources.js';
import type { SyntaxType } from './registration.js';
import { substitution, SubstitutionTask, type Substitution, type Asking } from './substitute.js';
import type { FunctionCall, Template } from './template.js';

/** The cost of a call, and of each of its parameters and locals. */
const STEPS_OF_A_NAME = 100;

export function* callResult(
  call: FunctionCall,
  sources: ElementSources,
  scope: CallScope,
): Substitution {
  const rule = sources.style.environment.functions.get(call.name);
  if (rule === undefined) return undefined;
  sources.startCounting();
  sources.spend(STEPS_OF_A_NAME * (1 + rule.parameters.length));
  for (let open = scope.call; open !== null; open = open.outer) {
    sources.spend(1);
    // To ask for a task that is under way is to close a cycle.
    if (open.rule === rule) return yield open.task;
  }
  if (call.inputs.length > rule.parameters.length) return undefined;
  return yield new Invocation(rule, call, sources, scope).task;
}

/** One call of a custom function. */
class Invocation implements OpenCall {
  readonly rule: FunctionRule;
  readonly task: SubstitutionTask;
  readonly outer: OpenCall | null;
  readonly #sources: ElementSources;
  readonly #callerLocals: Locals | null;
  readonly #given = new Map<string, string | undefined>();

  constructor(
    rule: FunctionRule,
    { inputs }: FunctionCall,
    sources: ElementSources,
    caller: CallScope,
  ) {
    this.rule = rule;
    this.outer = caller.call;
    this.#sources = sources;
    this.#callerLocals = caller.locals;
    this.task = new SubstitutionTask(this.#run(inputs));
  }

  *#run(inputs: FunctionCall['inputs']): Substitution {
    const { rule } = this;
    const defaults = yield* this.#takeArguments(inputs);
    if (defaults === undefined || this.#sources.isInCycle) return undefined;
    // Defaults see the other parameters, but not the locals of the body.
    if (defaults.size > 0) {
      const { declared } = yield* this.#declare(defaults);
      for (const [name, task] of declared) this.#given.set(name, task.value);
    }
    const declarations = new Map<string, Template>();
    this.#collect(rule.body, declarations);
    const result = declarations.get(RESULT);
    if (result === undefined) return undefined;
    declarations.delete(RESULT);
    const locals = yield* this.#declare(declarations);
    return this.#sources.isInCycle ? undefined : yield* this.#typed(result, rule.returns, locals);
  }

  /** Gives the defaults that are needed; undefined if an argument is missing and has none. */
  *#takeArguments(inputs: FunctionCall['inputs']): Asking<Map<string, Template> | undefined> {
    const defaults = new Map<string, Template>();
    for (const [index, { name, type, fallback }] of this.rule.parameters.entries()) {
      const input = inputs.at(index);
      if (!input && fallback === null) return undefined;
      const value = input ? yield* this.#typed(input, type, this.#callerLocals) : undefined;
      if (this.#given.has(name) || defaults.has(name)) continue;
      if (value === undefined && fallback !== null) defaults.set(name, fallback);
      else this.#given.set(name, value);
    }
    return defaults;
  }

  /** Finds the last declaration of each name, among those whose conditions hold. */
  #collect(body: FunctionBody, declarations: Map<string, Template>): void {
    const sources = this.#sources;
    for (const item of body) {
      sources.spend(item.kind === 'declaration' ? 1 : item.steps);
      if (item.kind === 'declaration') declarations.set(item.name, item.value);
      else if (
        item.kind === 'media'
          ? matchesMedia(item.media, sources.device)
          : sources.isInContainer(item.questions)
      )
        this.#collect(item.body, declarations);
    }
  }

  /** Works out every local, used or not, since any of them may close a cycle. */
  *#declare(templates: ReadonlyMap<string, Template>): Asking<Locals> {
    const declared = new Map<string, SubstitutionTask>();
    const locals = { rule: this.rule, given: this.#given, declared, outer: this.#callerLocals };
    this.#sources.spend(STEPS_OF_A_NAME * templates.size);
    for (const [name, template] of templates) {
      declared.set(name, new SubstitutionTask(this.#local(name, template, locals)));
    }
    for (const task of declared.values()) yield task;
    return locals;
  }

  *#local(name: string, template: Template, locals: Locals): Substitution {
    const text = yield* this.#typed(template, this.rule.types.get(name) ?? null, locals);
    const keyword = text === undefined ? null : wideKeywordOfText(text);
    return keyword === null ? text : yield* localByKeyword(locals, name, keyword, this.#sources);
  }

  *#typed(template: Template, type: SyntaxType, locals: Locals | null): Substitution {
    const text = yield* substitution(template, this.#sources, { locals, call: this });
    return text === undefined ? text : this.#sources.computeAs(type, text);
  }
}

import type { Selector } from '../syntax/ast.js';
import { splitAtFrames } from '../syntax/frames.js';
import { parse } from '../syntax/parse.js';
import { SelectorError } from '../syntax/selector-error.js';
import { type Variables, variableValue } from '../syntax/variables.js';
import { compile } from './compile.js';
import { Language } from './language.js';
import type { Plan } from './plan.js';

const CACHE_SIZE = 200;

function rejectOtherDocuments(selector: Selector, text: string): void {
  if (selector.kind !== 'path') return;
  const advice =
    'A query cannot leave its document: give this path to locate(), from ariapath/playwright or ariapath/puppeteer.';
  if (selector.document?.tab)
    throw new SelectorError(`This path is in another tab. ${advice}`, text, text.search(/document/i));
  if (splitAtFrames(selector).length > 1)
    throw new SelectorError(`This path enters a frame. ${advice}`, text, text.search(/iframe/i));
}

/** Turns selector text into plans, and keeps those used last. A plan holds nothing of any DOM. */
export class Planner {
  readonly language = new Language();
  private readonly cache = new Map<string, Plan>();
  private version = 0;

  /** The syntax tree of a selector that stays within one document. */
  parse(text: string): Selector {
    const selector = parse(text, this.language);
    rejectOtherDocuments(selector, text);
    return selector;
  }

  plan(text: string, variables: Variables = {}): Plan {
    if (this.version !== this.language.version) this.cache.clear();
    this.version = this.language.version;
    const cached = this.cache.get(text);
    let usesVariables = false;
    const plan =
      cached ??
      compile(this.parse(text), this.language, (name) => {
        usesVariables = true;
        return variableValue(name, variables, text);
      });
    this.cache.delete(text);
    if (!usesVariables) this.cache.set(text, plan);
    if (this.cache.size > CACHE_SIZE) this.cache.delete(this.cache.keys().next().value as string);
    return plan;
  }
}

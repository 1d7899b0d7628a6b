/** Explains a failed locator, by running its parts until one of them leaves nothing. */
import type { Answers, Request } from '@ariapath/engine/page';
import { printable } from '@ariapath/engine/syntax';
import { answerOf, type PageCall, requestCall } from '@ariapath/host';
import type { Frame } from 'playwright-core';
import { callThroughBridge, type Root, type Subject } from '../bridge.js';
import { host, registrations } from '../host.js';
import {
  bodyOf,
  ENGINES,
  ENTER_FRAME,
  engineOf,
  innerSelectorOf,
  joinParts,
  partsOf,
} from '../internals/selector-parts.js';

const COUNT: PageCall = { script: '({ count: (elements) => elements.length })', method: 'count' };

const matching = (count: number): string => (count === 1 ? '1 element matches' : `${count} elements match`);

export class Tracer {
  constructor(
    private readonly root: Root,
    /** Any frame, to print locators with. */
    private readonly frame: Frame,
  ) {}

  /** `expects` says how many matches would have been right. With `count`, the assertion knows. */
  async explain(selector: string, expects: 'one' | 'some' | 'count'): Promise<string | undefined> {
    const parts = partsOf(selector).filter((part) => engineOf(part) !== ENGINES.describe);
    const isOneOfOurs = parts.length === 1 && registrations.named(engineOf(parts[0]));
    const explanation = isOneOfOurs && (await this.explainPart([], parts[0], 'explainIfMissed'));
    if (explanation) return explanation;
    const count = await this.count(parts);
    if (!count) return this.miss([], parts);
    if (expects === 'some' || (expects === 'one' && count === 1)) return undefined;
    const [scope, last] = [parts.slice(0, -1), parts[parts.length - 1]];
    const isOursAlone = registrations.named(engineOf(last)) && (await this.count(scope)) === 1;
    return expects === 'one' && isOursAlone ? this.explainPart(scope, last) : this.list(parts, count);
  }

  /** `parts`, which start from the matches of `base`, match nothing. */
  private async miss(base: string[], parts: string[]): Promise<string> {
    let index = parts.length - 1;
    // A frame that has been entered is one scope, as long as its element matches.
    while (index > 0 && !(await this.count([...base, ...parts.slice(0, index)]))) index--;
    const texts = [await this.missAt(base, [...base, ...parts.slice(0, index)], parts[index])];
    for (const part of parts.slice(index + 1).filter((each) => engineOf(each) === ENGINES.or))
      texts.push(`The other side of or() matches nothing either. ${await this.miss(base, this.inner(part))}`);
    return texts.join('\n\n');
  }

  private async missAt(base: string[], before: string[], part: string): Promise<string> {
    const engine = engineOf(part);
    if (engine === ENGINES.has || engine === ENGINES.chain) return this.miss(before, this.inner(part));
    if (engine === ENGINES.and && !(await this.count([...base, ...this.inner(part)])))
      return this.miss(base, this.inner(part));
    const count = await this.count(before);
    const isInDocument = !before.length || before.at(-1) === ENTER_FRAME;
    const [start, whole] = [before.length ? this.print(before) : '', this.print([...before, part])];
    if (registrations.named(engine)) {
      const where = isInDocument || count === 1 ? start : `the ${count} elements that ${start} selects`;
      return (start && `In ${where}:\n`) + (await this.explainPart(before, part));
    }
    if (isInDocument) return `No element matches ${whole}`;
    const added = whole.startsWith(start) ? whole.slice(start.length) : whole;
    return `${await this.list(before, count)}\nAfter that, ${added} leaves nothing.`;
  }

  private explainPart(
    scope: string[],
    part: string,
    job: 'explainInAny' | 'explainIfMissed' = 'explainInAny',
  ): Promise<string> {
    const { engineSource } = registrations.named(engineOf(part)) ?? registrations.current;
    return this.ask(scope, { job, selector: bodyOf(part) }, engineSource);
  }

  private async list(parts: string[], count: number): Promise<string> {
    const shown =
      parts.length === 1 && registrations.named(engineOf(parts[0])) ? printable(bodyOf(parts[0])) : this.print(parts);
    return `${matching(count)} ${shown}\n${await this.ask(parts, { job: 'list' })}`;
  }

  private inner = (part: string): string[] => partsOf(innerSelectorOf(part) ?? '');

  private print(parts: string[]): string {
    return printable(String(this.frame.locator(joinParts(parts))));
  }

  private async count(parts: string[]): Promise<number> {
    if (parts.at(-1) === ENTER_FRAME) return this.count(parts.slice(0, -1));
    return parts.length ? Number((await callThroughBridge(this.root, this.subject(parts), COUNT)) ?? 0) : 1;
  }

  private async ask<Job extends keyof Answers>(
    parts: string[],
    request: Request<Job>,
    script?: string,
  ): Promise<Answers[Job]> {
    const call = requestCall(host, request);
    return answerOf(
      await callThroughBridge(this.root, this.subject(parts), { ...call, script: script ?? call.script }),
    );
  }

  private subject(parts: string[]): Subject {
    if (!parts.length) return { elements: 'ownerFrame' in this.root ? [this.root] : [] };
    return parts.at(-1) === ENTER_FRAME ? { inFrame: joinParts(parts) } : { matches: joinParts(parts) };
  }
}

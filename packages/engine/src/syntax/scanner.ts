import type { Value } from './ast.js';
import { SelectorError } from './selector-error.js';
import { quoted } from './text.js';
import type { Vocabulary } from './vocabulary.js';

export const LIMITS = { length: 20_000, nesting: 32, steps: 1000 } as const;

/** A string or regex, and where it stands in the selector. */
export interface Literal {
  start: number;
  end: number;
  value: Value;
}

const SPACE = /\s*/y;
const WORD = /[a-z_][\w-]*/iy;

/** A cursor over selector text. */
export class Scanner {
  position = 0;
  readonly literals: Literal[] = [];
  private depth = 0;
  private steps = 0;

  constructor(
    readonly text: string,
    readonly vocabulary: Vocabulary,
  ) {}

  get next(): string {
    return this.text.charAt(this.position);
  }

  /** Consumes what a sticky pattern matches here. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text);
    if (found) this.position = pattern.lastIndex;
    return found;
  }

  skipSpace(): boolean {
    return Boolean(this.match(SPACE)?.[0]);
  }

  word(): string | undefined {
    return this.match(WORD)?.[0];
  }

  /** Consumes a token, and any space before it, if it is next. */
  eat(token: string): boolean {
    const start = this.position;
    this.skipSpace();
    const found = this.text.startsWith(token, this.position);
    this.position = found ? this.position + token.length : start;
    return found;
  }

  eatLongest(symbols: Iterable<string>): string | undefined {
    const here = [...symbols].filter((symbol) => this.text.startsWith(symbol, this.position));
    const longest: string | undefined = here.sort((a, b) => b.length - a.length)[0];
    this.position += longest?.length ?? 0;
    return longest;
  }

  expect(token: string): void {
    if (!this.eat(token)) this.unexpected(`"${token}"`);
  }

  nested<T>(parse: () => T): T {
    if (++this.depth > LIMITS.nesting)
      this.fail(`The selector is nested too deeply: the limit is ${LIMITS.nesting} levels.`);
    const result = parse();
    this.depth--;
    return result;
  }

  countStep(): void {
    if (++this.steps > LIMITS.steps) this.fail(`The selector has too many steps: the limit is ${LIMITS.steps}.`);
  }

  unexpected(wanted: string, hint = ''): never {
    this.skipSpace();
    if (this.text.startsWith('>>', this.position)) this.failAtChaining();
    const found = this.next ? quoted(this.next) : 'the end of the selector';
    return this.fail(`Expected ${wanted}, but found ${found}.${hint && ` ${hint}`}`);
  }

  failAtChaining(): never {
    const hasQuotingRegex = this.literals.some(({ value }) => value.kind === 'regex' && /['"`]/.test(value.source));
    return this.fail(
      hasQuotingRegex
        ? 'Playwright did not split the selector at ">>", because it takes a quote inside a regex for the start of a ' +
            'string. Write the quote as \\x27, \\x22 or \\x60, or build the selector with the aria tag.'
        : '">>" is Playwright\'s chaining and no part of this language. Use a space, or ".*." in a path.',
    );
  }

  fail(reason: string, position = this.position, suggestion?: string): never {
    throw new SelectorError(reason, this.text, position, suggestion);
  }
}

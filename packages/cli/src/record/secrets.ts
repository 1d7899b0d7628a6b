/** Gives each secret of a recording an environment variable, and puts that in every text that goes into the test. */
import {
  hideSecrets,
  type SecretPart,
  secretsInUrl,
  splitAtSecrets,
  splitUrlAtSecrets,
} from '@ariapath/engine/secrets';
import { normalize, print, type TextPart } from '@ariapath/engine/syntax';
import { parseOnHost } from '@ariapath/host';
import { literal } from './literal.js';
import type { Step } from './step.js';

/** A name that is cut short, or a slip into the wrong field, may hold a piece of a password. A shorter piece says too little to matter. */
const TELLING_LENGTH = 3;

interface Given {
  value: string;
  kind: 'PASSWORD' | 'PIN' | 'TOKEN';
  /** What is typed into one field, or one row of boxes, may come in parts. */
  field?: string;
  selector?: string;
}

function givenIn({ action, element, target }: Step): Given[] {
  if (action.kind === 'goto')
    return secretsInUrl(action.url).flatMap(({ kind, value }) =>
      kind === 'random' ? [] : [{ value, kind: kind === 'token' ? 'TOKEN' : 'PASSWORD' }],
    );
  if (!('isSecret' in action && action.isSecret && action.value)) return [];
  const { selector } = target ?? {};
  if (action.pin) return [{ value: action.pin.value, kind: 'PIN', field: action.pin.id, selector }];
  return [{ value: action.value, kind: 'PASSWORD', field: element, selector }];
}

export class Secrets {
  /** The environment variable for each secret. */
  private readonly names = new Map<string, string>();
  /** Each variable's name, with what it holds and the first field that it is typed into. */
  readonly variables = new Map<string, Given>();

  constructor(steps: Step[], takenNames: string[]) {
    const given = steps.flatMap(givenIn);
    for (const [index, each] of given.entries()) {
      const { value, kind, field } = each;
      // A password may be typed in parts, with a look at it in between.
      const goesOn = (later: Given): boolean =>
        field !== undefined && later.field === field && later.value.startsWith(value);
      const whole = given.slice(index).findLast(goesOn)?.value ?? value;
      let name = this.names.get(whole) ?? this.names.get(value);
      for (let count = 1; !name; count++) {
        const next = count > 1 ? `${kind}_${count}` : kind;
        if (!takenNames.includes(next) && !this.variables.has(next)) name = next;
      }
      this.names.set(whole, name);
      if (kind !== 'PIN') this.names.set(value, name);
      if (!this.variables.has(name)) this.variables.set(name, { ...each, value: whole });
    }
  }

  get all(): string[] {
    return [...this.names.keys()];
  }

  /** Each variable with its secret. */
  values(): Record<string, string> {
    return Object.fromEntries([...this.variables].map(([name, { value }]) => [name, value]));
  }

  /** The text for a person to read, with a variable's name in the place of each secret. */
  hide(text: string): string {
    return hideSecrets(text, this.all, (secret) => `{~${this.names.get(secret)}~}`);
  }

  /** Code whose value is the text. */
  text(text: string): string {
    return this.code(splitAtSecrets(text, this.all), (name) => name);
  }

  /** The same for text that was typed and then taken back, which may end in the start of a password. */
  slip(text: string): string {
    for (const [name, { value }] of this.variables) {
      for (let length = value.length - 1; length > TELLING_LENGTH; length--) {
        if (!text.endsWith(value.slice(0, length))) continue;
        const start = text.slice(0, -length);
        return `${start && `${this.text(start)} + `}${name}.slice(0, ${length})`;
      }
    }
    return this.text(text);
  }

  /** Code for the character in one box of a PIN. */
  pinBox({ value, index }: { value: string; index: number }): string {
    const name =
      this.names.get(value) ??
      [...this.variables].find(([, each]) => each.kind === 'PIN' && each.value.startsWith(value))?.[0];
    return `${name}[${Number(index)}]`;
  }

  url(url: string): string {
    return this.code(splitUrlAtSecrets(url, this.all), (name) => `encodeURIComponent(${name})`);
  }

  /** The selector, with `{~PASSWORD~}` where the page showed one. */
  selector(selector: string): string {
    if (!this.names.size) return selector;
    const scrub = (key: string, value: unknown): unknown => (key === 'parts' ? this.scrub(value as TextPart[]) : value);
    return print(JSON.parse(JSON.stringify(parseOnHost(selector)), scrub));
  }

  private code(parts: SecretPart[], reference: (name: string) => string): string {
    const pieces = parts.map((part) =>
      typeof part === 'string' ? literal(part) : reference(this.names.get(part.secret) as string),
    );
    return pieces.join(' + ') || "''";
  }

  private scrub(parts: TextPart[]): TextPart[] {
    const names = new Map([...this.names].map(([value, name]) => [normalize(value), name]));
    const split = (text: string): TextPart[] =>
      splitAtSecrets(text, names.keys()).map((part) =>
        typeof part === 'string' ? part : { kind: 'variable', name: names.get(part.secret) as string },
      );
    const isWildcard = (part: TextPart | undefined): boolean => typeof part === 'object' && part.kind === 'wildcard';
    const whole = parts.flatMap((part) => (typeof part === 'string' ? split(part) : [part]));
    return whole.map((part, index) =>
      typeof part === 'string' ? this.trim(part, isWildcard(whole[index - 1]), isWildcard(whole[index + 1])) : part,
    );
  }

  /** Leaves to a wildcard the rest of a password that it has cut through. */
  private trim(text: string, atStart: boolean, atEnd: boolean): string {
    let kept = text;
    for (const value of this.names.keys()) {
      for (let length = value.length; length >= TELLING_LENGTH; length--) {
        if (atEnd && kept.endsWith(value.slice(0, length))) kept = kept.slice(0, -length);
        if (atStart && kept.startsWith(value.slice(-length))) kept = kept.slice(length);
      }
    }
    return kept;
  }
}

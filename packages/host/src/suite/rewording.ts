/** A call in its author's form, with the words that an element has now. The caller runs each to see if it holds. */
import type { Fingerprint } from '@ariapath/engine/relocate';
import { normalize } from '@ariapath/engine/syntax';
import type { Host } from '../host.js';
import { type Argument, type LocatorCall, takesSelector } from './calls.js';

type Traits = Partial<Fingerprint>;

const TEXT_TRAITS = ['name', 'hint', 'label', 'testid', 'id', 'field', 'url', 'type', 'hooks', 'role'] as const;

/** A sealed text stands for a field's value, and one that was cut short matches nothing. */
const isUsable = (text: string | undefined): text is string => Boolean(text) && !/^‹\w+›$|…$/.test(text as string);

/** What took the place of a text. Hosts match parts of a name, in any case. */
function successorOf(text: string, before: Traits, now: Traits): string | undefined {
  const sought = normalize(text).toLowerCase();
  const changed = TEXT_TRAITS.filter((trait) => before[trait] !== now[trait] && isUsable(now[trait]));
  const trait =
    changed.find((each) => before[each]?.toLowerCase() === sought) ??
    changed.find((each) => /^(name|hint|label)$/.test(each) && sought && before[each]?.toLowerCase().includes(sought));
  return trait && now[trait];
}

function inSelector(selector: string, before: Traits, now: Traits): string[] {
  const successor = (text: string): string | undefined => successorOf(text, before, now);
  const [, engine, bare] = /^((?:text|aria|data-testid|id)[=/])([^"'@[\]]+)$/.exec(selector) ?? [];
  const whole = bare && successor(bare);
  if (whole) return [engine + whole];
  const swap = (word: string, trait: 'role' | 'tag' | 'id'): string => (word === before[trait] && now[trait]) || word;
  const rewritten = selector.replace(
    /(["'])((?:\\.|(?!\1).)*)\1|(?<=::-p-(?:text|aria)\(|\[[\w-]+=)[^"')[\]]+|[#.]?[a-z][\w-]*/gi,
    (token: string, quote: string | undefined, inner: string, at: number) => {
      if (quote) {
        const text = successor(inner.replace(/\\(.)/g, '$1'));
        return text ? quote + text.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`) + quote : token;
      }
      if (/(\(|\[[\w-]+=)$/.test(selector.slice(0, at)) && successor(token)) return JSON.stringify(successor(token));
      const [sign, word] = /^[#.]/.test(token) ? [token[0], token.slice(1)] : ['', token];
      if (sign === '#') return sign + swap(word, 'id');
      return sign + swap(word, /^\w+[=/](?!\/)/.test(selector) && !/^(css|xpath)/.test(selector) ? 'role' : 'tag');
    },
  );
  return [rewritten];
}

export function rewordings({ method, args }: LocatorCall, before: Traits, now: Traits): LocatorCall[] {
  const [first, options] = args;
  if (typeof first !== 'string') return [];
  const reworded = (value: Argument): Argument =>
    (typeof value === 'string' && successorOf(value, before, now)) || value;
  const rest = options
    ? [Object.fromEntries(Object.entries(options).map(([key, value]) => [key, reworded(value)]))]
    : [];
  const firsts = takesSelector({ method, args })
    ? inSelector(first, before, now)
    : [method === 'getByRole' ? (now.role ?? first) : reworded(first)];
  return firsts
    .flatMap((each) => [
      [each, ...args.slice(1)],
      [first, ...rest],
      [each, ...rest],
    ])
    .filter((each, index, all) =>
      [args, ...all.slice(0, index)].every((other) => JSON.stringify(other) !== JSON.stringify(each)),
    )
    .map((each) => ({ method, args: each }));
}

/** A call as a selector that `explain` can correct. `prefix` is '' unless it was one of ours already. */
export function asOurSelector(
  { method, args }: LocatorCall,
  host: Host,
): { prefix: string; selector: string } | undefined {
  const [first, options] = args;
  if (typeof first !== 'string') return undefined;
  if (method === 'getByRole') {
    const { name, exact: _, ...others } = Object(options);
    const isPlain = typeof name === 'string' && !Object.keys(others).length;
    return isPlain ? { prefix: '', selector: `${first}[name=${JSON.stringify(name)}]` } : undefined;
  }
  const [, prefix, selector] = /^([\w-]+[=/])(.*)$/s.exec(first) ?? [];
  return prefix && takesSelector({ method, args }) && host.isOurs(first) ? { prefix, selector } : undefined;
}

/** The selector text into which Playwright, from 1.50 to 1.66, turns a chain of locators. */

/** Quoted text, an escaped character, or the `>>` between two parts. Quotes mean nothing inside unquoted `text=`. */
const TOKEN = /(?<=(?:^|>>)\s*)text\s*=\s*[^"'`\s](?:\\.|(?!>>).)*|(["'`])(?:\\.|(?!\1).)*\1?|\\.|>>/gs;

export const ENTER_FRAME = 'internal:control=enter-frame';

/** `frameLocator()` with no selector. */
export const IN_ANY_FRAME = 'internal:control=any-frame';

/** The engines behind the methods of these names. `chain` is `locator(locator)`. */
export const ENGINES = {
  has: 'internal:has',
  hasNot: 'internal:has-not',
  and: 'internal:and',
  or: 'internal:or',
  chain: 'internal:chain',
  describe: 'internal:describe',
} as const;

const NESTING: string[] = [ENGINES.has, ENGINES.hasNot, ENGINES.and, ENGINES.or, ENGINES.chain];

/** A part that holds another selector. */
export const nestedPart = (engine: string, selector: string): string => `${engine}=${JSON.stringify(selector)}`;

export function partsOf(selector: string): string[] {
  const cuts = [...selector.matchAll(TOKEN)].filter(([token]) => token === '>>').map(({ index }) => index);
  return [-2, ...cuts].map((cut, index) => selector.slice(cut + 2, cuts[index]).trim());
}

export const joinParts = (parts: string[]): string => parts.join(' >> ');

/** '' for a part that names no engine, which is CSS, XPath or text. */
export const engineOf = (part: string): string => /^\*?([\w+:-]+)\s*=/.exec(part)?.[1] ?? '';

export const bodyOf = (part: string): string => part.slice(part.indexOf('=') + 1);

/** The locator inside `filter({ has })`, `filter({ hasNot })`, `and`, `or` or `locator(locator)`. */
export function innerSelectorOf(part: string): string | undefined {
  if (!NESTING.includes(engineOf(part))) return undefined;
  try {
    return String(JSON.parse(bodyOf(part)));
  } catch {
    return undefined;
  }
}

/** The selector with other names for some engines, at any depth. */
export function withEngineNames(selector: string, names: Map<string, string>): string {
  if (![...names.keys()].some((name) => selector.includes(name))) return selector;
  const parts = partsOf(selector).map((part) => {
    const [engine, inner] = [engineOf(part), innerSelectorOf(part)];
    if (inner !== undefined) return nestedPart(engine, withEngineNames(inner, names));
    return part.replace(engine, names.get(engine) ?? engine);
  });
  return joinParts(parts);
}

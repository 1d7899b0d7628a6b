/** The parts of a host's selector that are ours. */
import { type SourceText, slice } from './source-text.js';

export interface Part {
  source: SourceText;
  /** Under Puppeteer's own prefix, where it may be a name for Puppeteer. */
  mayBeName?: boolean;
  /** After a prefix in Playwright's form. */
  hasEquals?: boolean;
  /** The whole string, where the part is empty. */
  whole: SourceText;
}

/** As Playwright does, this cuts at each `>>` that stands outside quotes. */
export function chainParts(source: SourceText): SourceText[] {
  const parts: SourceText[] = [];
  let start = 0;
  for (const { 0: token, index } of source.text.matchAll(/\\.|(["'`])(?:\\.|(?!\1).)*\1?|>>/gs)) {
    if (token !== '>>') continue;
    parts.push(slice(source, start, index));
    start = index + token.length;
  }
  return [...parts, slice(source, start)];
}

function playwrightParts(whole: SourceText, prefixes: string[]): Part[] {
  return chainParts(whole).flatMap((part) => {
    const [prefix, name] = /^\s*\*?([\w-]+)\s*=/.exec(part.text) ?? [];
    return prefix && prefixes.includes(name) ? [{ source: slice(part, prefix.length), hasEquals: true, whole }] : [];
  });
}

/** Puppeteer takes the quotes off the argument of `::-p-name()`, and the backslash off each escape. */
function pseudoArgument(source: SourceText): SourceText {
  let depth = 0;
  const end = [...source.text.matchAll(/\\.|(["'])(?:\\.|(?!\1).)*\1|[()]/gs)].find(([token]) => {
    depth += token === '(' ? 1 : token === ')' ? -1 : 0;
    return depth < 0;
  });
  const argument = slice(source, 0, end?.index);
  const { text, ranges } = /^(["']).*\1$/s.test(argument.text) ? slice(argument, 1, -1) : argument;
  const escapes = new Set([...text.matchAll(/\\./gs)].map(({ index }) => index));
  return { text: text.replace(/\\(.)/gs, '$1'), ranges: ranges.filter((_, index) => !escapes.has(index)) };
}

function puppeteerParts(whole: SourceText, prefixes: string[], separators: string): Part[] {
  const names = prefixes.flatMap((name) => (name === 'aria' ? [name, 'role', 'ariapath'] : [name]));
  const [prefix, name, separator] = /^([\w-]+)([=/])/.exec(whole.text) ?? [];
  if (prefix && names.includes(name) && separators.includes(separator))
    return [{ source: slice(whole, prefix.length), mayBeName: name === 'aria', whole }];
  return [...whole.text.matchAll(/::-p-([\w-]+)\(/g)]
    .filter(([, pseudo]) => pseudo !== 'aria' && names.includes(pseudo))
    .map((match) => ({ source: pseudoArgument(slice(whole, match.index + match[0].length)), whole }));
}

/** Puppeteer also takes `=` after a prefix, so only the file's imports tell whose `aria=Save` is. */
export function partsOf(whole: SourceText, prefixes: string[], isPuppeteer: boolean): Part[] {
  if (isPuppeteer) return puppeteerParts(whole, prefixes, '=/');
  return [...playwrightParts(whole, prefixes), ...puppeteerParts(whole, prefixes, '/')];
}

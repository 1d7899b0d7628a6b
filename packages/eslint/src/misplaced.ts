/** Selectors of ours that a host will never hand to us, for want of its own prefix. */
import { isOursUnderAria } from '@ariapath/engine/lint';
import { chainParts } from './prefixes.js';
import type { Host } from './settings.js';
import { type SourceText, slice } from './source-text.js';

export interface Misplacement {
  kind: 'unprefixed' | 'puppeteerPrefix' | 'playwrightChain';
  /** The characters to point at, and what to write for them where that is all it takes. */
  source: SourceText;
  replacement?: string;
}

/** What the file's imports say, or else a call that only Playwright has. */
export function hostOfFile(code: string): Host | undefined {
  const [playwright, puppeteer] = ['playwright', 'puppeteer'].map((host) =>
    new RegExp(`(from|require\\(|import\\()\\s*['"][^'"]*${host}[^'"]*['"]`).test(code),
  );
  if (puppeteer) return playwright ? undefined : 'puppeteer';
  const hasItsCalls = /\bpage\.(getBy[A-Z]|frameLocator\()|await expect(\.soft)?\(\s*page\.locator\(/.test(code);
  return playwright || hasItsCalls ? 'playwright' : undefined;
}

interface Setting {
  host: Host | undefined;
  prefixes: string[];
  parses(source: SourceText): boolean;
}

/** Nightwatch and Cypress write `@name` for an element of a page object, so one word is not enough. */
const isPath = (source: SourceText, { parses }: Setting): boolean =>
  /^@\s*(\*|document)\s*[.(]/.test(source.text) || (/^@.*[.("[]/s.test(source.text) && parses(source));

function withoutPrefix(source: SourceText, { host, prefixes: [name = 'aria'] }: Setting): Misplacement {
  const prefix = host === 'puppeteer' ? `${name === 'aria' ? 'ariapath' : name}/` : `${name}=`;
  return { kind: 'unprefixed', source: slice(source, 0, 1), replacement: prefix + source.text[0] };
}

function underPuppeteerPrefix(source: SourceText, setting: Setting): Misplacement | undefined {
  const { prefixes, parses } = setting;
  const pseudo = /::-p-ariapath(?=\()/.exec(source.text);
  if (pseudo) return { kind: 'puppeteerPrefix', source: slice(source, pseudo.index, pseudo.index + pseudo[0].length) };
  const [prefix = '', name = '', separator] = /^([\w-]+)([=/])/.exec(source.text) ?? [];
  const rest = slice(source, prefix.length);
  const isOurs = name === 'aria' ? isOursUnderAria(rest.text, () => parses(rest)) : prefixes.includes(name);
  const isWrong =
    separator === '/' ? isOurs || /^(ariapath|role)$/.test(name) : name === 'ariapath' && !prefixes.includes(name);
  const replacement = `${prefixes.includes(name) ? name : prefixes[0]}=`;
  return isWrong ? { kind: 'puppeteerPrefix', source: slice(source, 0, prefix.length), replacement } : undefined;
}

/** For a string that a host's method gets. `isOurs` says that it comes from the `aria` tag. */
export function misplacementIn(whole: SourceText, isOurs: boolean, setting: Setting): Misplacement | undefined {
  for (const [index, part] of chainParts(whole).entries()) {
    const source = slice(part, Math.max(part.text.search(/\S/), 0));
    const name = /^([\w-]+)[=/]/.exec(source.text)?.[1];
    if (isPath(source, setting) || (isOurs && !index && !name && source.text)) return withoutPrefix(source, setting);
    const misprefixed = setting.host === 'playwright' && underPuppeteerPrefix(source, setting);
    if (misprefixed) return misprefixed;
    if (setting.host === 'puppeteer' && index && name && setting.prefixes.includes(name))
      return { kind: 'playwrightChain', source: slice(source, 0, name.length + 1) };
  }
  return undefined;
}

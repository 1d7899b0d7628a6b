/** URLs as a test writes them: relative to the project's base, and with what differs between runs left open. */

import { holdsSecret, secretsInUrl } from '@ariapath/engine/secrets';
import { escaped } from '@ariapath/engine/syntax';
import { literal } from './literal.js';
import type { Load } from './step.js';

/** The shortest of the usual forms that gives the URL back, or the URL itself if it is not under the base. */
export function relativeTo(base: string | undefined, url: string): string {
  if (!base || !URL.canParse(base) || !URL.canParse(url)) return url;
  const { href, origin } = new URL(url);
  const folder = new URL('.', base).href;
  const forms = [...(folder === `${origin}/` ? [] : [`./${href.slice(folder.length)}`]), href.slice(origin.length)];
  return forms.find((form) => URL.canParse(form, base) && new URL(form, base).href === href) ?? url;
}

const VALUE = /(?<==)[^&#]+|(?<=[/#])[^/?#&=]+/g;
/** A number on its own, as in `/issues/17` or `INV-77`, but not in `/v2` or `%20`. */
const NUMBER = /(?<![a-z\d%])\d+(?![a-z\d])/gi;
/** A short number in a query is most often a page or a size, which the person chose. */
const isChosen = (value: string, before: string): boolean =>
  before.endsWith('=') && /^\d{1,3}$/.test(value) && !/id=$/i.test(before);

/** The source of a regular expression for the part of a URL after its origin. */
function sourceFor(rest: string, secrets: string[]): string {
  const tokens = secretsInUrl(rest);
  let [source, at] = ['', 0];
  for (const { 0: value, index } of rest.matchAll(VALUE)) {
    const end = index + value.length;
    const before = rest.slice(0, index);
    const isSecret = holdsSecret(value, secrets) || tokens.some((token) => token.start < end && token.end > index);
    const own = isChosen(value, before) ? value : value.split(NUMBER).map(escaped).join('\\d+');
    source += escaped(rest.slice(at, index)) + (isSecret ? (before.endsWith('=') ? '[^&#]+' : '[^\\/?#]+') : own);
    at = end;
  }
  return source + escaped(rest.slice(at));
}

export interface UrlPattern {
  /** A string, or a regular expression if a part is left open. */
  code: string;
  matches(url: string): boolean;
}

export interface PatternOptions {
  baseURL?: string;
  secrets: string[];
  /** Leave the query and the hash open. */
  isPathOnly?: boolean;
}

/** More parameters than this are mostly defaults, which nobody reads. */
const MAX_PARAMETERS = 3;

/** The shortest pattern that tells the address after a load from the one before it, if any does. */
export function loadPattern({ from, to, isRewritten }: Load, options: PatternOptions): UrlPattern | undefined {
  const path = urlPattern(to, { ...options, isPathOnly: isRewritten || /\?|#(?![!/])/.test(to) });
  if (!path.matches(from)) return path;
  if (isRewritten) return undefined;
  const parametersOf = (url: string): string[] => /\?([^#]*)/.exec(url)?.[1].split('&') ?? [];
  const parameters = parametersOf(to);
  const telling = parameters.findLast((each) => /=./.test(each) && !parametersOf(from).includes(each));
  const one =
    telling &&
    parameters.length > MAX_PARAMETERS &&
    `[?&]${sourceFor(`?${telling}`, options.secrets).slice(2)}([&#]|$)`;
  const pattern = one ? asPattern(new RegExp(one)) : urlPattern(to, options);
  return pattern.matches(from) ? undefined : pattern;
}

const asPattern = (pattern: RegExp): UrlPattern => ({ code: String(pattern), matches: (url) => pattern.test(url) });

export function urlPattern(url: string, { baseURL, secrets, isPathOnly }: PatternOptions): UrlPattern {
  const [origin = '', login = ''] = /^[a-z]+:\/\/([^/@]*@)?[^/]*/.exec(url) ?? [];
  const rest = url.slice(origin.length).replace(isPathOnly ? /[?#].*/ : /$/, '');
  const source = sourceFor(rest, secrets);
  // Playwright reads a string as a glob.
  if (source === escaped(rest) && !isPathOnly && !login && !/[*{}\\[\]]/.test(url))
    return { code: literal(relativeTo(baseURL, url)), matches: (other) => other === url };
  return asPattern(new RegExp(source + (isPathOnly ? '([?#]|$)' : '$')));
}

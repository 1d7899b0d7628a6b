import { isRole, ROLE_NAMES } from '../aria/roles.js';
import { isRelation } from './ast.js';
import { nearestWord } from './nearest.js';
import type { Scanner } from './scanner.js';
import { quoted } from './text.js';

/** HTML tags that people write by habit, with the role to write in their place. */
const TAG_ROLES = new Map(
  (
    'a:link aside:complementary body:document div:generic fieldset:group footer:contentinfo h1:heading h2:heading ' +
    'h3:heading h4:heading h5:heading h6:heading header:banner hr:separator html:document label:generic li:listitem ' +
    'nav:navigation ol:list p:paragraph span:generic summary:button svg:img tbody:rowgroup td:cell textarea:textbox ' +
    'th:columnheader thead:rowgroup tr:row ul:list'
  )
    .split(' ')
    .map((pair) => pair.split(':') as [string, string]),
);

/** The role that `word`, which stands at `start`, names. */
export function checkRole(scanner: Scanner, word: string, start: number, keywords: string[] = []): string {
  const role = word.toLowerCase();
  if (isRole(role)) return role;
  if (isRelation(role)) scanner.fail(`"${word}" is no role, but a step of a path: @*.textbox.${role}.`, start);
  const tagRole = TAG_ROLES.get(role);
  if (tagRole) {
    scanner.fail(`Unknown role "${word}": that is an HTML tag. Write a role, or :css(${word}).`, start, tagRole);
  }
  return scanner.fail(`Unknown role ${quoted(word)}.`, start, nearestWord(role, [...keywords, ...ROLE_NAMES]));
}

const ALIASES = new Map([['label', 'name']]);
const HTML_ATTRIBUTES = new Map(Object.entries({ href: 'url', src: 'url', 'test-id': 'testid' }));

/** The attribute that `word`, which stands at `start`, names. */
export function checkAttribute(scanner: Scanner, word: string, start: number, keys?: string[]): string {
  const lower = word.toLowerCase();
  const name = ALIASES.get(lower) ?? lower;
  const { attributes } = scanner.vocabulary;
  if (attributes.has(name)) return name;
  const bare = lower.replace(/^(aria|data)-/, '');
  const nearest =
    HTML_ATTRIBUTES.get(bare) ?? nearestWord(bare, [...attributes.keys(), ...ALIASES.keys(), ...(keys ?? [])]);
  if (keys) return scanner.fail(`Unknown key ${quoted(word)}.`, start, nearest?.toUpperCase());
  const isHtml = /^(id|class|type|style|for|data-.*)$/.test(lower) && nearest !== 'testid';
  const hint = isHtml || !nearest ? ` For an HTML attribute, write :css([${word}]).` : '';
  return scanner.fail(`Unknown attribute ${quoted(word)}.${hint}`, start, isHtml ? undefined : nearest);
}

/** Stops at a CSS class or id with what to write in its place. */
export function rejectCss(scanner: Scanner): void {
  const start = scanner.position;
  const css = scanner.match(/[.#][\w-]+/y)?.[0];
  if (!css) return;
  const asPath = css[0] === '.' && isRole(css.slice(1).toLowerCase()) ? ' A path starts with "@".' : '';
  scanner.fail(`${quoted(css)} is CSS. Write a role such as button[name="Save"], or :css(${css}).${asPath}`, start);
}

const OTHER_ENGINES = new Map(
  Object.entries({
    'role=': 'what follows it alone',
    'text=': '[text="…"]',
    'css=': ':css(…)',
    'xpath=': 'a path such as @*.button("Save")',
    '//': 'a path such as @*.button("Save")',
  }),
);

/** Stops at the start of a selector that is meant for another engine. */
export function rejectOtherEngines(scanner: Scanner): void {
  const start = scanner.position;
  const prefix = scanner.eatLongest(OTHER_ENGINES.keys());
  if (prefix)
    scanner.fail(`"${prefix}" belongs to another selector engine. Write ${OTHER_ENGINES.get(prefix)}.`, start);
}

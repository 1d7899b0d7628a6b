/** The ways in which Playwright's locators can say what a selector says. No condition is ever left out. */
import { canonicalRole } from '../aria/roles.js';
import type { AttributeFilter, Filter, Selector } from '../syntax/ast.js';
import { type Argument, call, type LocatorCall, nested } from './calls.js';
import { type Link, linksOf } from './links.js';
import { matcherOf, type VariableReader, withAnySpace, withIcons } from './texts.js';

type Way = LocatorCall[];

/** The trees differ in few places, so the right way is among the first. */
const MAX_WAYS = 10;

/** The attributes that have a method of their own. */
export const METHODS: Record<string, string> = {
  labeltext: 'getByLabel',
  placeholder: 'getByPlaceholder',
  title: 'getByTitle',
  alt: 'getByAltText',
  text: 'getByText',
};

/** The options of `getByRole`, by our names for them. */
const ROLE_OPTIONS: Record<string, string> = {
  checked: 'checked',
  disabled: 'disabled',
  expanded: 'expanded',
  'include-hidden': 'includeHidden',
  level: 'level',
  pressed: 'pressed',
  selected: 'selected',
};

/** Roles that are Chromium's own, or that Playwright gives to nothing. */
const NO_ROLE = /^(generic|iframe|audio|video|canvas|label|legend|summary|sectionheader|sectionfooter)$/;

const exactly = (matcher: Argument): Record<string, Argument> => (typeof matcher === 'string' ? { exact: true } : {});

const by = (method: string, matcher: Argument): Way => [
  typeof matcher === 'string' ? call(method, matcher, exactly(matcher)) : call(method, matcher),
];

/** One way of each list, joined. Those that depart least from the first ways come first. */
function combined(lists: Way[][], join: (before: Way, next: Way) => Way): Way[] {
  let ways = [{ calls: [] as Way, departures: 0 }];
  for (const list of lists) {
    ways = ways
      .flatMap((way) => list.map((next, at) => ({ calls: join(way.calls, next), departures: way.departures + at })))
      .sort((a, b) => a.departures - b.departures)
      .slice(0, MAX_WAYS);
  }
  return ways.map(({ calls }) => calls);
}

/** `filter` narrows what is there. Any other call selects, so a second one for the same element goes into `and`. */
const onSameElement = (before: Way, next: Way): Way =>
  before.length && next.length && next[0].method !== 'filter'
    ? [...before, call('and', nested(next))]
    : [...before, ...next];

const isNamed = (filter: Filter, name: string): filter is AttributeFilter =>
  filter.kind === 'attribute' && filter.name === name;

const isRoleOption = (filter: Filter): filter is AttributeFilter =>
  filter.kind === 'attribute' &&
  filter.name in ROLE_OPTIONS &&
  filter.operator === '=' &&
  /^(boolean|number)$/.test(filter.value?.kind ?? '');

export class Translator {
  constructor(private readonly variable: VariableReader) {}

  /** The likeliest first. There are none where Playwright cannot say one of the conditions. */
  selector(selector: Selector): Way[] {
    return this.chain(linksOf(selector) ?? []);
  }

  chain(links: Link[]): Way[] {
    const lists = links.map((link) => this.link(link));
    return links.length ? combined(lists, (before, next) => [...before, ...next]) : [];
  }

  link({ role: given, filters, position }: Link): Way[] {
    const role = given && !NO_ROLE.test(given) ? canonicalRole(given) : undefined;
    const name = filters.find((filter) => isNamed(filter, 'name'));
    const options = filters.filter(isRoleOption);
    const others = filters.filter((filter) => filter !== name && !options.includes(filter as AttributeFilter));
    // These select by themselves, and read better with no role before them.
    const selects = (filter: Filter): boolean =>
      filter.kind === 'css' || (filter.kind === 'attribute' && (filter.name !== 'text' || !role));
    const [selecting, narrowing] = [others.filter(selects), others.filter((filter) => !selects(filter))];
    const asksForState = options.some((option) => option.name !== 'include-hidden');
    const withRole = this.byRoleAndName(role, name, options);
    const starts = selecting.length && !name && !asksForState ? [[], ...withRole] : withRole;
    const rest = [...selecting, ...narrowing].map((filter) => this.filter(filter, selects(filter)));
    const place = position === 'last' ? call('last') : position ? call('nth', position) : call('first');
    return combined([starts, ...rest], onSameElement).map((way) => (position === undefined ? way : [...way, place]));
  }

  private byRoleAndName(role: string | undefined, name: AttributeFilter | undefined, states: AttributeFilter[]): Way[] {
    const matcher = name && matcherOf(name, this.variable);
    if (name && matcher === undefined) return [];
    const options = Object.fromEntries(states.map((each) => [ROLE_OPTIONS[each.name], Object(each.value).value]));
    const byRole = (more: Record<string, Argument>): Way[] => {
      const all = { ...more, ...options };
      return role ? [[Object.keys(all).length ? call('getByRole', role, all) : call('getByRole', role)]] : [];
    };
    if (matcher === undefined) return byRole({});
    // Where the roles differ, as for a password field or a frame, the name's source may still find it.
    const sources = states.some((each) => each.name !== 'include-hidden') ? [] : Object.values(METHODS);
    return [
      ...byRole({ name: matcher, ...exactly(matcher) }),
      ...byRole({ name: withIcons(matcher) }),
      ...sources.map((method) => by(method, matcher)),
    ];
  }

  private filter(filter: Filter, selects: boolean): Way[] {
    if (filter.kind === 'css') return [[call('locator', filter.selector)]];
    if (filter.kind === 'has') {
      const inner = this.selector({ kind: 'list', chains: filter.chains });
      return inner.map((way) => [call('filter', { has: nested(way) })]);
    }
    const matcher = filter.kind === 'attribute' ? matcherOf(filter, this.variable) : undefined;
    if (filter.kind !== 'attribute' || matcher === undefined) return [];
    if (filter.name === 'testid') return [[call('getByTestId', matcher)]];
    if (filter.name === 'url')
      return typeof matcher === 'string' ? [[call('locator', `[href=${JSON.stringify(matcher)}]`)]] : [];
    if (!METHODS[filter.name]) return [];
    if (filter.name !== 'text') return [by(METHODS[filter.name], matcher)];
    if (selects) return [by('getByText', matcher), by('getByText', withAnySpace(matcher))];
    // `hasText` with a string would take "Rope crate" for "Rope".
    return [
      [call('filter', { has: nested(by('getByText', matcher)) })],
      [call('filter', { hasText: withAnySpace(matcher) })],
    ];
  }
}

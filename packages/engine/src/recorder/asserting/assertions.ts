/** Assertions of what an element is now. The selector of one never holds the value that it asserts. */
import { TEXT_FIELD_ROLES } from '../../meaning/roles.js';
import type { SecretFieldHistory } from '../../secrets/field-history.js';
import { withWarnings } from '../../suggest/warning-kinds.js';
import { normalize } from '../../syntax/text.js';
import { childNodes, getAttribute, isElement, isText, matchesCss, textContent } from '../../tree/dom.js';
import { hasRole, parentOf } from '../../tree/levels.js';
import { roleOf } from '../../tree/role/role.js';
import { contentOf, secrecyOf } from '../acting/fields.js';
import type { Assertion, AssertionKind, Choice, PageStep } from '../messages.js';
import { isShown } from '../watching/geometry.js';
import type { Paths } from '../watching/paths.js';
import type { Watch } from '../watching/watch.js';
import { byMarkup, byRole, countedThing, peersOf } from './counting.js';

const STATES = ['aria-pressed', 'aria-expanded', 'aria-selected', 'aria-current', 'aria-checked'];

const assert = <That extends Omit<Assertion, 'kind'>>(that: That): That & { kind: 'assert' } => ({
  kind: 'assert',
  ...that,
});

/** The `innerText`, or `undefined` for an element that has none, as in SVG. */
// biome-ignore lint/performance/useDomNodeTextContent: this is the text as it is rendered
const renderedText = (element: Element): string | undefined => (element as HTMLElement).innerText;

/** Whether a text of the selector has the value as whole words, as the name of a row has that of its cell. */
function says(selector: string, value: string): boolean {
  const wanted = ` ${JSON.stringify(value).slice(1, -1)} `;
  const texts = selector.match(/"(?:[^"\\]|\\.)*"/g) ?? [];
  return value !== '' && texts.some((text) => ` ${text.slice(1, -1)} `.includes(wanted));
}

/** What a live region says: its longest run of text between buttons such as "Undo". */
export function messageOf(region: Element): string {
  const runs = [''];
  const visit = (node: Node): void => {
    if (isText(node)) runs[runs.length - 1] += node.data;
    else if (isElement(node) && matchesCss(node, 'button, [role=button], style, script')) runs.push('');
    else childNodes(node).forEach(visit);
  };
  childNodes(region).forEach(visit);
  return runs.map((run) => normalize(run)).reduce((longest, run) => (run.length > longest.length ? run : longest));
}

export function stateOf(element: Element): Assertion {
  if (matchesCss(element, ':disabled, [aria-disabled=true]')) return assert({ that: 'disabled' });
  if (matchesCss(element, 'input:is([type=checkbox], [type=radio])'))
    return assert({ that: (element as HTMLInputElement).checked ? 'checked' : 'unchecked' });
  const name = STATES.find((each) => element.hasAttribute(each));
  return name
    ? assert({ that: 'attribute', name, value: getAttribute(element, name) ?? '' })
    : assert({ that: 'enabled' });
}

/** A string says why the assertion cannot be made of that element. */
export class Assertions {
  private readonly paths: Paths;

  constructor(
    private readonly watch: Watch,
    private readonly secrets: SecretFieldHistory,
  ) {
    this.paths = watch.paths;
  }

  make(kind: AssertionKind, element: Element): PageStep | string {
    if (kind === 'count') return this.countLike(element);
    if (kind === 'snapshot')
      return {
        action: assert({ that: 'snapshot', snapshot: '' }),
        choices: this.paths.steady(element, { ownText: false }),
      };
    if (kind === 'text' || kind === 'value') return this[kind](element);
    if (kind === 'visible' && !isShown(element)) return 'That element has no size, so the hosts take it for hidden.';
    const subject = kind === 'state' && element instanceof HTMLLabelElement ? (element.control ?? element) : element;
    return {
      action: kind === 'state' ? stateOf(subject) : assert({ that: 'visible' }),
      choices: this.paths.steady(subject),
      element: this.watch.ids.of(subject),
    };
  }

  text(element: Element): PageStep | string {
    if (matchesCss(element, 'input, textarea, select')) return this.value(element);
    const whole = normalize(textContent(element));
    // Text that is slotted or in a shadow root counts for the hosts, but is not in `textContent`.
    const text = normalize(renderedText(element) ?? whole);
    if (!text) return 'That element has no text of its own.';
    const isRendered =
      text !== whole || element.shadowRoot !== null || element.querySelector(':not(:defined), slot, style') !== null;
    return this.ofValue(element, text, assert({ that: 'text', text, isRendered }));
  }

  message(region: Element): PageStep | string {
    const text = messageOf(region);
    if (text === normalize(textContent(region))) return this.text(region);
    return this.says(region, text);
  }

  /** The element has these words among others. */
  says(element: Element, text: string): PageStep {
    return this.ofValue(element, text, assert({ that: 'message', text }));
  }

  value(element: Element): PageStep | string {
    if (matchesCss(element, 'input:is([type=checkbox], [type=radio])')) return this.make('state', element);
    if (matchesCss(element, 'input, textarea, select')) {
      const value = element instanceof HTMLSelectElement ? element.value : contentOf(element);
      return this.ofValue(
        element,
        value,
        assert({ that: 'value', value, ...secrecyOf(element, this.secrets, this.watch.ids) }),
      );
    }
    const value = getAttribute(element, 'aria-valuenow');
    if (value !== null)
      return this.ofValue(element, value, assert({ that: 'attribute', name: 'aria-valuenow', value }));
    const role = this.paths.roleOf(element);
    const showsValue = TEXT_FIELD_ROLES.has(role) || role === 'status';
    return showsValue ? this.text(element) : 'That element has no value. Point at a field, or assert its text.';
  }

  /** How many children with this role the holder has. */
  count(holder: Element, role: string): PageStep {
    const { length: count } = this.paths.engine.queryAll(holder, `@.${role}`);
    const choices = byRole(this.paths, holder, role, count);
    return { action: assert({ that: 'count', count }), choices, element: this.watch.ids.of(holder) };
  }

  private countLike(element: Element): PageStep | string {
    const thing = countedThing(this.paths.engine.node(element));
    if (!thing) return 'Point at one of the things to count, such as a row.';
    const holder = parentOf(thing);
    if (holder && hasRole(thing)) return this.count(holder.element, roleOf(thing));
    const things = peersOf(thing);
    const choices = byMarkup(this.paths, things);
    if (!choices.length)
      return 'No selector finds just these. Give each a role, such as listitem, or the same test id.';
    return { action: assert({ that: 'count', count: things.length }), choices };
  }

  private ofValue(element: Element, value: string, action: Assertion): PageStep {
    return { action, choices: this.without(element, value), element: this.watch.ids.of(element) };
  }

  private without(element: Element, value: string): Choice[] {
    const choices = this.paths.steady(element, { ownText: false }).filter(({ selector }) => !says(selector, value));
    if (choices.length) return choices;
    const role = this.paths.roleOf(element);
    const index = this.paths.select(`@*.${role}`).indexOf(element);
    return index < 0
      ? []
      : [
          {
            type: 'path',
            selector: `@*.${role}(${index})`,
            alternatives: [],
            ...withWarnings([{ kind: 'position', remedy: 'testid', role }]),
          },
        ];
  }
}

/** The entry of the page bundle of `migrate`, `remember` and `repair`. Each method gets the matches of a selector. */
import { safeCorrection } from '../explain/safe.js';
import { isControl } from '../meaning/look-alikes.js';
import { SCOPE_ROLES } from '../meaning/roles.js';
import { PageEngine } from '../page/engine.js';
import { fingerprintOf } from '../relocate/fingerprint.js';
import { SecretFieldHistory } from '../secrets/field-history.js';
import { holdsSecret } from '../secrets/text.js';
import { read } from '../tree/dom.js';
import { ancestorsOf } from '../tree/levels.js';
import { nameOf } from '../tree/name/name.js';
import { roleOf } from '../tree/role/role.js';
import { contains } from '../tree/structure.js';
import type { TreeNode } from '../tree/tree.js';
import { compare, leadsTo } from './compare.js';
import { holderOf, onlyFieldIn } from './holders.js';
import { locatorsFor } from './locators.js';
import { markupAround } from './markup.js';
import type {
  CompareRequest,
  Comparison,
  Corrected,
  Locators,
  Markup,
  Proposal,
  Recollection,
  Recovered,
  Recovery,
  Wants,
  Wish,
} from './messages.js';
import { isSame, propose } from './propose.js';
import { hasCloserRival, recover, wordsOn } from './recover.js';

/** Tickets are used at once, and only the latest are kept. */
const MAX_HELD = 50;

/** No element, or the root element by which a host enters a frame, stands for the document. */
const scopesOf = (elements: Element[]): Node[] =>
  elements.length && elements[0] !== read(document, 'documentElement') ? elements : [document];

export class SuiteScript extends PageEngine {
  private readonly held = new Map<number, Element[]>();
  private readonly history = new SecretFieldHistory();
  private readonly labels = new Set<string>();
  private lastTicket = 0;

  count(elements: Element[]): number {
    return elements.length;
  }

  /** Keeps elements for a later call. */
  hold(elements: Element[], wants?: Wants): number {
    this.held.set(++this.lastTicket, wants === 'first' ? elements.slice(0, 1) : elements);
    this.held.delete(this.lastTicket - MAX_HELD);
    return this.lastTicket;
  }

  isHeld(elements: Element[], ticket: number, wants: Wants): boolean {
    return isSame(elements, this.heldUnder(ticket), wants);
  }

  compare(elements: Element[], request: CompareRequest): Comparison {
    const scopes = request.scope ? this.heldUnder(request.scope) : undefined;
    return compare(this, elements, scopes?.length === 0 ? [] : scopesOf(scopes ?? []), request);
  }

  recollect(elements: Element[], wants: Wants): Recollection | null {
    if (!elements.length) return null;
    const count = wants === 'first' ? 1 : elements.length;
    const { tree } = this.node(elements[0]);
    const ends = new Set([elements[0], elements[count - 1]]);
    const nodes = [...ends].map((element) => tree.node(element));
    return { count, elements: nodes.map(fingerprintOf), ...(count === 1 && holderOf(nodes[0])) };
  }

  /** Looks in the scope if it is one element, or else in the document. */
  recover(scopes: Element[], recollection: Recollection): Recovery {
    const found = recover(this.search(scopes.length === 1 ? scopesOf(scopes)[0] : document).scope, recollection);
    if (!('nodes' in found)) return found;
    const { nodes, reasons, confidence } = found;
    return {
      ...this.recovered(nodes, reasons),
      confidence,
      hasCloserRival: hasCloserRival(nodes[0], recollection.elements[0]),
    };
  }

  /** The one field in the one match. */
  onlyField(scopes: Element[]): Recovered | null {
    const field = scopes.length === 1 && onlyFieldIn(this.node(scopes[0]));
    return field
      ? this.recovered([field], ['It is the only field in the part of the page that the locator names.'])
      : null;
  }

  /** The nearest landmark, dialog or widget around the held element. */
  scopeAround(_: Element[], ticket: number): Recovered | null {
    const scope = ancestorsOf(this.node(this.heldUnder(ticket)[0])).find((each) => SCOPE_ROLES.has(roleOf(each)));
    return scope ? this.recovered([scope], ['It holds the element that the locator is after.']) : null;
  }

  /** The matches as if they had been found again, if there are just so many. */
  describe(elements: Element[], count: number): Recovered | null {
    const tree = elements.length === count && this.node(elements[0]).tree;
    return tree
      ? this.recovered(
          elements.map((element) => tree.node(element)),
          [],
        )
      : null;
  }

  /** Whether a click on the one match would go to the held element, as one on a component's host goes to its button. */
  leadsTo(elements: Element[], ticket: number): boolean {
    return elements.length === 1 && leadsTo(this.node(elements[0]), this.heldUnder(ticket)[0]);
  }

  /** Of the first held element and each box around it. `parts` are those of a CSS selector. */
  markup(_: Element[], ticket: number, parts: string[]): Markup[] {
    return markupAround(this.node(this.heldUnder(ticket)[0]), parts);
  }

  /** What has stood in the document's secret fields. A match that is about to be typed into is watched from now on. */
  secrets([field]: Element[], typed?: string): string[] {
    if (field) this.history.watch([field]);
    const isSecret = field && typed && this.history.isSecret(field);
    // To hide the label "Password" for the password "password" would give it away, and leave the field without a name.
    if (isSecret && holdsSecret(nameOf(this.node(field)), [typed])) this.labels.add(typed);
    return [...this.history.secrets(document), ...(isSecret ? [typed] : [])].filter((each) => !this.labels.has(each));
  }

  /** Whether the first match is the held element, a part of it or a box around it. */
  overlaps([element]: Element[], ticket: number): boolean {
    const node = this.node(element);
    const other = node.tree.node(this.heldUnder(ticket)[0]);
    return contains(node, other) || contains(other, node);
  }

  isInside(_: Element[], inner: number, outer: number): boolean {
    const node = this.node(this.heldUnder(inner)[0]);
    return contains(node.tree.node(this.heldUnder(outer)[0]), node);
  }

  correct(scopes: Element[], text: string): Corrected | null {
    if (scopes.length > 1) return null;
    const search = this.search(scopesOf(scopes)[0]);
    const correction = safeCorrection(search, text);
    if (!correction) return null;
    const { selector, reasons, edits } = correction;
    const was = edits.flatMap((edit) =>
      edit.kind === 'role'
        ? [['role', edit.from]]
        : edit.kind === 'text' && /^(name|text)$/.test(edit.attribute)
          ? [['name', edit.from]]
          : [],
    );
    const sentences = reasons.map((reason) => `${reason[0].toUpperCase()}${reason.slice(1)}.`);
    return { ...this.recovered(search.select(selector), sentences), selector, was: Object.fromEntries(was) };
  }

  /** Selectors for the held elements, to be run from these scopes. */
  proposeFrom(scopes: Element[], ticket: number, wish: Wish): Proposal {
    return propose(this, this.heldUnder(ticket), scopesOf(scopes), wish);
  }

  locatorsFrom(scopes: Element[], ticket: number, wish: Wish, path?: string): Locators {
    return locatorsFor(this, this.heldUnder(ticket), scopesOf(scopes), wish, path);
  }

  private recovered(nodes: TreeNode[], reasons: string[]): Recovered {
    const ticket = this.hold(nodes.map(({ element }) => element));
    return { ticket, now: fingerprintOf(nodes[0]), words: wordsOn(nodes[0]), isControl: isControl(nodes[0]), reasons };
  }

  private heldUnder(ticket: number): Element[] {
    const elements = this.held.get(ticket);
    if (!elements) throw new Error('The page has navigated.');
    return elements;
  }
}

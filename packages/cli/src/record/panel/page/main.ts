/** The entry of the panel's page bundle. */
import type { AssertionKind } from '@ariapath/engine/recorder';
import type { Order, PanelState } from '../messages.js';
import { button, make, setText } from './make.js';
import { Steps } from './steps.js';
import { STYLE } from './style.js';

const ASSERTIONS: Record<AssertionKind, [label: string, hint: string]> = {
  visible: ['Visible', 'Click the element that must be visible.'],
  text: ['Text', 'Click the element whose text must be as it is now.'],
  value: ['Value', 'Click the field whose value must be as it is now.'],
  state: ['State', 'Click the control that must be checked, expanded or disabled as it is now.'],
  count: ['Count', 'Click one of the rows or items to count.'],
  snapshot: ['Snapshot', 'Click in the part of the page whose aria snapshot must be as it is now.'],
};

function hintFor({ mode, notice, steps, offersAssertion }: PanelState): string {
  if (notice) return notice;
  if (mode === 'paused') return 'Paused. What you do now is left out of the test.';
  if (mode !== 'recording') return `${ASSERTIONS[mode][1]} Escape cancels.`;
  if (offersAssertion) return 'Nothing checks the last step. Add an assertion, or press Finish again.';
  return `Recording: ${steps.length === 1 ? '1 step' : `${steps.length} steps`}.`;
}

/** A blank page is no secure context, and so has no `navigator.clipboard`. */
function copy(text: string): boolean {
  const write = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', write, { once: true });
  return document.execCommand('copy');
}

class Page {
  private state?: PanelState;
  private readonly title = make('h1');
  private readonly status = make('p', { role: 'status', ariaLabel: 'Recorder' });
  private readonly pause = button('Pause', () => this.toggle('paused'));
  private readonly restore = button('Undo delete', () => this.order({ kind: 'restore' }), { hidden: true });
  private readonly assertions = Object.entries(ASSERTIONS).map(
    ([kind, [label, title]]) => [kind, button(label, () => this.toggle(kind as AssertionKind), { title })] as const,
  );
  private readonly offers = make('div', { className: 'row' });
  private readonly changes = make(
    'section',
    { ariaLabel: 'Changes' },
    make('h2', {}, 'Assert what changed'),
    this.offers,
  );
  private readonly found = make('output', { ariaLabel: 'Matches' });
  private readonly steps: Steps;

  constructor(private readonly order: (order: Order) => void) {
    this.steps = new Steps(order);
    const box = make('input', { spellcheck: false, placeholder: '@*.button("Save")' });
    box.oninput = () => order({ kind: 'find', selector: box.value });
    const copying = button('Copy', () =>
      setText(this.status, copy(this.state?.code ?? '') ? 'The test is copied.' : 'Copying failed.'),
    );
    const finish = button('Finish', () => order({ kind: 'finish' }), { className: 'primary' });
    const label = make('span', { className: 'label', ariaHidden: 'true' }, 'Assert');
    const assertions = make(
      'div',
      { className: 'row', role: 'group', ariaLabel: 'Assert' },
      label,
      ...this.assertions.map(([, each]) => each),
      button('URL', () => order({ kind: 'assert-url' }), { title: 'Assert that the URL is as it is now.' }),
    );
    document.documentElement.lang = 'en';
    document.head.replaceChildren(make('title', {}, 'ariapath recorder'), make('style', {}, STYLE));
    document.body.replaceChildren(
      make(
        'header',
        {},
        make('div', { className: 'row' }, this.title, this.restore, this.pause, copying, finish),
        assertions,
        this.status,
      ),
      make('main', {}, this.steps.element, this.changes),
      make(
        'footer',
        {},
        make('label', { className: 'row' }, make('span', { className: 'label' }, 'Try a selector'), box),
        this.found,
      ),
    );
    addEventListener('keydown', ({ key }) => {
      if (key === 'Escape' && this.state && this.state.mode in ASSERTIONS) order({ kind: 'mode', mode: 'recording' });
    });
  }

  show(state: PanelState): void {
    const { mode, offers, found } = state;
    const hadOffers = String(this.state?.offers) === String(offers);
    const wasInOffers = this.offers.contains(document.activeElement);
    if (hintFor(state) !== (this.state && hintFor(this.state))) setText(this.status, hintFor(state));
    this.state = state;
    document.body.className = state.offersAssertion ? `${mode} offering` : mode;
    setText(this.title, state.title);
    setText(this.pause, mode === 'paused' ? 'Resume' : 'Pause');
    setText(this.found, found);
    if (!state.canRestore && document.activeElement === this.restore) this.steps.element.focus();
    this.restore.hidden = !state.canRestore;
    for (const [kind, each] of this.assertions)
      Object.assign(each, { ariaPressed: String(kind === mode), hidden: kind === 'snapshot' && !state.canSnapshot });
    this.changes.hidden = !offers.length;
    if (!hadOffers)
      this.offers.replaceChildren(...offers.map((label) => button(label, () => this.order({ kind: 'accept', label }))));
    if (!hadOffers && wasInOffers) (this.offers.querySelector('button') ?? this.steps.element).focus();
    this.steps.show(state.steps);
  }

  private toggle(mode: AssertionKind | 'paused'): void {
    this.order({ kind: 'mode', mode: this.state?.mode === mode ? 'recording' : mode });
  }
}

export function start(order: (order: Order) => void): (state: PanelState) => void {
  let page: Page | undefined;
  const draw = (): void => {
    page = new Page(order);
    order({ kind: 'ready' });
  };
  // After a reload, this runs before there is a body.
  if (document.body) draw();
  else addEventListener('DOMContentLoaded', draw);
  return (state) => page?.show(state);
}

/** The entry of the picker's page bundle. There is one picker in each frame. */
import type { Inspection } from '../explain/describe.js';
import type { PageEngine } from '../page/engine.js';
import type { Reply } from '../page/requests.js';
import type { Suggestion, SuggestOptions } from '../suggest/suggest.js';
import { type Listeners, listen, SWALLOWED, swallow } from './listen.js';
import { meantElement, spotOf } from './meant.js';
import { Overlay } from './overlay.js';

/** `null` when the person cancelled, or the picker was stopped. */
export type Outcome = Reply<Suggestion> | null;

const HINT = 'Click an element to pick it. Escape cancels.';

export class Picker {
  readonly outcome: Promise<Outcome>;
  private settle!: (outcome: Outcome) => void;
  private readonly overlay = new Overlay(window === window.top ? HINT : undefined);
  private readonly stopping = new AbortController();
  private hovered?: Element;
  private pressed?: Reply<Suggestion>;

  constructor(
    private readonly engine: PageEngine,
    private readonly options: SuggestOptions,
  ) {
    this.outcome = new Promise((resolve) => {
      this.settle = resolve;
    });
    listen(this.listeners(), { signal: this.stopping.signal, onNewRoot: () => this.overlay.raise() });
  }

  stop(): void {
    this.stopping.abort();
    this.overlay.remove();
    this.settle(null);
  }

  private listeners(): Listeners {
    return {
      ...Object.fromEntries(SWALLOWED.map((type) => [type, swallow])),
      pointermove: (event) => this.hover(this.meantBy(event)),
      pointerout: ({ relatedTarget }) => {
        if (!relatedTarget || relatedTarget instanceof HTMLIFrameElement) this.hover(undefined);
      },
      scroll: () => this.overlay.place(this.hovered),
      // A disabled control gets pointer events, but no click.
      pointerdown: (event) => {
        swallow(event);
        const element = event.button === 0 ? this.meantBy(event) : undefined;
        this.pressed = element && this.suggest(element);
      },
      pointerup: (event) => {
        swallow(event);
        if (this.pressed) this.settle(this.pressed);
      },
      keydown: (event) => {
        if (event.key === 'Escape') swallow(event);
      },
      // Ending any sooner would hand the key's repeats and its release to the page.
      keyup: (event) => {
        if (event.key !== 'Escape') return;
        swallow(event);
        this.stop();
      },
    };
  }

  private meantBy(event: MouseEvent): Element | undefined {
    return meantElement(spotOf(event), (element) => {
      const reply = this.engine.serve(element, { job: 'inspect' });
      return 'answer' in reply ? (reply.answer as Inspection).role : 'generic';
    });
  }

  private suggest(element: Element): Reply<Suggestion> {
    return this.engine.serve(element, { job: 'suggest', options: this.options }) as Reply<Suggestion>;
  }

  private hover(element: Element | undefined): void {
    if (element && element !== this.hovered) {
      const reply = this.suggest(element);
      if ('answer' in reply) this.overlay.describe(reply.answer.selector, reply.answer.warnings[0]);
      else this.overlay.describe('', reply.failure.message);
    }
    this.hovered = element;
    this.overlay.place(element);
  }
}

/** The entry of the recorder's page bundle. It runs in an isolated world of every document, before the page's scripts if it can. */
import { Engine } from '../api/engine.js';
import { explain } from '../explain/explain.js';
import { listen } from '../picker/listen.js';
import { elementsOf, meantElement, spotOf } from '../picker/meant.js';
import { SecretFieldHistory } from '../secrets/field-history.js';
import { truncate } from '../syntax/text.js';
import { nameOf } from '../tree/name/name.js';
import { aimAt } from './acting/aiming.js';
import { Choosing } from './acting/choosing.js';
import { Gestures } from './acting/gestures.js';
import { LeadUps } from './acting/lead-up.js';
import { pointing } from './acting/pointing.js';
import { typing } from './acting/typing.js';
import { wheeling } from './acting/wheeling.js';
import { Assertions } from './asserting/assertions.js';
import { Outline } from './asserting/outline.js';
import { assertedElement, asserting } from './asserting/pointing.js';
import { StepEffects } from './asserting/step-effects.js';
import { checkSelector } from './check-selector.js';
import { Highlight } from './highlight.js';
import type { AssertionKind, Choice, Message, Mode, RecorderSettings, View } from './messages.js';
import { Reports } from './reports.js';
import { HOVERS } from './watching/handlers.js';
import { viewOf } from './watching/view.js';
import { type Watch, watch } from './watching/watch.js';

/** The host calls the public methods. */
export class Recorder {
  private mode: Mode = 'recording';
  private readonly stopping = new AbortController();
  private readonly watch: Watch;
  private readonly highlight = new Highlight();
  private readonly reports: Reports;
  private readonly choosing: Choosing;

  constructor(
    settings: RecorderSettings,
    private readonly post: (message: Message) => void,
  ) {
    const { signal } = this.stopping;
    this.watch = watch(new Engine(settings.options), settings, signal, (elements) => {
      outline.note(elements);
      this.reports.soon();
    });
    const secrets = new SecretFieldHistory();
    const outline = new Outline(this.watch);
    const assertions = new Assertions(this.watch, secrets);
    const leadUps = new LeadUps(this.watch);
    const effects = new StepEffects(this.watch, outline, assertions, post);
    const gestures = new Gestures(this.watch, leadUps, effects, this.send);
    this.reports = new Reports(this.watch, effects, settings.sendsViews, post, () => this.highlight.redraw());
    this.choosing = new Choosing(this.watch, gestures);
    this.follow(secrets, leadUps);
    for (const listeners of [
      asserting(this.watch, gestures, assertions, { armed: () => this.armed(), send: this.send }),
      typing(this.watch, gestures, secrets),
      this.choosing.listeners(),
      pointing(this.watch, gestures),
      wheeling(this.watch, gestures),
    ])
      listen(listeners, { signal });
    gestures.closers.push(() => this.reports.endStep());
    for (const kind of ['traverse', 'close'] as const) this.watch.handlers.on(kind, () => post({ kind }));
    post({ kind: 'ready' });
  }

  setMode(mode: Mode): void {
    this.mode = mode;
    this.highlight.frame(undefined);
  }

  stop(): void {
    this.stopping.abort();
    this.highlight.remove();
  }

  pathOf(element: Element): Choice | undefined {
    return this.watch.locators.add(this.watch.paths.best(element))[0];
  }

  file(gesture: string, index: number): File | undefined {
    return this.choosing.files.get(gesture)?.[index];
  }

  nthMatch(selector: string, index: number): Element | undefined {
    return this.watch.paths.select(selector)[index];
  }

  /** Lights up the matches, and tells of them. With no selector, it lights up nothing. */
  mark(selector?: string): string {
    const matches = selector ? this.watch.paths.select(selector) : [];
    this.highlight.mark(matches);
    return selector ? explain(this.watch.engine.search(document), selector) : '';
  }

  hasElement(id: string): boolean {
    const element = this.watch.ids.element(id);
    return element !== undefined && this.watch.visibility.isInTree(element);
  }

  checkSelector(selector: string, id: string, count?: number): Choice | string {
    return checkSelector(this.watch, selector, this.watch.ids.element(id), count);
  }

  view(): View {
    return viewOf(this.watch);
  }

  report(): Promise<void> {
    return this.reports.now();
  }

  private readonly send = (message: Message): void => {
    this.post(message);
    if (message.kind === 'act') this.reports.soon();
  };

  private armed(): AssertionKind | undefined {
    return this.mode === 'recording' || this.mode === 'paused' ? undefined : this.mode;
  }

  private point(event: PointerEvent): void {
    if (event.buttons || this.mode === 'paused') return;
    const { paths, engine, handlers, locators } = this.watch;
    const [kind, spot] = [this.armed(), spotOf(event)];
    const aimed = (): Element | undefined =>
      paths.isPageLarge ? meantElement(spot, paths.roleOf) : aimAt(this.watch, spot)?.element;
    const element = kind ? assertedElement(this.watch, spot, kind) : aimed();
    if (element === this.highlight.element) return;
    const label =
      element && paths.isPageLarge
        ? `${paths.roleOf(element)} ${truncate(nameOf(engine.node(element)), 60)}`
        : undefined;
    const choices = element ? paths.arrive(element) : [];
    // A listener may rename the element, after which Playwright could not check a locator by its name.
    if (element && handlers.has(element, HOVERS)) locators.add(choices);
    this.highlight.frame(element, choices[0], label);
  }

  private follow(secrets: SecretFieldHistory, leadUps: LeadUps): void {
    const { appearances, signal } = this.watch;
    const approach = (event: Event): void => {
      secrets.watch(elementsOf(event));
      if (window !== window.top) this.post({ kind: 'approach' });
    };
    listen(
      {
        pointerover: (event) => {
          if (!event.relatedTarget) approach(event);
          leadUps.notePopUps();
          appearances.arrive(event);
          this.point(event);
        },
        pointerout: ({ relatedTarget }) => {
          if (relatedTarget && !(relatedTarget instanceof HTMLIFrameElement)) return;
          appearances.leave();
          this.highlight.frame(undefined);
        },
        pointerdown: approach,
        // The path that shows is that of the page before the click.
        pointerup: () => this.highlight.frame(undefined),
        focusin: approach,
        // Focus that moves within a shadow root is not heard out here.
        keydown: (event) => secrets.watch(elementsOf(event)),
        scroll: () => this.highlight.redraw(),
        // A popover opens with no mutation, and is noted while the pointer is still on what opened it.
        toggle: ({ target }) => (Object(target).popover ? appearances.look() : appearances.lookSoon()),
        transitionend: () => appearances.lookSoon(),
        animationend: () => appearances.lookSoon(),
      },
      { signal },
    );
  }
}

/** Records the values that native controls take: boxes, lists, sliders, dates and files. */
import type { Listeners } from '../../picker/listen.js';
import { elementsOf } from '../../picker/meant.js';
import { lineageOf } from '../watching/geometry.js';
import type { Watch } from '../watching/watch.js';
import { contentOf, isField, isTyped, typeOf } from './fields.js';
import type { Gestures } from './gestures.js';

const FOLDER = 'A folder was chosen. Put its path in place of the files.';

export class Choosing {
  /** The files of each choice, by its gesture. Only the host can learn where they are. */
  readonly files = new Map<string, File[]>();
  private opened?: HTMLInputElement;
  private isPlainClick = false;

  constructor(
    private readonly watch: Watch,
    private readonly gestures: Gestures,
  ) {
    watch.handlers.on('chooser', (target) => this.open(target));
    watch.handlers.on('picker', () =>
      gestures.tell(gestures.begin(document.documentElement, 'text', []), { kind: 'skip', what: 'picker' }),
    );
  }

  listeners(): Listeners {
    return {
      pointerdown: ({ ctrlKey, shiftKey, altKey, metaKey, pointerType }) => {
        this.isPlainClick = !(ctrlKey || shiftKey || altKey || metaKey) && pointerType !== 'touch';
      },
      keydown: () => {
        this.isPlainClick = false;
      },
      click: (event) => this.open(elementsOf(event)[0]),
      input: (event) => this.take(elementsOf(event)[0]),
    };
  }

  private open(target: EventTarget | null): void {
    if (!(target instanceof HTMLInputElement) || target.type !== 'file') return;
    this.opened = target;
    target.addEventListener('input', this.takeDetached, true);
  }

  private readonly takeDetached = ({ isTrusted, target }: Event): void => {
    if (isTrusted && !(target as Node).isConnected) this.take(target as Element);
  };

  private take(element: Element): void {
    const { gestures } = this;
    const type = typeOf(element);
    if (type === 'checkbox' || type === 'radio') this.check(element as HTMLInputElement);
    else if (type === 'file') this.choose(element as HTMLInputElement);
    else if (element instanceof HTMLSelectElement) this.select(element);
    else if (isField(element) && !isTyped(element)) {
      const gesture = gestures.on(element);
      // An arrow key on a slider is a step already.
      if (gesture.told !== 'press')
        gestures.tell(gesture, { kind: 'fill', value: contentOf(element), isSecret: false });
    }
  }

  /** `check()` fails unless the box keeps its new state at once, so any other click stays a click. */
  private check(box: HTMLInputElement): void {
    const { current } = this.gestures;
    const { checked } = box;
    if (current?.element !== box || !this.isPlainClick) return;
    this.watch.timing.afterEvent(() => {
      if (box.isConnected && box.checked === checked) this.gestures.tell(current, { kind: 'check', checked });
    });
  }

  private select(list: HTMLSelectElement): void {
    const { gestures, watch } = this;
    const all = [...list.options];
    const options = [...list.selectedOptions].map(({ label, index }) =>
      all.findIndex((option) => option.label === label) === index ? { label } : { index },
    );
    // The choices on the way to the last matter only to a page that listens.
    const isHeard = lineageOf(list).some((element) => watch.handlers.has(element, 'change|input'));
    const gesture = gestures.current?.told && isHeard ? gestures.begin(list, 'text') : gestures.on(list);
    gestures.tell(gesture, { kind: 'select', options });
  }

  private choose(input: HTMLInputElement): void {
    const isFromChooser = this.opened === input;
    this.opened = undefined;
    const files = [...(input.files ?? [])];
    const gesture = this.gestures.begin(
      isFromChooser ? document.documentElement : input,
      'text',
      isFromChooser ? [] : undefined,
    );
    this.files.set(gesture.id, files);
    const paths = files.map(({ name }) => name);
    this.gestures.tell(gesture, { kind: 'files', paths, isFromChooser }, input.webkitdirectory ? [FOLDER] : []);
  }
}

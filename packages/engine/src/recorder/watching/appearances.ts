/** Notes when each element comes into view or leaves it, and what the pointer was doing then. */
import { elementsOf } from '../../picker/meant.js';
import type { Point } from '../messages.js';
import type { Timing } from '../timing.js';
import { distance, holds, lineageOf, pointOf } from './geometry.js';
import type { MutationBatch, Mutations } from './mutations.js';
import { domParentOf, type Visibility } from './visibility.js';

export interface Appearance {
  /** The outermost of the elements that came together. */
  root: Element;
  time: number;
  /** Each element under the pointer that it has entered since the last step, innermost first, and when it did. */
  entered: [Element, number][];
  point: Point;
  /** The pointer's arrival brought it at once, by `:hover` or in a listener. */
  arrival?: 'style' | 'script';
  /** It was in the tree before, though transparent. */
  wasTransparent: boolean;
  /** The last scroll since the last step, of a box around it. */
  scroll?: { scroller: Element; time: number };
}

type ArrivalOf = (root: Element, batch: MutationBatch) => Appearance['arrival'];

const isUntouched = (root: Element, { touched }: MutationBatch): boolean =>
  !lineageOf(root).some((each) => touched.has(each));

export class Appearances {
  point: Point = { x: 0, y: 0 };
  /** What has come and gone since the last step. */
  recent: Appearance[] = [];
  departures: { element: Element; time: number }[] = [];
  /** When each element's own text last changed, since the last step. */
  readonly rewritten = new Map<Element, number>();
  /** What came while the pointer was on its way, and is still there. */
  readonly lasting = new Set<Appearance>();
  /** What `:hover` has put out of view. */
  readonly displaced = new Set<Element>();
  readonly appearanceOf = new WeakMap<Element, Appearance>();
  /** When the person last scrolled each box, since the last step. */
  readonly scrolled = new Map<Element, number>();
  private entered = new Map<Element, number>();
  /** The time of the last mutation that has not been looked at. */
  private mutationTime?: number;
  private isArriving = false;

  /** `onChange` gets the elements that have changed in any way. */
  constructor(
    private readonly timing: Timing,
    private readonly mutations: Mutations,
    private readonly visibility: Visibility,
    private readonly onChange: (elements: Element[]) => void,
  ) {
    mutations.on(() => {
      this.mutationTime = timing.now();
      if (this.isArriving) this.look(() => 'script');
      else this.lookSoon();
    });
    visibility.sweep();
    this.lookSoon();
  }

  cameAt(element: Element): number {
    return this.appearanceOf.get(element)?.time ?? 0;
  }

  /** The browser has applied `:hover` by now, and no listener of the page has run. */
  arrive(event: PointerEvent): void {
    const now = this.timing.input();
    const under = elementsOf(event);
    const fresh = under.filter((element) => !this.entered.has(element));
    const left = [...this.entered.keys()].findLast((element) => !under.includes(element));
    this.entered = new Map(under.map((element) => [element, this.entered.get(element) ?? now]));
    const point = pointOf(event);
    // What appears under a pointer at rest is entered too.
    if (distance(point, this.point) > 0) this.timing.arrivalTime = now;
    this.point = point;
    const byStyle: ArrivalOf = (root, batch) => (isUntouched(root, batch) ? 'style' : undefined);
    const { gone, batch } = this.look(byStyle, [...fresh, ...(left ? [left] : [])]);
    for (const each of gone)
      if (each.isConnected && isUntouched(each, batch) && fresh.some((outer) => holds(outer, each)))
        this.displaced.add(each);
    this.isArriving = true;
    this.timing.afterEvent(() => {
      this.isArriving = false;
    });
  }

  leave(): void {
    this.entered.clear();
  }

  /** A step begins, or goes on. */
  step(): void {
    this.isArriving = false;
    this.recent = [];
    this.departures = [];
    this.rewritten.clear();
    this.scrolled.clear();
    this.lookSoon();
  }

  lookSoon(): void {
    this.timing.soon(this.lookWhenIdle, 'batch');
  }

  private readonly lookWhenIdle = (): unknown => this.look(undefined, [], true);

  /** Brings the notes up to date. */
  readonly look = (
    arrivalOf?: ArrivalOf,
    hovered: Element[] = [],
    isIdle = false,
  ): { gone: Element[]; batch: MutationBatch } => {
    const { visibility, timing } = this;
    const batch = this.mutations.take();
    const time = this.mutationTime ? Math.max(this.mutationTime, timing.stepTime) : timing.now();
    this.mutationTime = undefined;
    const changes = visibility.update([...batch.removed, ...batch.touched], hovered, isIdle);
    for (const element of batch.rewritten) this.rewritten.set(element, time);
    // A virtual list may keep its rows, and change their text.
    const recycled = this.scrolled.size ? [...batch.rewritten].filter((each) => visibility.isSeen(each)) : [];
    const came = new Map(recycled.map((element) => [element, false]));
    for (const { element, from, to } of changes) if (to === 'seen') came.set(element, from === 'transparent');
    const around = new Map<Element, Appearance | undefined>();
    const appearanceAround = (start: Element): Appearance | undefined => {
      const pending: Element[] = [];
      let each: Element | undefined = start;
      for (; each && !around.has(each); each = domParentOf(each)) pending.push(each);
      let found = each && around.get(each);
      for (const element of pending.reverse()) {
        if (came.has(element))
          found ??= this.appear(element, time, arrivalOf?.(element, batch), Boolean(came.get(element)));
        around.set(element, found);
      }
      return found;
    };
    for (const element of came.keys()) this.appearanceOf.set(element, appearanceAround(element) as Appearance);
    const gone = changes.flatMap(({ element, from }) => (from === 'seen' ? [element] : []));
    for (const element of gone) this.departures.push({ element, time });
    for (const appearance of this.lasting) if (!visibility.isSeen(appearance.root)) this.lasting.delete(appearance);
    for (const element of this.displaced)
      if (visibility.isSeen(element) || !element.isConnected) this.displaced.delete(element);
    const changed = [...changes.map(({ element }) => element), ...batch.touched, ...batch.parents];
    if (changed.length) this.onChange(changed);
    if (visibility.hasBacklog) this.lookSoon();
    return { gone, batch };
  };

  private appear(root: Element, time: number, arrival: Appearance['arrival'], wasTransparent: boolean): Appearance {
    const entered = [...this.entered].filter(([, since]) => since > this.timing.stepTime);
    const scroller = lineageOf(this.scrolled.size ? root : null).find((box) => box !== root && this.scrolled.has(box));
    const scroll = scroller && { scroller, time: this.scrolled.get(scroller) as number };
    const appearance = { root, time, entered, point: this.point, arrival, wasTransparent, scroll };
    this.recent.push(appearance);
    if (entered.length) this.lasting.add(appearance);
    return appearance;
  }
}

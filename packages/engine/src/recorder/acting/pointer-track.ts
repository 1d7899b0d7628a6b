/** The way that the pointer takes while its button is down. */
import { ACTION_ROLES, CHECKABLE_ROLES } from '../../meaning/roles.js';
import { getRootNode, matchesCss, textContent } from '../../tree/dom.js';
import type { Choice, Drag, Point } from '../messages.js';
import { boxOf, distance, from, gapBetween, holds, lineageOf, pointOf } from '../watching/geometry.js';
import type { Watch } from '../watching/watch.js';
import { isField } from './fields.js';

/** In pixels: how far the pointer may slip in a click, and how closely a drawing and any other drag are followed. */
const SLIP = 5;
const FINE = 2;
const COARSE = 20;

function offLine(point: Point, start: Point, end: Point): number {
  const [x, y] = [end.x - start.x, end.y - start.y];
  const share = Math.max(0, Math.min(1, ((point.x - start.x) * x + (point.y - start.y) * y) / (x * x + y * y || 1)));
  return distance(point, { x: start.x + share * x, y: start.y + share * y });
}

/** The turning points between the ends of a line (Ramer–Douglas–Peucker). */
function turns(points: Point[], tolerance: number): Point[] {
  const offsets = points.map((point) => offLine(point, points[0], points[points.length - 1]));
  const index = offsets.indexOf(Math.max(...offsets));
  if (offsets[index] <= tolerance) return [];
  return [...turns(points.slice(0, index + 1), tolerance), points[index], ...turns(points.slice(index), tolerance)];
}

const lookOf = (element: Element, { x, y, width, height } = boxOf(element)): string =>
  String([x, y, width, height, textContent(element).length]);

export class PointerTrack {
  private readonly points: Point[];
  private readonly box: DOMRect;
  private readonly pressTime: number;
  /** When the pointer began to move, and how long it had rested by then if that matters. */
  private moved?: { time: number; hold?: number };
  /** How each element in view looked when the drag began. */
  private looks?: Map<Element, string>;

  constructor(
    private readonly watch: Watch,
    private readonly element: Element,
    event: MouseEvent,
  ) {
    this.points = [pointOf(event)];
    this.box = boxOf(element);
    this.pressTime = watch.timing.input();
  }

  add(event: MouseEvent): void {
    const { timing } = this.watch;
    this.points.push(pointOf(event));
    const way = distance(pointOf(event), this.points[0]);
    if (way > 1) this.moved ??= { time: timing.now(), hold: timing.restSince(this.pressTime, 'hold') };
    if (way > SLIP) this.noteLooks();
  }

  noteLooks(): void {
    if (this.looks || isField(this.element)) return;
    const view = new DOMRect(0, 0, innerWidth, innerHeight);
    this.looks = new Map();
    for (const each of this.watch.visibility.seen()) {
      const box = boxOf(each);
      if (gapBetween(box, view) <= 0) this.looks.set(each, lookOf(each, box));
    }
  }

  /** The milliseconds of the press, if it has been a long one. */
  longPress(): number | undefined {
    return this.watch.timing.restSince(this.pressTime, 'longPress');
  }

  isDrag(): boolean {
    return this.points.some((point) => distance(point, this.points[0]) > SLIP);
  }

  /** Whether this is a button that has stayed in its place, and not something that follows the pointer. */
  isStill(): boolean {
    const role = this.watch.paths.roleOf(this.element);
    const isButton = (ACTION_ROLES.has(role) && role !== 'treeitem') || CHECKABLE_ROLES.has(role);
    return isButton && distance(boxOf(this.element), this.box) < SLIP;
  }

  notes(): string[] {
    const hasScrolled = this.watch.scrolls.scrollTime > (this.moved?.time ?? this.pressTime);
    return hasScrolled ? ['The page scrolled during this drag, so the test may drop elsewhere.'] : [];
  }

  /** `hit` is what an HTML drag was dropped on. */
  drag(hit?: Element): Drag {
    const { points, box, element } = this;
    const end = points[points.length - 1];
    const target = this.targetAround(hit ?? this.elementAt(end));
    return {
      kind: 'drag',
      from: from(box, points[0]),
      via: turns(points, matchesCss(element, 'canvas, svg') ? FINE : COARSE).map((point) => from(box, point)),
      to: from(target ? boxOf(target.element) : box, end),
      onto: target?.choice,
      hold: this.moved?.hold,
    };
  }

  /** What lies under the dragged element, and under any backdrop or copy that came with the press. */
  private elementAt({ x, y }: Point): Element | undefined {
    const { appearances } = this.watch;
    appearances.look();
    const root = getRootNode(this.element);
    const stack = (root instanceof ShadowRoot ? root : document).elementsFromPoint(x, y);
    return stack.find((each) => appearances.cameAt(each) < this.pressTime && !holds(this.element, each));
  }

  /** A target is named only if the drag has not moved or changed it. */
  private targetAround(hit: Element | undefined): { element: Element; choice: Choice } | undefined {
    for (const element of lineageOf(hit)) {
      if (holds(element, this.element)) break;
      const [choice] = this.looks?.get(element) === lookOf(element) ? this.watch.paths.best(element) : [];
      if (choice && !choice.warnings.length) return { element, choice: this.watch.locators.add([choice])[0] };
    }
    return undefined;
  }
}

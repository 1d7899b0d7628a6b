/** What has changed between two snapshots of the outline, each with the assertion that says so. */
import { quoted } from '../../syntax/text.js';
import { isHidden } from '../../tree/hidden.js';
import type { PageStep } from '../messages.js';
import { holds, isShown } from '../watching/geometry.js';
import { virtualBoxes, type Watch } from '../watching/watch.js';
import type { Assertions } from './assertions.js';
import type { Snapshot } from './outline.js';

export interface Change {
  kind: 'came' | 'went' | 'said' | 'count' | 'renewed';
  element: Element;
  /** The element whose content is asserted, if any is. */
  content?: Element;
  label: string;
  step(): PageStep | string;
}

const counted = (count: number, role: string): string => `${count} ${role}${count === 1 ? '' : 's'}`;

/** More than this many of a kind are a new page, of which nobody reads every heading. */
const MAX_CHANGES = 30;

export function changesBetween(before: Snapshot, now: Snapshot, watch: Watch, assertions: Assertions): Change[] {
  const { appearances, causes, visibility, engine } = watch;
  const changes: Change[] = [];
  const isNew = (element: Element): boolean => appearances.cameAt(element) >= before.time;
  const isOwn = (element: Element): boolean => !causes.isIncidental(element) && !isHidden(engine.node(element));
  const visible = (element: Element) => () => assertions.make('visible', element);
  for (const [element, { label, text }] of now.notables) {
    const known = before.notables.get(element);
    const isSame = text === undefined ? label === known?.label : !text || text === known?.text;
    if (isSame || changes.length >= MAX_CHANGES || !(known || isNew(element)) || !isOwn(element)) continue;
    const step = (): PageStep | string => assertions.message(element);
    if (text) changes.push({ kind: 'said', element, content: element, label: `${label} says ${quoted(text)}`, step });
    else if (isShown(element) && !changes.some((outer) => outer.kind === 'came' && holds(outer.element, element)))
      changes.push({ kind: 'came', element, label: `${label} appeared`, step: visible(element) });
  }
  for (const [element, { label, choices }] of before.notables) {
    const step = (): PageStep => ({ action: { kind: 'assert', that: 'hidden' }, choices: choices ?? [] });
    if (choices && !visibility.isSeen(element)) changes.push({ kind: 'went', element, label: `${label} closed`, step });
  }
  const scrolled = [...virtualBoxes(watch), ...appearances.scrolled.keys()];
  for (const element of new Set([...now.lists.keys(), ...before.lists.keys()])) {
    const [earlier, list] = [before.lists.get(element), now.lists.get(element)];
    const [was, count, role] = [earlier?.count ?? 0, list?.count ?? 0, (list ?? earlier)?.role ?? ''];
    if ((was === count && list?.firstText === earlier?.firstText) || changes.length >= 2 * MAX_CHANGES) continue;
    const isScrolled = scrolled.some((box) => holds(box, element) || holds(element, box));
    if (!visibility.isInTree(element) || isScrolled || !isOwn(element)) continue;
    const content = list?.first.parentElement ?? element;
    const step = (): PageStep => assertions.count(element, role);
    if (!isNew(element) && was !== count) {
      const label = `${counted(Math.abs(count - was), role)} ${count > was ? 'came' : 'went'}, which makes ${count}`;
      changes.push({ kind: 'count', element, content, label, step });
    } else if (list && (earlier || !isShown(element)))
      changes.push({
        kind: 'renewed',
        element,
        content,
        label: '',
        step: isShown(list.first) ? visible(list.first) : step,
      });
  }
  return changes;
}

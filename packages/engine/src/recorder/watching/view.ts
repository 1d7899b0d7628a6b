/** The tree as lines, which a replay is compared with. */
import { stepFor } from '../../explain/describe.js';
import { FLEETING_ROLES, ITEM_ROLES, LIVE_ROLES } from '../../meaning/roles.js';
import { maskChanging } from '../../meaning/text/mask.js';
import { childrenOf } from '../../tree/levels.js';
import { roleOf } from '../../tree/role/role.js';
import { walk } from '../../tree/structure.js';
import type { TreeNode } from '../../tree/tree.js';
import type { Line, View } from '../messages.js';
import { lineageOf } from './geometry.js';
import { unhovered } from './unhovered.js';
import { virtualBoxes, type Watch } from './watch.js';

function linesUnder(scope: TreeNode): Line[] {
  const lines: Line[] = [];
  const kinds: Line[1][] = ['fixed'];
  const lang = document.documentElement.lang;
  const enter = (node: TreeNode): boolean => {
    const role = roleOf(node);
    if (FLEETING_ROLES.has(role)) return false;
    const outer = kinds[kinds.length - 1];
    const isLive = outer === 'live' || LIVE_ROLES.has(role) || node.has('aria-live');
    const kind = isLive ? 'live' : ITEM_ROLES.has(role) ? 'item' : outer;
    kinds.push(kind);
    const line = stepFor(node).replace(
      /"(?:[^"\\]|\\.)*"/g,
      (text) => `"${maskChanging(text.slice(1, -1), { lang })}"`,
    );
    lines.push([line, kind]);
    return true;
  };
  walk(scope, enter, () => kinds.pop(), childrenOf);
  return lines;
}

export function viewOf(watch: Watch): View {
  const { engine, causes, appearances, scrolls, timing } = watch;
  appearances.look();
  const read = (): Line[] => (document.documentElement ? linesUnder(engine.search(document).scope) : []);
  const revealed = causes.passing();
  const lines = unhovered(revealed, [...appearances.displaced], read);
  const steady = new Set(lines.map(([text]) => text));
  const hovered = revealed.length ? read().flatMap(([text]) => (steady.has(text) ? [] : [text])) : [];
  const opened = revealed
    .flatMap((each) => lineageOf(causes.triggerOf(each)))
    .filter((element) => element.isConnected && element.hasAttribute('aria-expanded'));
  const lastChange = [...appearances.recent.filter((each) => !causes.triggerOf(each))].at(-1)?.time ?? 0;
  return {
    lines,
    passing: [...hovered, ...opened.map((element) => stepFor(engine.node(element)))],
    isLoose: virtualBoxes(watch).some((box) => scrolls.isAhead(box)),
    isHurried: !timing.isAtRest(lastChange),
  };
}

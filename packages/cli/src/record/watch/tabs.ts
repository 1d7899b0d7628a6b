/** Reaches each tab of a context before it loads anything. */
import type { Session } from '../../session/browser.js';
import { type TargetInfo, targetOf } from '../../session/protocol.js';
import { type Tunnel, tunnel } from './tunnel.js';

/**
 * `prepare` must send all its commands at once, since a new tab answers none until it is let go. Other tabs that are open
 * already are left alone. It gives a function that lets go of every tab.
 */
export async function followTabs(
  session: Session,
  prepare: (tab: Tunnel, info: TargetInfo) => Promise<void>,
): Promise<() => Promise<unknown>> {
  const { browser, page } = await session.protocols();
  const first = await targetOf(page);
  const known = new Set((await browser.send('Target.getTargets')).targetInfos.map(({ targetId }) => targetId));
  const attached: string[] = [];
  let isFollowing = true;
  const attach = async ({ targetId }: TargetInfo): Promise<Tunnel> => {
    const { sessionId } = await browser.send('Target.attachToTarget', { targetId, flatten: false });
    attached.push(sessionId);
    return tunnel(browser, sessionId);
  };
  await prepare(await attach(first), first);
  // The browser holds each new tab for sessions that serve only as a brake, and lets go when that is switched off.
  const brake = (isOn: boolean): Promise<unknown> =>
    browser.send('Target.setAutoAttach', {
      autoAttach: isOn,
      waitForDebuggerOnStart: isOn,
      flatten: true,
      filter: isOn ? [{ type: 'page' }] : undefined,
    });
  let held = 0;
  browser.on('Target.attachedToTarget', async ({ targetInfo, waitingForDebugger }) => {
    const { targetId, browserContextId, subtype } = targetInfo as TargetInfo;
    const isNew = !known.has(targetId) && browserContextId === first.browserContextId && !subtype;
    known.add(targetId);
    if (waitingForDebugger) held++;
    // A tab may close again at once.
    const tab = isNew && (await attach(targetInfo).catch(() => {}));
    if (tab) prepare(tab, targetInfo).catch(() => {});
    if (waitingForDebugger && !--held) await Promise.allSettled([brake(false), brake(isFollowing)]);
  });
  await brake(true);
  return () => {
    isFollowing = false;
    return Promise.allSettled([
      brake(false),
      ...attached.map((sessionId) => browser.send('Target.detachFromTarget', { sessionId })),
    ]);
  };
}

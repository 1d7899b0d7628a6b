/** The panel's window. It is blank but for what a script in an isolated world draws, and has no address that a page could load. */
import type { Session } from '../../session/browser.js';
import { type Protocol, targetOf } from '../../session/protocol.js';
import type { Order, PanelState } from './messages.js';
import { SOURCE } from './page/main.generated.js';

const WORLD = 'ariapath panel';
const BINDING = 'ariapathOrder';
/** In pixels. The panel narrows to fit beside the page. */
const WIDTH = { least: 400, most: 640 };
const LEAST_HEIGHT = 600;

/** Another address may be typed into the window, and what loads then is no panel. */
const SCRIPT = `if (location.href === 'about:blank' && window === top)
  globalThis.show = (${SOURCE}).start((order) => ${BINDING}(JSON.stringify(order)))`;

/** Beside the page where the screen has room, and else at the screen's edge. */
async function placeBeside(panel: Protocol, page: Protocol): Promise<void> {
  const { bounds } = await page.send('Browser.getWindowForTarget');
  const { left = 0, top = 0, width = 0, height = 0 } = bounds;
  const { result } = await panel.send('Runtime.evaluate', { expression: 'screen.availLeft + screen.availWidth' });
  const { windowId } = await panel.send('Browser.getWindowForTarget');
  const room = result.value - left - width;
  const size = { width: Math.max(WIDTH.least, Math.min(room, WIDTH.most)), height: Math.max(height, LEAST_HEIGHT) };
  const place = { left: Math.max(0, Math.min(left + width, result.value - size.width)), top };
  await panel.send('Browser.setWindowBounds', { windowId, bounds: { ...size, ...place } });
  await page.send('Page.bringToFront');
}

export interface PanelWindow {
  show(state: PanelState): void;
  close(): Promise<void>;
}

/** Closing the window is an order to end. */
export async function openPanel(session: Session, obey: (order: Order) => void): Promise<PanelWindow> {
  const [panel, { browser, page }] = await Promise.all([session.newWindow(), session.protocols()]);
  const { targetId } = await targetOf(panel);
  let executionContextId: number | undefined;
  let shown = '';
  panel.on('Runtime.bindingCalled', (event) => {
    if (event.name !== BINDING) return;
    const order: Order = JSON.parse(event.payload);
    if (order.kind === 'ready') [executionContextId, shown] = [event.executionContextId, ''];
    obey(order);
  });
  browser.on('Target.targetDestroyed', (event) => event.targetId === targetId && obey({ kind: 'end' }));
  await Promise.all([
    browser.send('Target.setDiscoverTargets', { discover: true }),
    panel.send('Page.enable'),
    panel.send('Runtime.enable'),
    panel.send('Runtime.addBinding', { name: BINDING, executionContextName: WORLD }),
    panel.send('Page.addScriptToEvaluateOnNewDocument', { source: SCRIPT, worldName: WORLD, runImmediately: true }),
  ]);
  // A window manager may refuse.
  await placeBeside(panel, page).catch(() => {});
  const show = (state: PanelState): void => {
    const text = JSON.stringify(state);
    if (text === shown || executionContextId === undefined) return;
    shown = text;
    const call = { functionDeclaration: '(state) => show(state)', executionContextId, arguments: [{ value: state }] };
    panel.send('Runtime.callFunctionOn', call).catch(() => {});
  };
  return { show, close: async () => void (await browser.send('Target.closeTarget', { targetId }).catch(() => {})) };
}

/** How either host starts the browser. */
import { quoted } from '@ariapath/engine/syntax';
import { CHROMIUM_FLAGS, requireChromium } from '@ariapath/host/chromium';
import { Failure, firstLine } from '../failure.js';
import type { Invocation } from './arguments.js';
import type { Screen } from './settings.js';

/** The height of the tabs and the address bar, in pixels. */
const TOOLBAR = 90;

export function checkDisplay({ hasWindow }: Invocation): void {
  if (hasWindow && process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY)
    throw new Failure(
      'browser',
      'There is no display for a window, as DISPLAY is not set. Use a desktop, xvfb-run or --headless.',
    );
}

export function launchOptions(invocation: Invocation, { viewport }: Screen, extra: string[] = []) {
  checkDisplay(invocation);
  const { hasWindow, debuggingPort } = invocation;
  const port = debuggingPort ? [`--remote-debugging-port=${debuggingPort}`] : [];
  // Chromium refuses to start as root with its sandbox on.
  const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const size = hasWindow ? [`--window-size=${viewport.width},${viewport.height + TOOLBAR}`] : [];
  return {
    executablePath: requireChromium(),
    headless: !hasWindow,
    args: [...CHROMIUM_FLAGS, ...port, ...sandbox, ...size, ...extra],
    // The command ends the browser itself, once a recording is safe.
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
  };
}

export function cannotStart(error: unknown): never {
  const cause = firstLine(error).replace(/.*has been closed$/, 'it ended at once. Run it by hand to see why.');
  throw new Error(`The browser ${quoted(requireChromium(), 300)} did not start: ${cause}`);
}

/** A person who only picks may resize the window. A recording must keep the size of its replay. */
export const followsWindow = ({ command, hasWindow, viewport, device }: Invocation): boolean =>
  hasWindow && command !== 'record' && !viewport && !device;

/** A script that opens a window with neither tabs nor a toolbar. */
export const OPEN_POP_UP = "void open('about:blank', '', 'popup')";

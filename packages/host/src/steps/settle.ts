/** Playwright's locator, or what stands for it in Puppeteer. */
interface Evaluable {
  evaluate(source: (element: Element) => Promise<boolean>, argument: undefined): Promise<boolean>;
}

/** A page whose animation never ends is used as it is after this many milliseconds. */
const PATIENCE = 5000;

/** Runs in the page. It tells whether the element stayed, with nothing around it animated, for 200 ms. */
async function staysInPage(element: Element): Promise<boolean> {
  const isAnimated = (each: Element): boolean =>
    each
      .getAnimations()
      .some(({ playState, effect }) => playState === 'running' && effect?.getComputedTiming().endTime !== Infinity);
  const lineage: Element[] = [];
  let outer: Element | undefined = element;
  for (; outer; outer = outer.assignedSlot ?? outer.parentElement ?? (outer.parentNode as ShadowRoot | null)?.host)
    lineage.push(outer);
  // A script animates a box by writing its size.
  const writtenSizes = (): string =>
    lineage.map((each) => each.getAttribute('style')?.match(/(height|width):[^;]*/g)).join();
  const sizes = writtenSizes();
  let isStill = true;
  for (let look = 0; look < 4; look++) {
    await new Promise((resolve) => setTimeout(resolve, 50));
    if (lineage.some(isAnimated)) isStill = false;
  }
  await new Promise((resolve) => {
    requestAnimationFrame(resolve);
    // A tab in the background draws no frames.
    setTimeout(resolve, 200);
  });
  return isStill && element.isConnected && writtenSizes() === sizes;
}

/** Waits for an element that is in a box that slides open, or that first comes as a copy, which ignores input. */
export async function settle(element: Evaluable): Promise<void> {
  const end = performance.now() + PATIENCE;
  let isSettled = false;
  while (!isSettled && performance.now() < end) isSettled = await element.evaluate(staysInPage, undefined);
}

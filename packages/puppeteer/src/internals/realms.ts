/** The isolated world in which Puppeteer runs its selectors. Versions 24 to 26 have these, over CDP and WebDriver BiDi. */
import {
  argumentsOf,
  disposeQuietly,
  HeldScripts,
  has,
  hookIsMissing,
  INVOKE,
  type PageCall,
  valueIn,
} from '@ariapath/host';
import type { ElementHandle, Frame, JSHandle } from 'puppeteer-core';

interface Realm {
  evaluateHandle(source: string): Promise<JSHandle>;
  adoptHandle<Handle extends JSHandle>(handle: Handle): Promise<Handle>;
  transferHandle<Handle extends JSHandle>(handle: Handle): Promise<Handle>;
}

function realmsOf(frame: object): Record<'isolatedRealm' | 'mainRealm', () => Realm> {
  const hook = ['isolatedRealm', 'mainRealm'].find((name) => !has(frame, name));
  if (!hook) return frame as ReturnType<typeof realmsOf>;
  const loss = 'its tools cannot run in a page';
  throw new Error(hookIsMissing({ host: 'Puppeteer', hook: `Frame.${hook}`, loss, stopsSuiteCommands: true }));
}

const scripts = new HeldScripts<Frame, JSHandle>(async (frame, script) =>
  realmsOf(frame).isolatedRealm().evaluateHandle(script),
);

const invoker = (body: string): ((...args: unknown[]) => unknown) =>
  new Function('object', 'method', 'args', '...elements', `return ${body}`) as () => unknown;

async function withAdopted<Result>(
  frame: Frame,
  elements: ElementHandle[],
  call: PageCall,
  work: (object: JSHandle, args: unknown[]) => Promise<Result>,
): Promise<Result> {
  const adopted = await Promise.all(elements.map((element) => realmsOf(frame).isolatedRealm().adoptHandle(element)));
  try {
    return await scripts.use(frame, call.script, (object) => work(object, [...argumentsOf(call), ...adopted]));
  } finally {
    for (const handle of adopted) void disposeQuietly(handle);
  }
}

/** With `css`, the script gets its matches in the element or the document, which saves a round trip for each of them. */
export function callIsolated(frame: Frame, elements: ElementHandle[], call: PageCall, css?: string): Promise<unknown> {
  const query = css ? `elements = [...(elements[0] ?? document).querySelectorAll(${JSON.stringify(css)})], ` : '';
  return withAdopted(frame, elements, call, async (object, args) =>
    valueIn(await object.evaluate(invoker(query + INVOKE.forValue), ...args)),
  );
}

export async function callIsolatedForElement(
  frame: Frame,
  elements: ElementHandle[],
  call: PageCall,
): Promise<ElementHandle | null> {
  const handle = await withAdopted(frame, elements, call, (object, args) =>
    object.evaluateHandle(invoker(INVOKE.forElement), ...args),
  );
  const element = handle.asElement() as ElementHandle | null;
  return element && realmsOf(frame).mainRealm().transferHandle(element);
}

import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

let bundle;

function inPageSource() {
  const entryPoints = [fileURLToPath(new URL('in-page.mjs', import.meta.url))];
  bundle ??= buildSync({ entryPoints, bundle: true, globalName: 'inPage', write: false }).outputFiles[0].text;
  return bundle;
}

/**
 * Opens a DevTools session on a loaded page for the length of `use`, which gets the session and a way to call the
 * functions of in-page.mjs.
 * @param {import('playwright-core').Page} page
 */
export async function withProbe(page, use) {
  const session = await page.context().newCDPSession(page);
  try {
    const { frameTree } = await session.send('Page.getFrameTree');
    const world = await session.send('Page.createIsolatedWorld', { frameId: frameTree.frame.id });
    const evaluate = async (expression, options) => {
      const parameters = { expression, contextId: world.executionContextId, ...options };
      const { result, exceptionDetails } = await session.send('Runtime.evaluate', parameters);
      if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
      return result;
    };
    await evaluate(inPageSource());
    const call = (name, argument, options) => evaluate(`inPage.${name}(${JSON.stringify(argument)})`, options);
    return await use({
      session,
      read: async (name, argument) => (await call(name, argument, { returnByValue: true })).value,
      /** For a function that returns a list with elements in it: this form carries their `backendNodeId`. */
      async readList(name, argument) {
        const result = await call(name, argument, { serializationOptions: { serialization: 'deep' } });
        return result.deepSerializedValue.value.map(({ value }) => value);
      },
    });
  } finally {
    await session.detach().catch(() => {});
  }
}

/** A scene is a page in one state, which can be loaded afresh and whose data can be changed. */
import { serveGallery, settle } from '../../fixtures/gallery/serve.mjs';
import { openPages, visit } from '../../scripts/pages.mjs';

export const DATA_CHANGES = ['values', 'counts', 'dates', 'statuses', 'order'];

/** Files and addresses, whose data the benchmark changes in the DOM. */
export async function scenesOfPages(title, paths) {
  const { pages, loopbackOnly, close } = await openPages(paths);
  const scenes = pages.map((page) => ({
    name: page.name,
    changes: DATA_CHANGES,
    async load(tab) {
      // Going to the same address with a fragment would not load the page again.
      await tab.goto('about:blank');
      await visit(tab, page);
    },
    change: (_, trial, kind) => trial.evaluate((each, name) => each.changeData(name), kind),
    settle: (tab) => tab.evaluate(() => new Promise(requestAnimationFrame)),
  }));
  return { title, scenes, loopbackOnly, close };
}

/** Each application as it opens, and in each of its open states. They change their own data. */
export async function scenesOfGallery(elementPlus) {
  const { apps, open, close } = await serveGallery({ elementPlus });
  const scenes = apps.flatMap((app) =>
    [undefined, ...app.states].map((state) => ({
      name: state ? `${app.name}: ${state.name}` : app.name,
      changes: app.changes,
      withValues: true,
      load: (tab) => open(tab, app.name),
      open: state?.open,
      async change(tab, _, kind) {
        await tab.evaluate((name) => window.change(name), kind);
        await settle(tab);
        return true;
      },
      settle,
    })),
  );
  return { title: elementPlus ? 'Element Plus' : 'The gallery', scenes, loopbackOnly: true, close };
}

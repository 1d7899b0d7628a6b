/** The views of JupyterLab in which suggestions are measured. Each goes on from a freshly loaded page. */
const file = (page, name) => page.locator('.jp-DirListing-item', { hasText: name });

async function load(page) {
  await page.goto('/lab?reset');
  await file(page, 'notes.txt').waitFor();
  await page.locator('.jp-LauncherCard').first().waitFor();
  await page.locator('#jupyterlab-splash').waitFor({ state: 'detached' });
}

async function openNotebook(page) {
  await load(page);
  await file(page, 'tides.ipynb').dblclick();
  await page.locator('.jp-StatusBar-TextItem', { hasText: 'Idle' }).waitFor();
  await page.locator('.jp-Cell .cm-content', { hasText: 'depth = 12' }).click();
}

export const jupyterPages = {
  rules: {
    stateClasses: '(^|-)mod-|^(cm-focused|cm-activeLine|ͼ|f[a-z0-9]{5,7}$)',
    clickable: `.jp-DirListing-item, .jp-DirListing-headerItem, .jp-LauncherCard, .lm-TabBar-tabCloseIcon,
      .jp-BreadCrumbs-home, .jp-BreadCrumbs-item, .jp-StatusBar-Widget [tabindex], .jp-tocItem-content`,
    records: {
      file: ['.jp-DirListing-item', '.jp-DirListing-itemText'],
      cell: ['.jp-Cell', '.cm-content'],
      tab: ['.lm-DockPanel-tabBar .lm-TabBar-tab', '.lm-TabBar-tabLabel'],
      heading: ['.jp-tocItem, .jp-TableOfContents-tree [role=treeitem]', '.jp-tocItem-content'],
    },
  },
  pages: {
    launcher: load,
    'file-menu': async (page) => {
      await load(page);
      await file(page, 'notes.txt').click({ button: 'right' });
    },
    editors: async (page) => {
      await load(page);
      await file(page, 'plan.py').dblclick();
      await page.locator('.jp-FileEditor .cm-content').waitFor();
      await file(page, 'notes.txt').dblclick();
      await page.locator('.jp-FileEditor .cm-content').nth(1).click();
      await file(page, 'charts').dblclick();
      await file(page, 'north.txt').waitFor();
    },
    notebook: openNotebook,
    contents: async (page) => {
      await openNotebook(page);
      await page.locator('.lm-TabBar-tab[data-id="table-of-contents"]').click();
      await page.locator('.jp-tocItem-content').first().waitFor();
    },
    running: async (page) => {
      await openNotebook(page);
      await page.locator('.lm-TabBar-tab[data-id="jp-running-sessions"]').click();
      await page.locator('.jp-RunningSessions-item').first().waitFor();
    },
  },
};

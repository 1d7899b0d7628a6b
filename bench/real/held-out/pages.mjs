const frame = (page, title) => page.locator(`.tc-tiddler-frame[data-tiddler-title="${title}"]`);

const after = (act) => async (page) => {
  await page.goto('/');
  await frame(page, 'Rye bread').waitFor();
  await act?.(page);
};
const sidebarTab = (page, name) =>
  page.locator('.tc-sidebar-lists .tc-tab-buttons button', { hasText: name }).first().click();

export const rules = {
  stateClasses: '^tc-(tab-selected|selected|tagged-|checkbox-checked|btn-%|dirty|popup-handle)',
  unpaired: '.tc-edit-tags .tc-block-dropdown',
  records: {
    tiddler: ['.tc-tiddler-view-frame', '.tc-title'],
    tag: ['.tc-tag-list-item', '.tc-tag-label'],
    task: ['.task', 'a'],
    open: ['.tc-sidebar-tab-open-item', 'a'],
    link: ['a.tc-tiddlylink:not(.task a, .tc-sidebar-tab-open-item a)'],
  },
};

export const pages = {
  story: after(),
  recent: after((page) => sidebarTab(page, 'Recent')),
  tools: after((page) => sidebarTab(page, 'Tools')),
  more: after((page) => sidebarTab(page, 'More')),
  actions: after((page) => frame(page, 'Rye bread').locator('button[aria-label="more"]').click()),
  search: after(async (page) => {
    await page.locator('.tc-search input').fill('the');
    await page.locator('.tc-search-results a').first().waitFor();
  }),
  editor: after(async (page) => {
    await frame(page, 'Seed list').locator('button[aria-label^="edit" i]').click();
    await page.locator('.tc-tiddler-edit-frame').waitFor();
  }),
};

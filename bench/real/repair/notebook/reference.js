/** For Jupyter Notebook 7.6, the model-labelled locators of the elements for which pages.js no longer serves. */
const command = (page, scope, name) => page.locator(`${scope} jp-button[data-command="${name}"]`);

export const references = {
  Tree: (page) => ({
    names: page.locator('.jp-DirListing-itemText'),
    rename: command(page, '#filebrowser', 'filebrowser:rename'),
    delete: command(page, '#filebrowser', 'filebrowser:delete'),
    upload: page.locator('.jp-id-upload jp-button'),
    refresh: command(page, '#filebrowser', 'filebrowser:refresh'),
    newMenu: page.locator('.jp-DropdownMenu .lm-MenuBar-itemLabel'),
    kernels: page.locator('h3[aria-label="Kernels Section"]'),
    shutDownAll: page.locator('h3[aria-label="Kernels Section"] .jp-RunningSessions-shutdownAll button'),
    refreshRunning: page.locator('jp-button[title="Refresh List"]'),
  }),
  Notebook: (page) => ({
    content: page.locator('.jp-Notebook'),
    cells: page.locator('.jp-Notebook .jp-Cell'),
    results: page.locator('.jp-Cell h2'),
    save: command(page, '.jp-NotebookPanel-toolbar', 'docmanager:save'),
    insert: command(page, '.jp-NotebookPanel-toolbar', 'notebook:insert-cell-below'),
    restart: command(page, '.jp-NotebookPanel-toolbar', 'notebook:restart-kernel'),
    kernelName: page.locator('jp-button.jp-Toolbar-kernelName'),
    duplicateCell: command(page, '.jp-cell-toolbar', 'notebook:duplicate-below'),
    deleteCell: command(page, '.jp-cell-toolbar', 'cell-toolbar:delete'),
  }),
  Search: (page) => ({
    next: page.locator('button[title^="Next Match"]'),
    previous: page.locator('button[title^="Previous Match"]'),
    toggleReplace: page.locator('.jp-DocumentSearch-toggle-wrapper'),
  }),
};

/** By the test that catches each. plant.js says how they are written. */
export const bugs = {
  'shows the size of a file': { css: '.jp-DirListing-item', from: '66 B', to: '0 B' },
  'does not trust a notebook from elsewhere': { css: '.jp-NotebookTrustedStatus', from: 'Not Trusted', to: 'Trusted' },
  'prints to standard output': { css: '.jp-OutputArea-output', when: 'calm', from: 'stdout', to: 'stderr' },
  'counts the matches': { css: '.jp-DocumentSearch-index-counter', from: '1/1', to: 'NaN/NaN' },
  'moves a cell up': { css: 'jp-button[data-command="notebook:move-cell-up"]', removes: true },
};

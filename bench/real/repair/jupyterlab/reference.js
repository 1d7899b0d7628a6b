/** For JupyterLab 4.6, the model-labelled locators of the elements for which pages.js no longer serves. */
const command = (page, scope, name) => page.locator(`${scope} jp-button[data-command="${name}"]`);

export const references = {
  Shell: (page) => ({
    restartAndClear: page.locator('.lm-Menu [data-command="kernelmenu:restart-and-clear"]'),
    runningTab: page.locator('.lm-TabBar-tab[data-id="jp-running-sessions"]'),
    dialog: page.locator('dialog.jp-Dialog'),
    accept: page.locator('.jp-Dialog button.jp-mod-accept'),
    lineNumbersCommand: page.locator(
      '[data-command="notebook:toggle-all-cell-line-numbers"] .lm-CommandPalette-itemLabel',
    ),
    simpleSwitch: null,
  }),
  FileBrowser: (page) => ({
    names: page.locator('.jp-DirListing-itemText'),
    newFolder: command(page, '#filebrowser', 'filebrowser:create-new-directory'),
    newLauncher: command(page, '#filebrowser', 'launcher:create'),
    refresh: command(page, '#filebrowser', 'filebrowser:refresh'),
    modifiedHeader: page.locator('.jp-id-modified .jp-DirListing-headerItemText-small'),
  }),
  NotebookPanel: (page) => ({
    cells: page.locator('.jp-Notebook .jp-Cell'),
    activeCode: page.locator('.jp-Cell.jp-mod-active .cm-content'),
    title: page.locator('.jp-Cell h1'),
    save: command(page, '.jp-NotebookPanel-toolbar', 'docmanager:save'),
    insert: command(page, '.jp-NotebookPanel-toolbar', 'notebook:insert-cell-below'),
    cut: command(page, '.jp-NotebookPanel-toolbar', 'notebook:cut-cell'),
    paste: command(page, '.jp-NotebookPanel-toolbar', 'notebook:paste-cell-below'),
    run: command(page, '.jp-NotebookPanel-toolbar', 'notebook:run-cell-and-select-next'),
    interrupt: command(page, '.jp-NotebookPanel-toolbar', 'notebook:interrupt-kernel'),
    kernelName: page.locator('jp-button.jp-Toolbar-kernelName'),
  }),
  Sidebar: (page) => ({
    refresh: page.locator('#jp-running-sessions jp-button[title="Refresh List"]'),
    results: page.locator('.jp-tocItem-content[title="Results"]'),
    documentName: page.locator('#table-of-contents .jp-SidePanel-header h2'),
    numbering: command(page, '#table-of-contents', 'toc:display-numbering'),
    codeCells: null,
  }),
  Editor: (page) => ({
    text: page.locator('.jp-FileEditor .cm-content'),
    indentation: page.getByTitle('Change the indentation…'),
  }),
};

/** By the test that catches each. plant.js says how they are written. */
export const bugs = {
  'makes a Markdown file from the launcher': { css: '.jp-LauncherCard', from: 'Markdown File', to: 'undefined' },
  'opens a notebook in command mode': { css: '.jp-StatusBar-TextItem', from: 'Mode: Command', to: 'Mode: Edit' },
  'names the file that it will delete': { css: '.jp-Dialog', from: 'plan.py', to: 'notes.txt' },
  'opens a file in a folder': { css: '.jp-DirListing-item', when: 'south.txt', from: 'south.txt', to: 'west.txt' },
  'copies a path': { css: '.lm-Menu-itemLabel', from: 'Copy Path', to: 'filebrowser.copyPath.label' },
};

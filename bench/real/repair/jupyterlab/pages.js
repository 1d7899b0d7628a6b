// Written for JupyterLab 3.0.
import { SLOW } from './fixtures.js';

export class Shell {
  constructor(page) {
    this.page = page;
    this.splash = page.locator('#jupyterlab-splash');
    this.launcher = page.locator('.jp-Launcher-content');
    this.currentTab = page.locator('#jp-main-dock-panel .lm-TabBar-tab.jp-mod-current .lm-TabBar-tabLabel');
    this.kernelMenu = page.getByRole('menuitem', { name: 'Kernel', exact: true });
    this.restartAndClear = page.getByRole('menu').getByText('Restart Kernel and Clear All Outputs…');
    this.runningTab = page.locator('#tab-key-1[data-id="jp-running-sessions"]');
    this.contentsTab = page.getByTitle('Table of Contents');
    this.dialog = page.locator('div.jp-Dialog');
    this.dialogTitle = page.locator('.jp-Dialog-header');
    this.accept = page.locator('.jp-Dialog-footer > button.jp-mod-accept');
    this.cancel = page.getByRole('button', { name: 'Cancel' });
    this.paletteInput = page.locator('#command-palette').getByPlaceholder('SEARCH');
    this.lineNumbersCommand = page.getByText('Toggle All Line Numbers');
    this.markdownCard = page.getByText('Markdown File', { exact: true });
    this.commandMode = page.getByText('Mode: Command');
    this.simpleSwitch = page.locator('#jp-single-document-mode button.jp-switch');
  }

  async open() {
    await this.page.goto('/lab');
    await this.launcher.waitFor(SLOW);
    await this.splash.waitFor({ state: 'detached', ...SLOW });
  }
}

export class FileBrowser {
  constructor(page) {
    this.item = (name) => page.locator('.jp-DirListing-item', { hasText: name });
    this.names = page.locator('li.jp-DirListing-item > .jp-DirListing-itemText');
    this.newFolder = page.locator('button[title="New Folder"]');
    this.newLauncher = page.locator('.jp-FileBrowser-toolbar button[title="New Launcher"]');
    this.refresh = page.getByTitle('Refresh File List');
    this.nameEditor = page.locator('input.jp-DirListing-editor');
    this.modifiedHeader = page.getByText('Last Modified', { exact: true });
    this.home = page.locator('.jp-BreadCrumbs-home');
    this.rename = page.locator('.lm-Menu [data-command="filebrowser:rename"]');
    this.delete = page.getByRole('menuitem', { name: 'Delete' });
    this.copyPath = page.getByRole('menuitem', { name: 'Copy Path' });
    this.menu = page.getByRole('menu');
    this.southChart = page.getByText('south.txt');
    this.planQuestion = page.getByText('permanently delete: plan.py');
  }
}

export class NotebookPanel {
  constructor(page) {
    this.cells = page.locator('.jp-Notebook > .jp-Cell');
    this.cell = (text) => page.locator('.jp-CodeCell .jp-InputArea-editor', { hasText: text });
    this.activeCode = page.locator('.jp-Cell.jp-mod-active .CodeMirror-code');
    this.title = page.locator('h1#Tides');
    this.output = page.locator('.jp-OutputArea-output');
    this.idle = page.getByText('Python 3 (ipykernel) | Idle');
    this.save = page.getByRole('button', { name: 'Save the notebook contents and create checkpoint' });
    this.insert = page.getByTitle('Insert a cell below', { exact: true });
    this.cut = page.getByRole('button', { name: 'Cut the selected cells' });
    this.paste = page.locator('[title="Paste cells from the clipboard"]');
    this.run = page.getByRole('button', { name: 'Run the selected cells and advance' });
    this.interrupt = page.locator('//button[@title="Interrupt the kernel"]');
    this.restart = page.getByRole('button', { name: 'Restart the kernel', exact: true });
    this.cellType = page.getByLabel('Cell type');
    this.kernelName = page.locator('button.jp-Toolbar-kernelName');
  }
}

export class Sidebar {
  constructor(page) {
    this.openTabs = page.getByRole('heading', { name: 'Open Tabs' });
    this.refresh = page.locator('.jp-RunningSessions-header button');
    this.closeAll = page.getByRole('button', { name: 'Close All' });
    this.results = page.locator('.toc-cell-item', { hasText: 'Results' });
    this.documentName = page.locator('.jp-TableOfContents header');
    this.numbering = page.getByLabel('Toggle Auto-Numbering');
    this.codeCells = page.getByTitle('Toggle Code Cells');
  }
}

export class Editor {
  constructor(page) {
    this.panel = page.locator('.jp-FileEditor');
    this.text = page.locator('.jp-FileEditor .CodeMirror-code');
    this.position = page.getByTitle('Go to line number…');
    this.indentation = page.getByTitle('Change Tab indentation…');
  }
}

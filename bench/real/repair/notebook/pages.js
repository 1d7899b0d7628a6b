// Written for Jupyter Notebook 7.0.
import { SLOW } from './fixtures.js';

const SELECTORS = {
  fileActions: '.jp-FileActions',
  toolbar: '.jp-NotebookPanel-toolbar',
  save: 'button[data-command="docmanager:save"]',
};

export class Tree {
  constructor(page) {
    this.page = page;
    this.row = (name) => page.locator('.jp-DirListing-item').filter({ hasText: name });
    this.checkbox = (name) => page.getByLabel(`Select file "${name}"`, { exact: true });
    this.names = page.locator('.jp-DirListing-item > span.jp-DirListing-itemText');
    this.actions = page.locator(SELECTORS.fileActions);
    this.rename = this.actions.getByRole('button', { name: 'Rename' });
    this.duplicate = page.getByRole('button', { name: 'Duplicate' });
    this.delete = page.locator('button[data-command="filebrowser:delete"]');
    this.upload = page.locator('.jp-id-upload button.jp-Button');
    this.refresh = page.getByRole('button', { name: 'Refresh the file browser.' });
    this.newMenu = page.getByRole('navigation', { name: 'file browser' }).getByText('New');
    this.newFolder = page.getByRole('menuitem', { name: 'New Folder' });
    this.nameEditor = page.locator('.jp-DirListing-editor');
    this.home = page.getByTitle('Jupyter Server Root');
    this.filesTab = page.getByRole('tab', { name: 'Files' });
    this.runningTab = page.getByRole('tab', { name: 'Running' });
    this.kernels = page.locator('#title-key-2-4');
    this.shutDownAll = page.locator('button.jp-RunningSessions-shutdownAll').first();
    this.refreshRunning = page.getByRole('navigation', { name: 'side panel actions' }).getByRole('button');
    this.notesSize = page.getByText('66 B');
  }

  async open() {
    await this.page.goto('/tree');
    await this.row('notes.txt').waitFor(SLOW);
  }
}

export class Dialog {
  constructor(page) {
    this.box = page.getByRole('dialog');
    this.title = page.locator('.jp-Dialog-header');
    this.confirm = page.locator('.jp-Dialog-button.jp-mod-accept');
    this.cancel = page.getByText('Cancel', { exact: true });
  }
}

export class Notebook {
  constructor(page) {
    this.page = page;
    this.name = page.locator('#jp-title h1');
    this.content = page.getByRole('region', { name: 'notebook content' });
    this.cells = page.locator('.jp-WindowedPanel-window > .jp-Cell');
    this.code = (text) => page.locator('.jp-CodeCell').getByRole('textbox').filter({ hasText: text });
    this.activeEditor = page.locator('.jp-Cell.jp-mod-active .cm-content');
    this.results = page.locator('#Results');
    this.output = page.locator('.jp-OutputArea-output pre');
    this.idle = page.locator('.jp-Notebook-ExecutionIndicator[data-status="idle"]');
    this.toolbar = page.getByRole('navigation', { name: 'notebook actions' });
    this.save = page.locator(SELECTORS.save);
    this.insert = this.toolbar.getByRole('button', { name: 'Insert a cell below (B)' });
    this.run = page.locator(SELECTORS.toolbar).getByRole('button', { name: 'Run this cell and advance' });
    this.restart = page.locator('xpath=//button[@title="Restart the kernel"]');
    this.kernelName = page.locator('button[title="Switch kernel"]');
    this.cellType = page.getByRole('combobox', { name: 'Cell type' });
    this.duplicateCell = page.locator('.jp-cell-toolbar button.jp-Button').first();
    this.deleteCell = page.getByRole('button', { name: 'Delete this cell' });
    this.moveUp = page.getByRole('button', { name: 'Move this cell up' });
    this.addCell = page.getByText('Click to add a cell.');
    this.notTrusted = page.getByRole('button', { name: 'Not Trusted' });
    this.printed = page.locator('[data-mime-type="application/vnd.jupyter.stdout"]');
  }

  async open() {
    await this.page.goto('/notebooks/tides.ipynb');
    await this.idle.waitFor(SLOW);
  }
}

export class Search {
  constructor(page) {
    this.input = page.getByPlaceholder('Find');
    this.counter = page.locator('.jp-DocumentSearch-index-counter');
    this.matchCase = page.getByTitle('Match Case');
    this.next = page.getByRole('button', { name: 'Next Match', exact: true });
    this.previous = page.locator('button[title="Previous Match"]');
    this.toggleReplace = page.getByTitle('Toggle Replace');
    this.replacement = page.getByPlaceholder('Replace');
    this.close = page.locator('.jp-DocumentSearch-overlay-row > button').nth(2);
    this.onlyMatch = page.getByText('1/1');
  }
}

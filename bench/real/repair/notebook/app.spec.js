import { expect, SLOW, test } from './fixtures.js';
import { Dialog, Notebook, Search, Tree } from './pages.js';

async function open(Page, page) {
  const opened = new Page(page);
  await opened.open();
  return opened;
}

test('manages files', async ({ page }) => {
  const tree = await open(Tree, page);
  const dialog = new Dialog(page);
  await expect(tree.names).toHaveCount(8);
  await expect(tree.upload).toBeEnabled();
  await tree.row('guide.md').click({ position: { x: 500, y: 10 } });
  await tree.rename.click();
  await tree.nameEditor.fill('manual.md');
  await tree.nameEditor.press('Enter');
  await expect(tree.row('manual.md')).toBeVisible();
  await tree.duplicate.click();
  await expect(tree.row('manual-Copy1.md')).toBeVisible();
  await tree.refresh.click();
  await tree.row('archive').dblclick();
  await tree.row('2019.txt').click({ position: { x: 500, y: 10 } });
  await tree.delete.click();
  await expect(dialog.box).toContainText('2019.txt');
  await dialog.confirm.click();
  await expect(tree.row('2019.txt')).toHaveCount(0);
  await tree.home.click();
  await expect(tree.checkbox('draft.txt')).not.toBeChecked();
});

test('makes a folder and lists the kernels', async ({ page }) => {
  const tree = await open(Tree, page);
  await tree.newMenu.click();
  await tree.newFolder.click();
  await tree.nameEditor.fill('reports');
  await tree.nameEditor.press('Enter');
  await expect(tree.row('reports')).toBeVisible();
  await tree.runningTab.click();
  await expect(tree.kernels).toContainText('Kernels');
  await tree.refreshRunning.click();
  await expect(tree.shutDownAll).toBeDisabled();
  await tree.filesTab.click();
  await expect(tree.row('notes.txt')).toBeVisible();
});

test('edits and runs cells', async ({ page }) => {
  const notebook = await open(Notebook, page);
  await expect(notebook.name).toHaveText('tides');
  await expect(notebook.content).toContainText('depth = 12');
  await expect(notebook.results).toBeVisible();
  await notebook.code('print').click();
  await notebook.run.click();
  await expect(notebook.output).toHaveText('42', SLOW);
  await notebook.code('depth').click();
  await notebook.duplicateCell.click();
  await expect(notebook.cells).toHaveCount(6);
  await notebook.insert.click();
  await notebook.cellType.selectOption('raw');
  await expect(notebook.cells).toHaveCount(7);
  await notebook.save.click();
  await notebook.deleteCell.click();
});

test('searches, and asks before it restarts the kernel', async ({ page }) => {
  const notebook = await open(Notebook, page);
  const [search, dialog] = [new Search(page), new Dialog(page)];
  await expect(notebook.kernelName).toHaveText('Python 3 (ipykernel)');
  await notebook.addCell.click();
  await page.keyboard.press('Control+f');
  await search.input.fill('=');
  await expect(search.counter).toContainText('/2');
  await search.matchCase.click();
  await search.next.click();
  await search.previous.click();
  await search.toggleReplace.click();
  await expect(search.replacement).toBeVisible();
  await search.close.click();
  await expect(search.input).toBeHidden();
  await notebook.restart.click();
  await expect(dialog.title).toHaveText('Restart Kernel?');
  await dialog.cancel.click();
});

test('shows the size of a file', async ({ page }) => {
  const tree = await open(Tree, page);
  await expect(tree.notesSize).toBeVisible();
});

test('does not trust a notebook from elsewhere', async ({ page }) => {
  const notebook = await open(Notebook, page);
  await expect(notebook.notTrusted).toBeVisible();
});

test('prints to standard output', async ({ page }) => {
  const notebook = await open(Notebook, page);
  await notebook.addCell.click();
  await notebook.activeEditor.fill('print("calm")');
  await page.keyboard.press('Control+Enter');
  await expect(notebook.output).toBeVisible(SLOW);
  await expect(notebook.printed).toContainText('calm');
});

test('counts the matches', async ({ page }) => {
  const notebook = await open(Notebook, page);
  const search = new Search(page);
  await notebook.code('depth').click();
  await page.keyboard.press('Control+f');
  await search.input.fill('spare');
  await expect(search.onlyMatch).toBeVisible();
});

test('moves a cell up', async ({ page }) => {
  const notebook = await open(Notebook, page);
  await notebook.code('print').click();
  await notebook.moveUp.click();
  await expect(notebook.activeEditor).toContainText('print');
});

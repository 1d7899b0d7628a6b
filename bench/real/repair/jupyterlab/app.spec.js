import { expect, SLOW, test } from './fixtures.js';
import { Editor, FileBrowser, NotebookPanel, Shell, Sidebar } from './pages.js';

let shell;
let files;

test.beforeEach(async ({ page }) => {
  shell = new Shell(page);
  files = new FileBrowser(page);
  await shell.open();
});

async function openNotebook(page) {
  const notebook = new NotebookPanel(page);
  await files.item('tides.ipynb').dblclick();
  await notebook.idle.waitFor(SLOW);
  return notebook;
}

test('manages files', async () => {
  await expect(files.names).toHaveCount(8);
  await files.newFolder.click();
  await files.nameEditor.fill('reports');
  await files.nameEditor.press('Enter');
  await expect(files.item('reports')).toBeVisible();
  await files.item('guide.md').click({ button: 'right' });
  await files.rename.click();
  await files.nameEditor.fill('manual.md');
  await files.nameEditor.press('Enter');
  await expect(files.item('manual.md')).toBeVisible();
  await files.item('draft.txt').click({ button: 'right' });
  await files.delete.click();
  await expect(shell.dialogTitle).toHaveText('Delete');
  await shell.accept.click();
  await expect(files.item('draft.txt')).toBeHidden();
  await files.refresh.click();
  await files.modifiedHeader.click();
  await files.item('archive').dblclick();
  await expect(files.item('2019.txt')).toBeVisible();
  await files.home.click();
  await expect(files.item('notes.txt')).toBeVisible();
});

test('edits a text file', async ({ page }) => {
  const editor = new Editor(page);
  await files.item('notes.txt').dblclick();
  await expect(shell.currentTab).toHaveText('notes.txt');
  await expect(editor.text).toContainText('Check the tide first.');
  await expect(editor.position).toHaveText('Ln 1, Col 1');
  await expect(editor.indentation).toHaveText('Spaces: 4');
  await files.newLauncher.click();
  await expect(shell.currentTab).toHaveText('Launcher');
  await expect(shell.simpleSwitch).not.toBeChecked();
});

test('edits and runs cells', async ({ page }) => {
  const notebook = await openNotebook(page);
  await expect(notebook.title).toBeVisible();
  await expect(notebook.kernelName).toHaveText('Python 3 (ipykernel)');
  await notebook.cell('print').click();
  await expect(notebook.activeCode).toContainText('6 * 7');
  await notebook.run.click();
  await expect(notebook.output).toHaveText('42', SLOW);
  await notebook.insert.click();
  await expect(notebook.cells).toHaveCount(6);
  await notebook.cellType.selectOption('raw');
  await notebook.cut.click();
  await expect(notebook.cells).toHaveCount(5);
  await notebook.paste.click();
  await expect(notebook.cells).toHaveCount(6);
  await notebook.save.click();
});

test('asks before it restarts the kernel', async ({ page }) => {
  const notebook = await openNotebook(page);
  // The palette closes again if a notebook that has just opened takes the focus.
  await expect(async () => {
    await page.keyboard.press('Control+Shift+C');
    await shell.paletteInput.fill('line numbers', { timeout: 2000 });
  }).toPass({ timeout: 20_000 });
  await shell.lineNumbersCommand.click();
  await expect(shell.paletteInput).toBeHidden();
  await notebook.interrupt.click();
  await notebook.restart.click();
  await expect(shell.dialog).toContainText('Restart Kernel?');
  await shell.cancel.click();
  await expect(shell.dialog).toBeHidden();
  await shell.kernelMenu.click();
  await shell.restartAndClear.click();
  await expect(shell.dialogTitle).toHaveText('Restart Kernel?');
  await shell.cancel.click();
});

test('lists the open tabs and the headings', async ({ page }) => {
  const sidebar = new Sidebar(page);
  await openNotebook(page);
  await shell.runningTab.click();
  await expect(sidebar.openTabs).toBeVisible();
  await sidebar.refresh.click();
  await expect(sidebar.closeAll).toBeEnabled();
  await shell.contentsTab.click();
  await expect(sidebar.documentName).toHaveText('tides.ipynb');
  await sidebar.results.click();
  await sidebar.numbering.click();
  await sidebar.codeCells.click();
});

test('makes a Markdown file from the launcher', async () => {
  await shell.markdownCard.click();
  await expect(shell.currentTab).toHaveText('untitled.md');
});

test('opens a notebook in command mode', async ({ page }) => {
  await openNotebook(page);
  await expect(shell.commandMode).toBeVisible();
});

test('names the file that it will delete', async () => {
  await files.item('plan.py').click({ button: 'right' });
  await files.delete.click();
  await expect(files.planQuestion).toBeVisible();
});

test('opens a file in a folder', async ({ page }) => {
  await files.item('charts').dblclick();
  await files.southChart.dblclick();
  await expect(new Editor(page).panel).toBeVisible();
});

test('copies a path', async () => {
  await files.item('berths.csv').click({ button: 'right' });
  await files.copyPath.click();
  await expect(files.menu).toBeHidden();
});

/** Flows on JupyterLab. `changes` is what each must change in the state, and `also` what else it may. */
import { click, doubleClick, press, rightClick, type } from '../../record/flows/steps.mjs';
import { see } from './visitor.mjs';

const file = (name) => `.jp-DirListing-item "${name}"`;
const command = (name) => `.lm-Menu-item[data-command="${name}"]`;
const notebookButton = (name) => `.jp-NotebookPanel-toolbar jp-button[data-command="${name}"]`;
const nameEditor = see('.jp-DirListing-editor');
const openNotebook = [doubleClick(file('tides.ipynb')), see('.jp-StatusBar-TextItem "Idle"')];

export const jupyterFlows = [
  {
    name: 'new-folder',
    steps: [
      click('jp-button[data-command="filebrowser:create-new-directory"]'),
      nameEditor,
      type('reports'),
      press('Enter'),
      see(file('reports')),
    ],
    changes: ['+folder reports'],
    also: /Untitled Folder/,
  },
  {
    name: 'rename-file',
    steps: [
      rightClick(file('plan.py')),
      click(command('filebrowser:rename')),
      nameEditor,
      type('route'),
      press('Enter'),
      see(file('route.py')),
    ],
    changes: ['-file plan.py', '+file route.py'],
    also: /^-in plan\.py|^\+in route\.py/,
  },
  {
    name: 'delete-file',
    steps: [
      rightClick(file('draft.txt')),
      click(command('filebrowser:delete')),
      click('.jp-Dialog button.jp-mod-accept'),
    ],
    changes: ['-file draft.txt'],
    also: /^-in draft\.txt/,
  },
  {
    name: 'duplicate-in-folder',
    steps: [
      doubleClick(file('charts')),
      rightClick(file('south.txt')),
      click(command('filebrowser:duplicate')),
      see(file('south-Copy1.txt')),
    ],
    changes: ['+file charts/south-Copy1.txt'],
    also: /^\+in charts\/south-Copy1\.txt/,
  },
  {
    name: 'edit-text',
    steps: [
      doubleClick(file('notes.txt')),
      click('.jp-FileEditor .cm-line'),
      press('Control+End'),
      type('Lock up'),
      click('.lm-MenuBar-item "File"'),
      click(command('docmanager:save')),
    ],
    changes: ['+in notes.txt: Lock up'],
  },
  {
    name: 'run-cell',
    steps: [
      ...openNotebook,
      click('.jp-Cell >> .cm-content "print"'),
      click(notebookButton('notebook:run-cell-and-select-next')),
      see('.jp-OutputArea-output "42"'),
      click(notebookButton('docmanager:save')),
    ],
    changes: ['+in tides.ipynb: output 42'],
    also: /^\+in tides\.ipynb: code cell $/,
  },
  {
    name: 'cut-cell',
    steps: [
      ...openNotebook,
      click('.jp-Cell >> .cm-content "depth"'),
      click(notebookButton('notebook:cut-cell')),
      press('Control+s'),
    ],
    changes: ['-in tides.ipynb: code cell depth = 12'],
  },
].map((flow) => ({ path: '/lab', ready: 'body:not(:has(#jupyterlab-splash)) .jp-LauncherCard', ...flow }));

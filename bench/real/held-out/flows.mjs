import { click, press, type } from '../../record/flows/steps.mjs';
import { see } from '../record/visitor.mjs';

const frame = (title) => `.tc-tiddler-frame[data-tiddler-title="${title}"]`;
const EDITOR = '.tc-tiddler-edit-frame';
const edit = (title) => click(`${frame(title)} button[aria-label^="edit" i]`);
const done = click(`${EDITOR} button[aria-label^="ok" i], ${EDITOR} button[aria-label^="confirm" i]`);

export const flows = [
  {
    name: 'new-tiddler',
    steps: [
      click('.tc-page-controls button[class*="new-tiddler"]'),
      see(`${EDITOR} input.tc-titlebar:focus`),
      type('Plum jam'),
      click(`${EDITOR} iframe.tc-edit-texteditor-body`),
      type('Boil it'),
      done,
    ],
    changes: ['+tiddler Plum jam', '+Plum jam: says Boil it'],
  },
  {
    name: 'tick-task',
    steps: [click('.task "Oil the saw" >> input')],
    changes: ['+Oil the saw: tag Done'],
  },
  {
    name: 'add-tag',
    steps: [edit('Seed list'), click(`${EDITOR} .tc-add-tag-name input`), type('Urgent'), press('Enter'), done],
    changes: ['+Seed list: tag Urgent'],
  },
  {
    name: 'remove-tag',
    steps: [edit('Rye bread'), click(`${EDITOR} .tc-tag-label "Winter" >> .tc-remove-tag-button`), done],
    changes: ['-Rye bread: tag Winter'],
  },
  {
    name: 'search-and-add-field',
    steps: [
      click('.tc-search input'),
      type('fence'),
      click('.tc-search-results >> a "Mend the fence"'),
      edit('Mend the fence'),
      click(`${EDITOR} .tc-edit-field-add-name-wrapper input`),
      type('owner'),
      click(`${EDITOR} .tc-edit-field-add-value input`),
      type('Bo'),
      done,
    ],
    changes: ['+Mend the fence: owner Bo'],
  },
  {
    name: 'clone',
    steps: [
      click(`${frame('Rye bread')} button[aria-label="more"]`),
      click(`${frame('Rye bread')} .tc-drop-down >> button "clone"`),
      see(`${EDITOR} input.tc-titlebar:focus`),
      type('Dark bread'),
      done,
    ],
    changes: ['+tiddler Dark bread', '+Dark bread: tag Winter'],
    also: /^\+Dark bread: /,
  },
].map((flow) => ({ path: '/', ready: frame('Chores'), ...flow }));

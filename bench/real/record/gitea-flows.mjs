/** Flows on Gitea. `changes` is what each must change in the state, and `also` what else it may. */
import { click, press, type } from '../../record/flows/steps.mjs';
import { see } from './visitor.mjs';

const issue = (title) => `a.issue-title "${title}"`;
// Not the whole bar, whose middle Playwright's recorder covers with its own.
const ready = '#navbar-logo';

export const giteaFlows = [
  {
    name: 'new-issue',
    path: '/ada/harbour/issues',
    steps: [
      click('a.issue-list-new'),
      click('#issue_title'),
      type('Gate jams'),
      click('textarea[name=content]'),
      type('At low tide'),
      click('button "Create Issue"'),
      see('h1 "Gate jams"'),
    ],
    changes: ['+issue Gate jams: open', '+issue Gate jams: says At low tide'],
  },
  {
    name: 'comment',
    path: '/ada/harbour/issues',
    steps: [
      click(issue('Add a berth map')),
      click('textarea[name=content]'),
      type('On it'),
      click('#comment-button'),
      see('.render-content "On it"'),
    ],
    changes: ['+issue Add a berth map: ada comments On it'],
  },
  {
    name: 'close-from-list',
    path: '/ada/harbour/issues',
    steps: [
      click('#issue-list > .flex-item "Tide table is a day late" >> .issue-checkbox'),
      click('button[data-action=close]'),
      see('a.issue-list-new'),
    ],
    changes: ['-issue Tide table is a day late: open', '+issue Tide table is a day late: closed'],
  },
  {
    name: 'label-issue',
    path: '/ada/harbour/issues',
    steps: [
      click(issue('Crane stops at noon')),
      click('.issue-sidebar-combo >> a.fixed-text "Labels"'),
      click('.scrolling.menu >> a.item "docs"'),
      click('.issue-title-meta', [0.9, 0.5]),
      see('.timeline-item.event "docs"'),
    ],
    changes: ['+issue Crane stops at noon: label docs'],
  },
  {
    name: 'edit-label',
    path: '/ada/harbour/labels',
    steps: [
      click('.issue-label-list > li "enhancement" >> .edit-label-button'),
      click('.label-desc-input'),
      type('New work'),
      click('#issue-label-edit-modal >> button "Save"'),
      see('.issue-label-list > li "New work"'),
    ],
    changes: ['-label enhancement: ', '+label enhancement: New work'],
  },
  {
    name: 'close-milestone',
    path: '/ada/harbour/milestones',
    steps: [click('.milestone-card "Summer release" >> a.link-action "Close"'), see('.small-menu-items "1 Closed"')],
    changes: ['-milestone Summer release: open', '+milestone Summer release: closed'],
  },
  {
    name: 'delete-branch',
    path: '/ada/harbour/branches',
    steps: [
      click('tr "crane-timer" >> .delete-branch-button'),
      click('.delete.modal >> button.ok'),
      see('.flash-message'),
    ],
    changes: ['-branch crane-timer'],
  },
  {
    name: 'remove-collaborator',
    path: '/ada/harbour/settings/collaboration',
    steps: [click('.flex-item "cleo" >> button "Remove"'), click('.modal >> button.ok'), see('.flash-message')],
    changes: ['-collaborator cleo'],
    also: /^-.*assignee cleo$/,
  },
  {
    name: 'rename-issue',
    path: '/ada/harbour/issues',
    steps: [
      click('.issue-list-search input[name=q]'),
      type('fees'),
      press('Enter'),
      see('input[name=q][value=fees]'),
      click(issue('Explain the fees')),
      click('#issue-title-edit-show'),
      click('#issue-title-editor input', [0.8, 0.5]),
      type(' now'),
      click('#issue-title-editor >> button "Save"'),
      see('h1 "fees now"'),
    ],
    changes: ['-issue Explain the fees: open', '+issue Explain the fees now: open'],
    also: /^.issue Explain the fees( now)?:/,
  },
].map((flow) => ({ ready, ...flow }));

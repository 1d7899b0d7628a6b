/** The pages of Gitea on which suggestions are measured. */
const at = (path, ready) => async (page) => {
  await page.goto(path);
  if (ready) await page.locator(ready).first().waitFor();
};

async function openIssue(page) {
  await page.goto('/ada/harbour/issues');
  await page.goto(await page.locator('a.issue-title', { hasText: 'Crane stops at noon' }).getAttribute('href'));
}

export const giteaPages = {
  rules: {
    stateClasses: '^(active|selected|checked|visible|transition|tw-|is-loading|loading|green|red|grey)',
    clickable: '.label-operation a, .markdown-toolbar-button',
    unpaired: '#activity-feed, #user-heatmap, #readme .file-view, .timeline-item.event, .avatar-with-link, .code-view',
    records: {
      issue: ['#issue-list > .flex-item', '.issue-title'],
      label: ['.issue-label-list > li', '.label-title'],
      tag: ['.labels-list > a, .commit-list a.label.primary'],
      person: ['a.assignee, .issue-content-right > .ui.list > a'],
      milestone: ['.milestone-card', 'h3'],
      branch: ['tr:has(.branch-name)', '.branch-name'],
      push: ['.positive.message', 'a'],
      release: ['.release-entry', '.release-list-title a'],
      file: ['.repo-file-item', '.entry-name'],
      entry: ['.view-file-tree-items .tree-item'],
      commit: ['.commit-list > tr', '.message a'],
      comment: ['.timeline-item.comment:not(.form)', '.render-content'],
      repository: ['.repo-owner-name-list > li, .flex-item:has(a.name)', '.text.truncate, a.name, .repo-list-link'],
      collaborator: ['.repo-setting-content .flex-item', '.flex-item-title'],
      user: ['.admin-setting-content tbody > tr', 'a'],
      choice: ['.scrolling.menu > .item, .label-filter .menu > .item'],
    },
  },
  pages: {
    dashboard: at('/', '.repo-owner-name-list > li'),
    profile: at('/ada?tab=repositories'),
    code: at('/ada/harbour'),
    file: at('/ada/harbour/src/branch/main/notes.txt', '.tree-item'),
    commits: at('/ada/harbour/commits/branch/main'),
    branches: at('/ada/harbour/branches'),
    issues: at('/ada/harbour/issues'),
    issue: openIssue,
    'issue-labels': async (page) => {
      await openIssue(page);
      await page.locator('.issue-sidebar-combo:has([name=label_ids]) .dropdown').click();
    },
    labels: at('/ada/harbour/labels'),
    milestones: at('/ada/harbour/milestones'),
    releases: at('/ada/harbour/releases'),
    collaborators: at('/ada/harbour/settings/collaboration'),
    users: at('/-/admin/users'),
    'new-repository': at('/repo/create'),
  },
};

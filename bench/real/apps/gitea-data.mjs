/**
 * Two sets of data for Gitea. The records that the benchmark aims at are in both, under the same name. Their numbers,
 * order, sizes, dates and states differ, and so do the records around them.
 */
const lines = (text, count) => `${text}\n`.repeat(count);

export const DATA = {
  first: {
    timezoneId: 'UTC',
    daysLater: 0,
    users: ['bo', 'cleo'],
    stars: ['bo'],
    repos: ['harbour', 'lighthouse', 'tide-tables', 'old-charts'],
    labels: ['bug', 'docs', 'enhancement', 'question'],
    milestones: ['Spring release', 'Summer release', 'Backlog'],
    branches: ['berth-map', 'crane-timer', 'night-mode'],
    releases: ['v1.0.0', 'v1.1.0'],
    committed: '2025-03-04T09:30:00Z',
    files: {
      'README.md': '# Harbour\n\nPlans berths and cranes.\n',
      'berths.csv': `berth,depth\n${lines('north,12', 4)}`,
      'notes.txt': lines('Check the tide first.', 3),
      'plan.js': lines('plan();', 12),
      'docs/guide.md': '# Guide\n',
    },
    issues: [
      { title: 'Crane stops at noon', by: 'ada', labels: ['bug'], comments: { bo: 'It stops for me too.' } },
      { title: 'Add a berth map', by: 'bo', labels: ['enhancement'], milestone: 'Spring release' },
      { title: 'Tide table is a day late', by: 'cleo', labels: ['bug', 'docs'], assignees: ['bo'] },
      { title: 'Explain the fees', by: 'ada', labels: ['question'], comments: { cleo: 'Which ones?' } },
      { title: 'Rope order is lost', by: 'bo' },
      { title: 'Old buoy list', by: 'ada', closed: true },
    ],
    pulls: { 'berth-map': 'Draw the berth map' },
  },
  second: {
    timezoneId: 'Asia/Tokyo',
    daysLater: 40,
    users: ['anton', 'bo', 'cleo', 'dara'],
    stars: ['anton', 'bo', 'dara'],
    repos: ['tide-tables', 'anchors', 'harbour', 'ferry-times', 'lighthouse'],
    labels: ['question', 'blocked', 'enhancement', 'accounts', 'bug', 'docs'],
    milestones: ['Autumn release', 'Summer release', 'Dry dock', 'Spring release'],
    branches: ['night-mode', 'fog-signal', 'crane-timer', 'berth-map', 'anchor-log'],
    releases: ['v0.9.0', 'v1.0.0', 'v1.1.0', 'v2.0.0'],
    committed: '2023-11-21T17:05:00Z',
    files: {
      'LICENSE.txt': lines('Free to use.', 2),
      'README.md': '# Harbour\n\nA planner for small ports, and for their ferries.\n',
      'anchors.json': '[]\n',
      'berths.csv': `berth,depth\n${lines('south,9', 30)}`,
      'notes.txt': lines('Call the pilot before dawn.', 70),
      'plan.js': lines('replan();', 5),
      'assets/logo.txt': 'H\n',
      'docs/guide.md': '# Guide\n\nStart here.\n',
    },
    issues: [
      { title: 'Fog horn is silent', by: 'dara', labels: ['bug'], comments: { anton: 'Since Monday.' } },
      { title: 'Explain the fees', by: 'ada', labels: ['question', 'docs'], milestone: 'Summer release' },
      { title: 'Paint the pier', by: 'anton', closed: true },
      { title: 'Tide table is a day late', by: 'cleo', labels: ['bug'], comments: { bo: 'Two days.', ada: 'Three.' } },
      { title: 'Ferry list is empty', by: 'bo', labels: ['blocked'], assignees: ['cleo'] },
      {
        title: 'Crane stops at noon',
        by: 'ada',
        labels: ['blocked', 'bug'],
        comments: { dara: 'Only on Sundays.', bo: 'It stops for me too.', anton: 'Any news?' },
      },
      { title: 'Count the anchors', by: 'dara', closed: true },
      { title: 'Add a berth map', by: 'bo', labels: ['enhancement'], milestone: 'Spring release', assignees: ['ada'] },
      { title: 'Lamp flickers', by: 'cleo', milestone: 'Spring release' },
    ],
    pulls: { 'fog-signal': 'Sound the fog signal', 'berth-map': 'Draw the berth map' },
  },
};

export const PASSWORD = 'tide-42-harbour';
export const REPO = '/repos/ada/harbour';
const COLOURS = ['#b60205', '#0e8a16', '#1d76db', '#fbca04', '#5319e7', '#006b75'];

const base64 = (text) => Buffer.from(text).toString('base64');

async function seedCode(api, { files, committed, branches, releases }) {
  const dates = { author: committed, committer: committed };
  for (const [path, text] of Object.entries(files))
    await api('POST', `${REPO}/contents/${path}`, { content: base64(text), message: `Add ${path}`, dates });
  for (const branch of branches) {
    const commit = { content: base64(branch), message: `Start ${branch}`, new_branch: branch, dates };
    await api('POST', `${REPO}/contents/${branch}.txt`, commit);
  }
  for (const tag of releases)
    await api('POST', `${REPO}/releases`, { tag_name: tag, name: tag, target_commitish: 'main' });
}

async function seedIssues(api, data) {
  const ids = {};
  for (const [at, name] of data.labels.entries())
    ids[name] = (await api('POST', `${REPO}/labels`, { name, color: COLOURS[at] })).id;
  for (const title of data.milestones) ids[title] = (await api('POST', `${REPO}/milestones`, { title })).id;
  for (const { title, by, labels = [], milestone, comments = {}, ...rest } of data.issues) {
    const issue = {
      title,
      body: 'Seen at the quay.',
      labels: labels.map((name) => ids[name]),
      milestone: ids[milestone],
    };
    const { number } = await api('POST', `${REPO}/issues?sudo=${by}`, { ...issue, ...rest });
    for (const [author, body] of Object.entries(comments))
      await api('POST', `${REPO}/issues/${number}/comments?sudo=${author}`, { body });
  }
  for (const [head, title] of Object.entries(data.pulls))
    await api('POST', `${REPO}/pulls`, { head, base: 'main', title });
}

/** Fills an empty Gitea, in which `api` acts as the administrator ada. */
export async function seed(api, data) {
  for (const name of data.repos) await api('POST', '/user/repos', { name, default_branch: 'main' });
  for (const username of data.users) {
    const account = { username, email: `${username}@example.test`, password: PASSWORD, must_change_password: false };
    await api('POST', '/admin/users', account);
    await api('PUT', `${REPO}/collaborators/${username}`, { permission: 'write' });
  }
  for (const user of data.stars) await api('PUT', `/user/starred/ada/harbour?sudo=${user}`);
  await seedCode(api, data);
  await seedIssues(api, data);
}

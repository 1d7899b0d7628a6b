/** Two folders for Jupyter. The files and cells that the benchmark aims at are in both, among others that differ. */
const lines = (text, count) => `${text}\n`.repeat(count);

function notebook(sources, firstCount) {
  const cells = sources.map((source, at) =>
    source.startsWith('#')
      ? { cell_type: 'markdown', metadata: {}, source }
      : { cell_type: 'code', execution_count: firstCount + at, metadata: {}, outputs: [], source },
  );
  const kernelspec = { display_name: 'Python 3', language: 'python', name: 'python3' };
  return JSON.stringify({ cells, metadata: { kernelspec }, nbformat: 4, nbformat_minor: 4 });
}

export const DATA = {
  first: {
    timezoneId: 'UTC',
    hoursOld: 2,
    files: {
      'archive/2019.txt': 'Old tides.\n',
      'charts/north.txt': 'North quay.\n',
      'charts/south.txt': 'South quay.\n',
      'berths.csv': `berth,depth\n${lines('north,12', 4)}`,
      'draft.txt': 'Not needed.\n',
      'guide.md': '# Guide\n\n## Berths\n\nAsk first.\n\n## Cranes\n\nStand clear.\n',
      'notes.txt': lines('Check the tide first.', 3),
      'plan.py': lines('plan()', 5),
      'tides.ipynb': notebook(['# Tides', 'depth = 12', 'print(6 * 7)', '## Results', 'spare = None'], 1),
    },
  },
  second: {
    timezoneId: 'Asia/Tokyo',
    hoursOld: 900,
    files: {
      'accounts/fees.txt': 'Fees.\n',
      'archive/2021.txt': 'Older tides.\n',
      'charts/east.txt': 'East quay.\n',
      'charts/north.txt': lines('North pier.', 40),
      'charts/south.txt': 'South pier.\n',
      'anchors.json': '[]\n',
      'berths.csv': `berth,depth\n${lines('south,9', 300)}`,
      'crew.txt': 'Bo and Cleo.\n',
      'draft.txt': lines('Still not needed.', 90),
      'ferries.ipynb': notebook(['# Ferries', 'trips = 4'], 1),
      'guide.md': '# Guide\n\n## Anchors\n\nCount them.\n\n## Berths\n\nAsk twice.\n\n## Cranes\n\nKeep off.\n',
      'notes.txt': lines('Call the pilot.', 7),
      'plan.py': lines('replan()', 60),
      'tides.ipynb': notebook(
        ['# Tides', 'import math', 'moon = 0.5', 'depth = 12', '## Results', 'spare = None', 'print(6 * 7)'],
        14,
      ),
    },
  },
};

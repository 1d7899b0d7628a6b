/** Two wikis. The tiddlers that the benchmark aims at are in both, in another order and among others. */
const TASKS = `<$list filter="[tag[Task]sort[modified]]"><div class="task"><$checkbox tag="Done"/> <$link/></div></$list>`;

function wiki(month, shown, notes) {
  const dated = Object.entries(notes).map(([title, [text, tags]], at) => {
    const modified = `${month}${10 + Math.floor(at / 2)}1${at % 10}3000000`;
    return { title, text, tags, created: modified, modified };
  });
  return [...dated, { title: '$:/DefaultTiddlers', text: shown.map((title) => `[[${title}]]`).join(' ') }];
}

export const DATA = {
  first: {
    timezoneId: 'UTC',
    tiddlers: wiki('202503', ['Chores', 'Rye bread', 'Seed list'], {
      Chores: [TASKS, 'Home'],
      'Rye bread': ['Bake for an hour. See [[Starter]].', 'Recipe Winter'],
      'Seed list': ['Beans and kale.', 'Garden'],
      Starter: ['Feed it daily.', 'Recipe'],
      'Mend the fence': ['By the gate.', 'Task'],
      'Oil the saw': ['Before the frost.', 'Task'],
      'Sweep the shed': ['Any day.', 'Task'],
      'Old recipe': ['Not needed.', 'Recipe'],
    }),
  },
  second: {
    timezoneId: 'Asia/Tokyo',
    tiddlers: wiki('202311', ['Seed list', 'Chores', 'Rye bread', 'Apple cake'], {
      'Sweep the shed': ['On Friday.', 'Task'],
      'Clean the well': ['In spring.', 'Task'],
      Starter: ['Feed it twice a day.', 'Recipe'],
      'Apple cake': ['Four apples.', 'Recipe Autumn'],
      'Paint the door': ['Green.', 'Task'],
      'Seed list': ['Peas, leeks and kale.', 'Garden Spring'],
      'Oil the saw': ['Soon.', 'Task'],
      'Rye bread': ['Read [[Flour]] first, and then [[Starter]].', 'Baking Recipe Winter'],
      Flour: ['Coarse is best.', 'Baking'],
      'Mend the fence': ['By the pond.', 'Task'],
      Chores: [TASKS, 'Home'],
    }),
  },
};

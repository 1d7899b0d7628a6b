/** The commands whose JSON is kept for each release. They run in a copy of fixtures/memory/format-1, in this order. */
export const REDESIGN = { '"Contact"': '"Get in touch"', '<button>Print</button>': '' };

export const COMMANDS = {
  tree: { args: ['tree', 'shop.html'], status: 0 },
  'query with a match': { args: ['query', 'shop.html', '@*.textbox("Email")'], status: 0 },
  'query with none': { args: ['query', 'shop.html', '@*.textbox("Emial")'], status: 1 },
  error: { args: ['query', 'shop.html', '@*.('], status: 2 },
  migrate: { args: ['migrate'], status: 0, runsSuite: true },
  repair: { args: ['repair'], status: 1, runsSuite: true, isRedesigned: true },
  remember: { args: ['remember'], status: 0, runsSuite: true },
};

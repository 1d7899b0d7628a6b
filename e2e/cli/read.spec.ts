import { APP, expect, test } from './command.js';

test('tree prints steps, with control characters made printable', async ({ project }) => {
  project.write('a #1.html', '<main><h1>Hi&#27;[2J&#x202e;</h1><input aria-label="Pin" type="password" value="1234">');
  expect(await project.run(['tree', 'a #1.html'])).toEqual({
    code: 0,
    stdout: 'document\n  main\n    heading("Hi\\u001b[2J\\u202e")[level=1]\n    textbox("Pin")\n',
    stderr: '',
  });
});

test('tree --json nests the nodes, and reads a file in the encoding that it declares', async ({ project }) => {
  project.write('old.html', Buffer.from('<meta charset="windows-1252"><nav><button>Caf\xe9 \x80</button>', 'latin1'));
  const button = { role: 'button', name: 'Café €', description: '', states: {}, children: [] };
  expect(JSON.parse((await project.run(['tree', 'old.html', '--json'])).stdout)).toMatchObject({
    role: 'document',
    children: [{ role: 'navigation', children: [button] }],
  });
});

test('query lists matches through a frame, with variables', async ({ project, server }) => {
  const selector = '@*.iframe("{~frame~}").document.*.textbox';
  const page = server.url('app/checkout.html?cross-origin');
  const { code, stdout } = await project.run(['query', page, selector, '--var', 'frame=Payment']);
  expect({ code, stdout }).toEqual({ code: 0, stdout: 'textbox("Card")[required]\ntextbox("Expiry")\n' });
});

test('query explains a miss, and exits with 1', async ({ project }) => {
  const { code, stdout } = await project.run(['query', APP, '@*.button("Hom")', '--json']);
  expect(code).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ matches: [], explanation: expect.stringContaining('@*.button("Home")') });
});

test('query sees what a page fetches after it loads, and gets past an alert', async ({ project, server }) => {
  const page = server.add(`<body><script>
    alert('Hello');
    onload = async () => { document.body.innerHTML = await (await fetch('${server.add('<button>Late</button>')}')).text(); };
  </script>`);
  expect((await project.run(['query', page, 'button'])).stdout).toBe('button("Late")\n');
});

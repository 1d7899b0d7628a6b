import { BROWSER, CHROMIUM, type Facts, type Scene } from './case.js';

const forwarding = (id: string, target: string, inner: string, attributes = ''): string =>
  `<x-y id=${id} ${attributes}><template shadowrootmode=open shadowrootreferencetarget="${target}">${inner}</template></x-y>`;

const hinted = (invoker: string, expected: Facts[1], content = 'Tip', attributes = ''): Facts => [
  `${invoker}<div id=$t ${attributes}>${content}</div>`,
  expected,
];

export const HINTS: Facts[] = [
  hinted('<button id=$ interestfor=$t></button>', { name: 'Tip', description: '' }),
  hinted('<button id=$ interestfor=$t>Go</button>', { name: 'Go', description: 'Tip' }),
  hinted('<a id=$ href=# interestfor=$t>Go</a>', { description: 'Tip now' }, 'Tip <b>now</b>'),
  hinted('<button id=$ interestfor=$t title=Own></button>', { name: 'Own', description: 'Tip' }),
  hinted('<button id=$ interestfor=$t title=Own>Go</button>', { description: 'Own' }),
  hinted('<button id=$ interestfor=$t></button>', { name: '' }, 'Tip', 'popover=hint'),
  hinted('<button id=$ interestfor=$t></button>', { name: 'Said' }, 'Tip', 'popover=hint aria-label=Said'),
  hinted('<button id=$ interestfor=$t></button>', { name: '' }, 'Tip <a href=#>More</a>'),
  hinted('<button id=$ interestfor=$t></button>', { name: 'Tip' }, 'Tip <a href=# hidden>More</a>'),
  hinted('<button id=$ interestfor=$t></button>', { name: '' }, 'Tip', 'role=dialog'),
  hinted('<button id=$ interestfor=$t disabled></button>', { name: '' }),
  hinted('<div id=$ role=button tabindex=0 interestfor=$t></div>', { name: '' }),
  hinted('<input id=$ type=button interestfor=$t>', { name: '' }),
  hinted('<h2 id=$>Send <button interestfor=$t></button></h2>', { name: 'Send Tip' }),
  hinted('<button id=$ popovertarget=$t></button>', { name: '' }),
];

export const REFERENCES: Scene[] = [
  [
    'a hint that is shown',
    `<button id=a interestfor=t></button><button id=b popovertarget=t>Go</button><button id=c></button>
     <a id=d href=# role=img interestfor=t>Other</a>
     <div id=t popover=hint>Archive</div><script>c.interestForElement = t; t.showPopover()</script>`,
    { '@*.button("Archive")': 'a c', '@*.img("Archive")': 'd', 'button[description="Archive"][expanded]': 'b' },
    CHROMIUM,
  ],
  [
    'labels reach a reference target',
    `<label for=f>Home</label>${forwarding('f', 'a', '<label for=a>port</label><input id=a>', 'role=group')}<label for=f>name</label>
     <label>Berth ${forwarding('g', 'b', '<input id=other><input id=b>')}</label>
     <label for=h>Quay</label>${forwarding('h', 'inner', forwarding('inner', 'c', '<button id=c>Pick</button>'))}
     <label for=i>Lost</label>${forwarding('i', 'absent', '<input id=d>')}`,
    { '[name="Home port name"]': 'a', '@*.textbox("Berth")': 'b', '@*.button("Quay")': 'c', '[name="Lost"]': '' },
    CHROMIUM,
  ],
  [
    'references reach a reference target',
    `${forwarding('caption', 't', '<span id=t>Harbour</span> More help')}${forwarding('lost', 'absent', 'Text')}
     <input id=a aria-labelledby=caption><input id=b><input id=c aria-describedby=caption>
     <input id=d aria-labelledby=lost aria-label=Own><script>b.ariaLabelledByElements = [caption]</script>
     <button id=e popovertarget=menu aria-controls=list>Open</button>${forwarding('menu', 'p', '<div id=p popover></div>')}
     ${forwarding('list', 'l', '<p>Pick</p><ul id=l></ul>')}
     <nav aria-owns=owned></nav>${forwarding('owned', 'x', '<button id=x>X</button><button id=y>Y</button>')}`,
    {
      '@*.textbox("Harbour")': 'a b',
      '[description="Harbour"]': 'c',
      '@*.textbox("Own")': 'd',
      '[expanded=false]': 'e',
      '@*.button("Open").controls': 'l',
      '@*.navigation.button': 'x y',
    },
    CHROMIUM,
  ],
  [
    'the steps controls and errormessage',
    `<main><input id=country role=combobox aria-label=Country aria-expanded=true aria-controls="portal absent">
       <button id=both aria-controls="two one shut">Both</button><button id=again aria-controls=two>Again</button>
       <input id=mail aria-label=Mail aria-invalid=true aria-errormessage=wrong><span id=wrong>Needs an @</span>
       <input aria-label=Fine aria-errormessage=wrong><iframe title=Map aria-controls=one></iframe></main>
     <nav id=one aria-label=One></nav><nav id=two aria-label=Two></nav><nav id=shut hidden></nav>
     <div role=listbox><div role=option>Peru</div></div>
     <div id=portal><div id=list role=listbox><div id=peru role=option>Peru</div></div></div>`,
    {
      '@*.combobox("Country").controls.*.option("Peru")': 'peru',
      '@*.combobox.CONTROLS': 'portal',
      '@*.combobox.controls.listbox': 'list',
      '@*.button.controls': 'one two',
      '@*.button.controls(0)': 'one two',
      '@*.button.controls(LAST)': 'two',
      '@*.button.controls("One")': 'one',
      '@*.button.controls:hidden': 'shut',
      '@*.main.*.controls': 'one two portal',
      '@*.main.controls': '',
      '@*.iframe.controls': 'one',
      '@*.textbox("Mail").errormessage': 'wrong',
      '@*.textbox.errormessage[text="Needs an @"]': 'wrong',
      '@*.textbox("Fine").errormessage': '',
      '[controls="two"]': 'again',
    },
  ],
  [
    'relations that a script sets',
    `<div id=host></div><ul id=list></ul><p id=wrong>Too short</p><script>
       const field = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('input'));
       Object.assign(field, { ariaInvalid: 'true', ariaControlsElements: [list], ariaErrorMessageElements: [wrong] });
     </script>`,
    { '@*.textbox.controls': 'list', '@*.textbox.errormessage': 'wrong' },
    BROWSER,
  ],
];

import { expect, HOSTS, test } from './hosts.js';

const VARIABLES = { tc: 'Test Room', doc1: 'doc1', worklist: 'My Worklist' };

const PATHS = [
  ['@document(0).main.toolbar("Navigation Path").button("Home")', 'home'],
  ['@document.main.toolbar(0).button(0)', 'home'],
  ['@document.main.element(0).element(LAST)', 'path-test-room'],
  ['@document.main."Navigation Path"."Home"', 'home'],
  ['@document(0).main.listbox("{~tc~} - Content").option("{~doc1~}")', 'option-doc1'],
  [
    '@document(0).main.tabpanel("ToDo").grid("{~worklist~} – To Do").rowgroup.row.gridcell("{~doc1~}").parent.element(DESCRIPTION=="Activity")',
    'doc1-activity',
  ],
  ['gridcell[column="Price"][row="INV-77"]', 'inv-77-price'],
  ['row:has(gridcell[name="doc2"]) button[name="Delete"]', 'delete-doc2'],
  ['@*.tree("Files").*.treeitem[expanded=false]:not(:disabled)', 'item-finance', 'item-templates'],
];

/** For each page: actions, and then the status that the page must report. */
const WALKS = {
  'app/index.html': [
    [['click', '@*.toolbar("Navigation Path").button("Home")'], 'Opened Home'],
    [['click', '@*.gridcell("INV-77").parent.*.button("Delete")'], 'Deleted INV-77'],
    [
      ['click', '@*.listbox.option("doc2")'],
      ['click', '@*.button("Share")'],
      ['fill', '@*.dialog("Share").*.textbox(0)', 'Legal'],
      ['click', '@*.dialog("Share").*.button("Send")'],
      'Shared doc2 with Legal',
    ],
    [
      ['fill', '@*.form("Room settings").textbox("Room name")', 'Lab'],
      ['click', '@*.group("Visibility").radio("Team")'],
      ['click', '@*.form.button("Save")'],
      /^Saved Lab: team/i,
    ],
  ],
  'widgets/combobox.html': [
    [
      ['fill', '@*.combobox("Department")', 'F'],
      ['click', '@*.listbox("Departments").option(LAST)'],
      'Selected: Finance',
    ],
  ],
  'widgets/grid.html': [
    [['click', '@*.grid.rowgroup.row.gridcell("Toner").parent.gridcell(LAST).button'], 'Deleted Toner'],
    [['click', '@*.grid.*.columnheader("Stock")'], 'Sorted by Stock, ascending'],
    [['click', '@*.grid.rowgroup(1).row(0).gridcell(COLUMN=="Shelf")'], 'Selected: Binders'],
  ],
  'widgets/listbox.html': [
    [['press', '@*.listbox("Format").option[selected]', 'ArrowDown'], 'Selected: Plain text'],
    [['click', '@*.listbox("Labels").option(1)'], ['click', '@*."Labels"."Urgent"'], 'Selected: Draft, Urgent'],
  ],
  'widgets/menu.html': [
    [
      ['click', '@*.button("Actions")[expanded=false]'],
      ['click', '@*.menu("Actions").menuitem("Move to")'],
      ['click', '@*.menu("Actions").menu("Move to").menuitem("Archive")'],
      'Chose: Archive',
    ],
  ],
  'widgets/menubar.html': [
    [
      ['click', '@*.menubar("Editor").menuitem("View")'],
      ['click', '@*.menubar.menu("View").group("Zoom").menuitemradio(LAST)[checked=false]'],
      'Chose: Large',
    ],
  ],
  'widgets/radiogroup.html': [
    [['click', '@*.radiogroup("Delivery").radio(1)'], 'Checked: Express'],
    [['press', '@*.radiogroup("Delivery").radio:checked', 'ArrowDown'], 'Checked: Collection'],
  ],
  'widgets/tablist.html': [
    [['click', '@*.tablist("Document").tab("History")'], 'Showing: History'],
    [['press', '@*.tabpanel("History").parent.tablist.tab:focused', 'ArrowRight'], 'Showing: Permissions'],
  ],
  'widgets/tree.html': [
    [
      ['press', '@*.tree("Files").treeitem("Projects").group.treeitem("Reports")', 'ArrowRight'],
      ['click', '@*.treeitem("Reports")[expanded].group.treeitem(LAST)[level=3]'],
      'Selected: Autumn.pdf',
    ],
  ],
  'widgets/treegrid.html': [
    [
      ['press', '@*.treegrid("Budget").*.gridcell("Travel").parent', 'ArrowRight'],
      ['click', '@*.treegrid.*.row[level=2].gridcell(COLUMN=="Cost", ROW=="Hotels")'],
      'Selected: Hotels',
    ],
  ],
};

for (const host of HOSTS) {
  test(`${host}: paths find their elements in the application`, async ({ driverFor }) => {
    const driver = await driverFor(host);
    await driver.goto('app/index.html');
    for (const [path, ...ids] of PATHS) {
      expect(await driver.all(driver.adapter.resolveVariables(path, VARIABLES)), path).toEqual(ids);
    }
  });

  for (const [page, walks] of Object.entries(WALKS)) {
    test(`${host}: ${page} is driven by path`, async ({ driverFor }) => {
      const driver = await driverFor(host);
      await driver.goto(page);
      for (const walk of walks) {
        for (const [action, ...args] of walk.slice(0, -1)) await driver[action](...args);
        await expect.poll(() => driver.evaluate('document.getElementById("status").textContent')).toMatch(walk.at(-1));
      }
    });
  }
}

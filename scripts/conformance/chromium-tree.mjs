/** Chromium's own accessibility tree, reduced to the page's elements that have a role. */

const mapTo = (role, internalRoles) => internalRoles.split(' ').map((internal) => [internal, role]);

/** Chromium's internal roles. One that is missing here stays as it is, and so shows as a difference. */
const ROLES = new Map([
  ...mapTo('document', 'RootWebArea'),
  ...mapTo('button', 'DisclosureTriangle DisclosureTriangleGrouped ColorWell'),
  ...mapTo('textbox', 'Date DateTime InputTime'),
  ...mapTo('table', 'LayoutTable'),
  ...mapTo('row', 'LayoutTableRow'),
  ...mapTo('cell', 'LayoutTableCell'),
  ...mapTo('iframe', 'Iframe'),
  ...mapTo('img', 'image SvgRoot'),
  ...mapTo('math', 'MathMLMath'),
  // HTML-AAM gives these elements no ARIA role.
  ...mapTo('generic', 'none Abbr Audio Canvas DescriptionList EmbeddedObject Figcaption IframePresentational'),
  ...mapTo('generic', 'LabelText Legend LineBreak PluginObject Ruby RubyAnnotation StaticText Video'),
]);

const roleOf = ({ role }) => ROLES.get(role.value) ?? (role.value.startsWith('MathML') ? 'generic' : role.value);

/** Start tags by `backendNodeId`. Pseudo-elements and the insides of the browser's own controls are not among them. */
async function readElements(session) {
  const { documents, strings } = await session.send('DOMSnapshot.captureSnapshot', { computedStyles: [] });
  const { backendNodeId, nodeType, nodeName, attributes } = documents[0].nodes;
  const elements = new Map();
  backendNodeId.forEach((id, index) => {
    const tag = strings[nodeName[index]].toLowerCase();
    if (nodeType[index] !== 1 || tag.startsWith('::')) return;
    const parts = attributes[index].map((at, place) => (place % 2 ? `="${strings[at] ?? ''}"` : ` ${strings[at]}`));
    elements.set(id, `<${tag}${parts.join('')}>`);
  });
  return elements;
}

function statesOf({ properties = [] }) {
  const plain = (value) => (value === 'true' || value === 'false' ? value === 'true' : value);
  return Object.fromEntries(properties.map(({ name, value }) => [name.toLowerCase(), plain(value.value)]));
}

/** The nodes by the `backendNodeId` of their elements, and the start tag of every element. */
export async function readChromiumTree(session) {
  const [{ nodes: all }, elements] = await Promise.all([
    session.send('Accessibility.getFullAXTree'),
    readElements(session),
  ]);
  const byId = new Map(all.map((node) => [node.nodeId, node]));
  const [rootElement] = elements.keys();
  const nodes = new Map();
  const queue = [{ node: all[0], parent: undefined }];
  for (const { node, parent } of queue) {
    // Chromium's root is the document, for which the root element stands in the engine's tree.
    const id = node === all[0] ? rootElement : node.backendDOMNodeId;
    const isLevel = !node.ignored && elements.has(id) && roleOf(node) !== 'generic' && !nodes.has(id);
    if (isLevel) {
      const [name, description] = [node.name?.value ?? '', node.description?.value ?? ''];
      nodes.set(id, { parent, role: roleOf(node), name, description, states: statesOf(node) });
    }
    for (const childId of node.childIds ?? []) {
      if (byId.has(childId)) queue.push({ node: byId.get(childId), parent: isLevel ? id : parent });
    }
  }
  return { nodes, elements };
}

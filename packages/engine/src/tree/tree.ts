import {
  getAttribute,
  getAttributeNames,
  getRootNode,
  HAS_LAYOUT,
  HTML,
  hostOf,
  isDocument,
  isElement,
  localName,
  namespaceURI,
  type RootNode,
  read,
  SVG,
} from './dom.js';
import type { TestIdAttribute } from './test-ids.js';

export interface TreeOptions {
  naming?: 'browser' | 'testing-library';
  testIdAttribute?: TestIdAttribute;
}

function tagOf(element: Element): string {
  const namespace = namespaceURI(element);
  return namespace === HTML ? localName(element) : `${namespace === SVG ? 'svg' : 'xml'}:${localName(element)}`;
}

/** An element, for the length of one call. Role-less and hidden elements have one too. */
export class TreeNode {
  /** The local name, after `svg:` for SVG and `xml:` for any other foreign element. */
  readonly tag: string;
  facts: unknown[] | undefined;
  private names: string[] | undefined;

  constructor(
    readonly tree: Tree,
    readonly element: Element,
  ) {
    this.tag = tagOf(element);
  }

  attribute(name: string): string | null {
    return this.has(name) ? getAttribute(this.element, name) : null;
  }

  /** The name is in lower case. Most attributes are absent, and one call to the DOM tells that of them all. */
  has(name: string): boolean {
    this.names ??= getAttributeNames(this.element);
    return this.names.includes(name);
  }
}

/**
 * The accessibility tree around a DOM node, computed as it is read. It owns every cache and must not outlive one
 * synchronous call, since style, focus and values change without notice.
 */
export class Tree {
  readonly facts: unknown[] = [];
  readonly document: Document;
  /** The document, or what stands at the top of a detached tree. */
  readonly root: RootNode;
  /** The node above all others. For a fragment it is a stand-in that no query returns. */
  readonly top: TreeNode;
  /** Whether the browser can be asked about styles and boxes. */
  readonly hasLayout: boolean;
  /** For a caller that works on a part of a large page: it visits the elements that a search by markup looks at. */
  walker?: Pick<TreeWalker, 'currentNode' | 'nextNode'>;
  private readonly nodes = new Map<Element, TreeNode>();

  constructor(
    within: Node,
    readonly options: TreeOptions = {},
  ) {
    this.root = getRootNode(within, { composed: true });
    this.document = isDocument(this.root) ? this.root : (read(this.root, 'ownerDocument') as Document);
    this.hasLayout = HAS_LAYOUT && this.root === this.document && read(this.document, 'defaultView') !== null;
    const top = isDocument(this.root) ? read(this.root, 'documentElement') : isElement(this.root) ? this.root : null;
    this.top = this.node(top ?? read(this.document, 'createElementNS').call(this.document, HTML, 'div'));
  }

  node(element: Element): TreeNode {
    let node = this.nodes.get(element);
    if (!node) {
      node = new TreeNode(this, element);
      this.nodes.set(element, node);
    }
    return node;
  }

  /** The node from which a query on `scope` starts. */
  nodeAt(scope: Node): TreeNode {
    const element = isElement(scope) ? scope : hostOf(scope);
    return element ? this.node(element) : this.top;
  }

  isStandIn(node: TreeNode): boolean {
    return node === this.top && getRootNode(node.element) !== this.root;
  }
}

/** A node's place in its document, as plain data that can pass from one script world to another. */
import { childNodes, hostOf, parentNode, read, shadowRoot } from '../tree/dom.js';

/** The index of each child on the way down, or -1 to enter a shadow root. */
export type Address = number[];

/** A node that has left the page has the document's address. */
export function addressOf(start: Node | undefined): Address {
  const address: Address = [];
  for (let node = start; node && read(node, 'isConnected') && node !== document; ) {
    const parent = parentNode(node);
    address.push(parent ? childNodes(parent).indexOf(node) : -1);
    node = parent ?? hostOf(node);
  }
  return address.reverse();
}

export function nodeAt(address: Address): Node {
  let node: Node | null | undefined = document;
  for (const index of address) node = node && (index < 0 ? shadowRoot(node as Element) : childNodes(node)[index]);
  return node ?? document;
}

import type * as Api from '../../../src/index.js';

/** Reads one piece of markup in each place outside a rendered page. It is also sent to browsers as text. */
export function observeDetached(api: typeof Api, document: Document) {
  const html =
    '<nav aria-labelledby=l><b id=l>Site</b><label>Find <input></label><a href=# hidden>no</a><p>Text</p></nav>';
  const element = document.createElement('div');
  const template = document.createElement('template');
  const windowless = document.implementation.createHTMLDocument();
  for (const holder of [element, template, windowless.body]) holder.innerHTML = html;
  const item = document.createElement('li');
  return {
    found: [element, template.content, windowless].map((root) =>
      api.queryAll(root, '*').map((each) => `${api.getRole(each)} ${api.getName(each)}`.trim()),
    ),
    alone: [api.getRole(item), api.getName(item), api.getParentNode(item), api.getChildNodes(item)],
  };
}

export const DETACHED = {
  found: Array(3).fill(['navigation Site', 'textbox Find', 'paragraph']),
  alone: ['listitem', '', null, []],
};

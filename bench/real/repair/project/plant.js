/**
 * Runs in the page, and keeps the bugs in it. Each applies to the elements that match `css` and whose text holds `when`.
 * It removes them, or replaces `from` with `to` in their text and attributes.
 */
export function plant(bugs) {
  function apply(element, { from, to, removes }) {
    if (removes) return element.remove();
    for (const each of [element, ...element.querySelectorAll('*')]) {
      const texts = [...each.childNodes].filter(({ nodeType }) => nodeType === Node.TEXT_NODE);
      for (const node of [...texts, ...each.attributes])
        if (node.nodeValue.includes(from)) node.nodeValue = node.nodeValue.replaceAll(from, to);
    }
  }
  const observer = new MutationObserver(() => {
    for (const bug of bugs)
      for (const element of document.querySelectorAll(bug.css))
        if (element.textContent.includes(bug.when ?? '')) apply(element, bug);
  });
  if (bugs.length) observer.observe(document, { childList: true, characterData: true, subtree: true });
}

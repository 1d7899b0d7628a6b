import type * as Api from '../../../src/index.js';

export interface Notes {
  /** jsdom lacks what the case is about. */
  needsBrowser?: true;
  /** A declaration that not every browser parses. */
  needsCss?: string;
  /** Only Chromium has what the case is about. */
  needsChromium?: true;
  /** Chromium's own tree says otherwise, in a way that docs/tree.md explains. */
  departs?: true;
}

/** Markup, and the attributes of its element `id=$`. Every `$` becomes a prefix of its own, so cases can share a page. */
export type Facts = [html: string, expected: Record<string, unknown>, notes?: Notes];

/** A page, and the ids that each selector finds on it. */
export type Scene = [title: string, html: string, expected: Record<string, string>, notes?: Notes];

export const BROWSER: Notes = { needsBrowser: true };
export const CHROMIUM: Notes = { ...BROWSER, needsChromium: true };
export const DEPARTS: Notes = { departs: true };

export const GIF = 'src="data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw=="';

export const replacedBy = (alternative: string): string => `content:linear-gradient(red,red) / "${alternative}"`;
export const REPLACED: Notes = { ...BROWSER, needsCss: replacedBy('x') };

/** A script that gives an element an open shadow root, since jsdom parses no declarative ones. */
export const shadow = (id: string, html: string): string =>
  `<script>document.getElementById('${id}').attachShadow({mode:'open'}).innerHTML=${JSON.stringify(html)}</script>`;

export const pageOfFacts = (table: Facts[]): string =>
  table.map(([html], index) => `<div>${html.replaceAll('$', `c${index}`)}</div>`).join('\n');

// The two functions below are also sent to browsers as text, so they use nothing from around them.

/** The table as the engine would write it. */
export const observeFacts = (api: typeof Api, document: Document, table: Facts[]) =>
  table.map(([html, expected, ...notes], index) => {
    const element = document.getElementById(`c${index}`) as Element;
    return [
      html,
      Object.fromEntries(Object.keys(expected).map((key) => [key, api.getAttribute(element, key)])),
      ...notes,
    ];
  });

export const observeScene = (api: typeof Api, document: Document, expected: Scene[2]) =>
  Object.fromEntries(
    Object.keys(expected).map((selector) => {
      const ids = api.queryAll(document, selector).map((each) => each.attributes.getNamedItem('id')?.value ?? '?');
      return [selector, ids.join(' ')];
    }),
  );

import { JSDOM } from 'jsdom';

/** A document of its own, which no global knows. */
export const pageOf = (html: string): Document =>
  new JSDOM(`<!doctype html>${html}`, { url: 'http://localhost/' }).window.document;

export const idsOf = (elements: Element[]): string[] => elements.map(({ id }) => id);

export function thrownBy(run: () => unknown) {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

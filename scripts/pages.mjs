/** Turns the files, folders and URLs of a command line into pages to visit. */
import { readdirSync, statSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { serveFixtures } from '../fixtures/server.mjs';

/** A mistake on the command line, which needs no stack trace. */
export class PageError extends Error {}

const isHtml = (name) => /\.(html?|xhtml)$/i.test(name);
const isLoopback = (url) => ['localhost', '127.0.0.1'].includes(new URL(url).hostname);

/** npm runs a script in the package's folder, and says here where the user was. */
export const fromCaller = (path) => resolve(process.env.INIT_CWD ?? '.', path);

function pagesAt(argument) {
  if (/^[a-z][a-z\d+.-]*:\/\//i.test(argument)) {
    if (!/^(https?|file):/i.test(argument) || !URL.canParse(argument))
      throw new PageError(`${argument} is not a valid http, https or file URL.`);
    return [{ name: argument, url: new URL(argument).href }];
  }
  const path = fromCaller(argument);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new PageError(`There is no file or folder ${argument}.`);
  if (!stats.isDirectory()) {
    if (!isHtml(path)) throw new PageError(`${argument} is not an HTML file.`);
    return [{ name: argument, file: path }];
  }
  const names = readdirSync(path, { recursive: true }).filter(isHtml).sort();
  const pages = names.map((name) => ({ name: join(argument, name), file: join(path, name) }));
  const files = pages.filter(({ file }) => statSync(file, { throwIfNoEntry: false })?.isFile());
  if (!files.length) throw new PageError(`The folder ${argument} holds no HTML file.`);
  return files;
}

/**
 * Fixtures are served on loopback, as the tests serve them. Any other file opens by its file URL, so that it
 * reaches style sheets and scripts outside its own folder.
 * @param {string[]} args
 * @returns {Promise<{ pages: { name: string, url: string, file?: string }[], loopbackOnly: boolean, close(): Promise<void> }>}
 * `loopbackOnly` is for `launchArgs`.
 */
export async function openPages(args) {
  const found = args.flatMap(pagesAt);
  const fixtures = fileURLToPath(new URL('../fixtures', import.meta.url));
  const isFixture = (file) => file?.startsWith(fixtures + sep);
  const server = found.some(({ file }) => isFixture(file)) ? await serveFixtures() : undefined;
  const served = (file) => server.url(`/${relative(fixtures, file).split(sep).map(encodeURIComponent).join('/')}`);
  const pages = found.map(({ name, file, url }) => ({
    name,
    file,
    url: url ?? (isFixture(file) ? served(file) : pathToFileURL(file).href),
  }));
  return {
    pages,
    loopbackOnly: pages.every(({ url }) => url.startsWith('file:') || isLoopback(url)),
    close: async () => server?.close(),
  };
}

/**
 * Navigates, and fails in one line if the page does not load.
 * @param {{ goto(url: string): Promise<{ status(): number } | null> }} tab A page of either host.
 * @param {{ name: string, url: string }} page
 */
export async function visit(tab, { name, url }) {
  const response = await tab.goto(url).catch((error) => {
    throw new PageError(`${name} did not load: ${error.message.split('\n')[0].replace(/^page\.goto: /, '')}`);
  });
  if (response?.status() >= 400) throw new PageError(`${name} did not load: HTTP ${response.status()}.`);
}

import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { quoted } from '@ariapath/engine/syntax';
import { Failure } from '../failure.js';

function checkFile(path: string): void {
  const name = quoted(path, 300);
  if (!existsSync(path)) {
    const isLikeSite = /^[\w-]+(\.[\w-]+)+(:\d+)?(\/|$)/.test(path) && !/^[^/]*\.(x?html?|svg)$/i.test(path);
    throw new Failure(
      'page',
      `There is no file ${name}.${isLikeSite ? ' A URL starts with https:// or http://.' : ''}`,
    );
  }
  if (!statSync(path).isFile()) throw new Failure('page', `${name} is not a file. Name an HTML file.`);
  try {
    accessSync(path, constants.R_OK);
  } catch {
    throw new Failure('page', `There is no permission to read ${name}.`);
  }
}

const LOCAL_SERVER = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?([/?#]|$)/;
const isUrl = (page: string): boolean => LOCAL_SERVER.test(page) || /^([a-z][a-z\d+.-]+:\/\/|about:|data:)/i.test(page);

export const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

/** In a project, whatever is neither a URL nor a file is a path on its site, as in `page.goto`. */
export function addressInProject(page: string, baseURL: string | undefined): string {
  if (isFile(page)) return addressOf(page);
  if (isUrl(page)) return addressOf(LOCAL_SERVER.test(page) ? `http://${page}` : page);
  if (!baseURL) throw new Failure('page', `There is no file ${quoted(page, 300)}, and the project has no baseURL.`);
  if (!URL.canParse(page, baseURL))
    throw new Failure(
      'usage',
      `${quoted(page)} makes no URL with the project's baseURL, ${quoted(shown(baseURL), 300)}.`,
    );
  return new URL(page, baseURL).href;
}

/** The URL of the page that the user named. A file is left to the browser to read, and so to decode. */
export function addressOf(page: string): string {
  const isLocalServer = LOCAL_SERVER.test(page);
  if (existsSync(page) || !isUrl(page)) {
    checkFile(page);
    return pathToFileURL(page).href;
  }
  const text = isLocalServer ? `http://${page}` : page;
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^(https?|file|about|data):$/.test(url.protocol))
    throw new Failure('usage', `${quoted(page)} is not a valid http, https or file URL.`);
  if (url.protocol === 'file:') checkFile(fileURLToPath(url));
  return url.href;
}

/** An address as messages show it, without a password. */
export const shown = (address: string): string => address.replace(/^(\w+:\/\/)[^/]*@/, '$1');

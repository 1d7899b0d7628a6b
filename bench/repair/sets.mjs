/** What the benchmark runs on. Rules of `relocate` have been tuned on both sets. */
import { readdirSync } from 'node:fs';
import { serveGallery } from '../../fixtures/gallery/serve.mjs';
import { serveFixtures } from '../../fixtures/server.mjs';
import { load } from './measure.mjs';

export const SETS = {
  first: { redesigns: ['admin-lte', 'sb-admin-2'], seeds: [1, 2, 3, 4], elementPlus: false },
  second: {
    redesigns: ['sb-admin-3', 'sb-admin-5'],
    seeds: [201, 202, 203, 204, 205, 206, 207, 208],
    elementPlus: true,
  },
};

const FOLDERS = ['app', 'patterns', 'widgets'];

/** The pages that get seeded edits: the fixtures and the gallery, or the gallery's Element Plus applications alone. */
export async function servePages({ elementPlus }) {
  const [server, gallery] = await Promise.all([serveFixtures(), serveGallery({ elementPlus })]);
  const paths = (elementPlus ? [] : FOLDERS).flatMap((folder) =>
    readdirSync(new URL(`../../fixtures/${folder}`, import.meta.url))
      .filter((file) => file.endsWith('.html'))
      .sort()
      .map((file) => `${folder}/${file}`),
  );
  const pages = [
    ...paths.map((name) => ({ name, open: (tab) => load(tab, server.url(name)) })),
    ...gallery.apps.map(({ name }) => ({ name, open: (tab) => gallery.open(tab, name) })),
  ];
  return { pages, close: () => Promise.all([server.close(), gallery.close()]) };
}

/** The gallery's applications as pages to compare: each at rest, and in each of its open states. */
export async function openGallery(elementPlus) {
  const { serveGallery } = await import('../../fixtures/gallery/serve.mjs');
  const gallery = await serveGallery({ elementPlus });
  const pages = gallery.apps.flatMap((app) =>
    [undefined, ...app.states].map((state) => ({
      name: state ? `${app.name}, ${state.name}` : app.name,
      async load(tab) {
        await gallery.open(tab, app.name);
        await state?.open(tab);
      },
    })),
  );
  return { pages, close: gallery.close };
}

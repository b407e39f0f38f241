import mdx from '@astrojs/mdx';
import sitemap from '@astrojs/sitemap';
import { defineConfig } from 'astro/config';
import { leanBundles } from './tools/bundling.ts';
import { plainQuotes } from './tools/plain-quotes.ts';
import { searchIndex } from './tools/search-index.ts';
import { shaderFiles } from './tools/shader-plugin.ts';

/** The oldest browsers that the site supports. Their CSS gets its prefixes and its fallbacks. */
const cssTarget = ['chrome111', 'edge111', 'firefox121', 'safari16.4', 'ios16.4'];

export default defineConfig({
  site: process.env.SITE_URL ?? 'http://localhost:4321',
  base: process.env.BASE_PATH ?? '/',
  trailingSlash: 'ignore',
  integrations: [mdx(), sitemap(), searchIndex(), plainQuotes()],
  build: { inlineStylesheets: 'never' },
  devToolbar: { enabled: false },
  markdown: { syntaxHighlight: false },
  vite: {
    plugins: [shaderFiles(), leanBundles()],
    worker: { format: 'es' },
    build: { cssTarget },
    // The dev server does not scan workers. Finding their libraries late, it would reload the page.
    optimizeDeps: { entries: ['src/**/*.worker.ts'] },
  },
});

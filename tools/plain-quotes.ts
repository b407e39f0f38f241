/** JSON in an attribute is a third `&quot;`. Between single quotes it needs none. */
import { globSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';

function withPlainQuotes(html: string): string {
  return html.replace(
    /(<aa-figure [^>]*data-demo=)"([^"']*)"/g,
    (_, before: string, json: string) => `${before}'${json.replaceAll('&quot;', '"')}'`,
  );
}

export function plainQuotes(): AstroIntegration {
  return {
    name: 'plain-quotes',
    hooks: {
      'astro:build:done': ({ dir }): void => {
        const site = fileURLToPath(dir);
        for (const page of globSync('**/*.html', { cwd: site })) {
          const path = join(site, page);
          writeFileSync(path, withPlainQuotes(readFileSync(path, 'utf8')));
        }
      },
    },
  };
}

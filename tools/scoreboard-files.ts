/** The files that `npm run scoreboard` keeps: each technique's rows, and a cache of true pictures. */
import { existsSync, globSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { writeFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import type { Recording } from '../src/scoring/scoreboard/board.ts';

const TRUTHS = 'node_modules/.cache/scoreboard';

/** A run that is stopped at any point leaves each file whole. */
function writeWhole(path: string, data: string | Uint8Array): void {
  writeFileSync(`${path}.part`, data);
  renameSync(`${path}.part`, path);
}

/** One line a row, so that a diff shows which rows changed. */
function asText({ rows, ...head }: Recording): string {
  const sorted = rows.toSorted((a, b) => (a.trial < b.trial ? -1 : 1));
  const fields = Object.entries<unknown>(head)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `  "${name}": ${JSON.stringify(value)},\n`);
  const lines = sorted.map((row) => `    ${JSON.stringify(row)}`).join(',\n');
  return `{\n${fields.join('')}  "rows": [\n${lines}\n  ]\n}\n`;
}

export const files = {
  readTruth: (name: string): Uint8ClampedArray | undefined => {
    const path = `${TRUTHS}/${name}.gz`;
    return existsSync(path) ? new Uint8ClampedArray(gunzipSync(readFileSync(path))) : undefined;
  },
  writeTruth: (name: string, bytes: Uint8ClampedArray): void => {
    mkdirSync(TRUTHS, { recursive: true });
    // A survey has thousands, which would otherwise fill gigabytes.
    writeWhole(`${TRUTHS}/${name}.gz`, gzipSync(bytes, { level: 1 }));
  },
  dropTruths: (start: string): void => {
    for (const path of globSync(`${TRUTHS}/${start}-*`)) rmSync(path);
  },
  save: (technique: string, recording: Recording): void => {
    writeWhole(`src/techniques/${technique}/scores.json`, asText(recording));
  },
  say: (line: string): void => {
    console.log(line);
  },
};

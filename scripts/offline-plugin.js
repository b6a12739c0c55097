import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';

/** A Vite plugin that writes the service worker, with the list of all the files that the build has made. */
export const offline = () => ({
  name: 'offline',
  apply: (_, { command, isSsrBuild }) => command === 'build' && !isSsrBuild,
  writeBundle({ dir }) {
    const files = readdirSync(dir, { recursive: true })
      .filter((file) => statSync(join(dir, file)).isFile())
      .sort();
    const version = files.reduce((hash, file) => hash.update(readFileSync(join(dir, file))), createHash('sha256'));
    const listed = files.filter((file) => file !== 'index.html').map((file) => file.replaceAll(sep, '/'));
    const head = `const FILES = ${JSON.stringify(listed)};\nconst VERSION = '${version.digest('hex').slice(0, 16)}';\n`;
    writeFileSync(join(dir, 'service-worker.js'), head + readFileSync('src/offline/service-worker.js', 'utf8'));
  },
});

// Installs the dependencies when they are missing or the lock file has changed.
// It is plain JavaScript because it runs on the user's own Node, before the project's Node is there.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('..', import.meta.url);

/**
 * @param {string} lockFile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(lockFile) {
  const file = new URL(lockFile, root);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};
}

const installed = packagesIn('node_modules/.package-lock.json');
const isCurrent = Object.entries(packagesIn('package-lock.json')).every(
  ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
);

if (!isCurrent) {
  console.error('Installing dependencies…');
  execSync('npm ci --global=false --include=dev --no-audit --no-fund --loglevel=error', {
    cwd: fileURLToPath(root),
    stdio: ['ignore', 2, 2],
  });
}

import { execSync } from 'node:child_process';

/** Wrangler refuses anything older. */
const WRANGLER_NEEDS = [22, 19] as const;
const FETCHED_VERSION = '24.21.0';

/** A Node that wrangler accepts: this one, or else one that npm fetches once and keeps in its cache. */
export function modernNode(): string {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major > WRANGLER_NEEDS[0] || (major === WRANGLER_NEEDS[0] && minor >= WRANGLER_NEEDS[1])) return process.execPath;
  console.error(`The Worker needs a newer Node than ${process.version}: using Node ${FETCHED_VERSION} through npm.`);
  const command = `npm exec --yes --prefer-offline --package=node@${FETCHED_VERSION} -- node -p process.execPath`;
  return execSync(command, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).trim();
}

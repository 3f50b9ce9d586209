// Builds dist/, which is all that an installed package runs: the command, the Worker and the two extensions.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { QUIET_WRANGLER } from '../cli/serve/start-worker.ts';
import { buildExtensions, builtExtension } from './browser/connected-extension.ts';
import { bundleCommand } from './package/bundle-command.ts';
import { ROOT } from './root.ts';

const dist = join(ROOT, 'dist');
rmSync(dist, { recursive: true, force: true });

await bundleCommand(join(dist, 'cli'));

const wrangler = join(ROOT, 'node_modules/wrangler/bin/wrangler.js');
execFileSync(process.execPath, [wrangler, 'deploy', '--dry-run', '--minify', `--outdir=${join(dist, 'worker')}`], {
  cwd: ROOT,
  env: { ...process.env, ...QUIET_WRANGLER },
});

await buildExtensions();
for (const browser of ['chrome', 'firefox'] as const) {
  cpSync(builtExtension(browser), join(dist, 'extension', browser), { recursive: true });
}

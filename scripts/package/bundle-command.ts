import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from '../root.ts';

/** Bundles the `ibid` command for Node 20, which cannot run TypeScript. Returns the script's path. */
export async function bundleCommand(folder: string): Promise<string> {
  await build({
    entryPoints: [join(ROOT, 'cli/ibid.ts')],
    outdir: folder,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    loader: { '.bcmap': 'binary' },
    format: 'esm',
    platform: 'node',
    target: 'node20',
    logLevel: 'warning',
  });
  return join(folder, 'ibid.mjs');
}

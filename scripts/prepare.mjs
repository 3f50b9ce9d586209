// npm runs this before it packs the project or installs it from git. Like install.mjs, it runs on the user's own Node.
import { execSync } from 'node:child_process';
import { lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

const { npm_command, npm_config_global, npm_config_global_prefix = '', _PACOTE_NO_PREPARE_: gitUrl } = process.env;

/**
 * To install a git URL globally, npm runs itself in a temporary clone, and that run is global too: it links the clone
 * where the package is to go. The package would be unpacked through the link, and deleted with the clone.
 */
function unlinkClone() {
  const place = join(npm_config_global_prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/ibid');
  if (!lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink() || realpathSync(place) !== realpathSync('.'))
    return;
  unlinkSync(place);
  mkdirSync(place);
}

// "npm ci" only sets a checkout up, and has no use for the package.
if (npm_command !== 'ci') execSync('npm run package --global=false', { stdio: ['ignore', 2, 2] });
if (npm_config_global === 'true' && gitUrl) unlinkClone();

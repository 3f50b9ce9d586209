// npm runs this before it packs the project or installs it from git. Like install.mjs, it runs on the user's own Node.
import { execSync } from 'node:child_process';

// "npm ci" only sets a checkout up, and has no use for the package.
if (process.env.npm_command !== 'ci') execSync('npm run package --global=false', { stdio: ['ignore', 2, 2] });

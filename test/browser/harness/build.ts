import { build } from 'wxt';

/** Builds the extension that the browser tests load. `IBID_BUILT=1` takes the last build instead. */
export async function setup(): Promise<void> {
  if (process.env.IBID_BUILT) return;
  for (const browser of ['chrome', 'firefox']) await build({ browser });
}

import { buildExtensions } from '../../../scripts/browser/connected-extension.ts';

/** Builds the extension that the browser tests load. `IBID_BUILT=1` takes the last build instead. */
export async function setup(): Promise<void> {
  if (!process.env.IBID_BUILT) await buildExtensions();
}

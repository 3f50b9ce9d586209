import type { CslItem } from '../../shared/model/csl.ts';
import { host } from '../messaging/host.ts';
import { copyText } from '../ui/clipboard.ts';

/** Copies items, those in the library under their lasting keys. The formats are those of `host.cite`. */
export async function copyItems(items: CslItem[], format = 'preferred'): Promise<void> {
  await copyText(await host.cite(items, format));
}

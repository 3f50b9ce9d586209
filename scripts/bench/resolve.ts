import { checkRecordedReplies } from './resolve/recorded-replies.ts';
import { measureSpeed } from './resolve/speed.ts';

/** How the providers' clients read real replies, and how fast and how politely the Worker resolves 50 references. */
export async function run({ data }: { data?: string }): Promise<void> {
  if (!data) throw new Error('Give the folder that holds services/ with --data.');
  await checkRecordedReplies(data);
  await measureSpeed(data);
}

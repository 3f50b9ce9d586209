import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { handover } from '../page/handover.ts';
import { createPageCards } from '../page/page-cards.ts';

export default defineUnlistedScript(() => {
  handover.ibidCards = createPageCards();
});

import { LibraryPage } from '../../library/page/library-page.tsx';
import { start } from '../../library/page/start.ts';
import { mountPage } from '../../ui/mount-page.tsx';

void start();
mountPage(<LibraryPage />);

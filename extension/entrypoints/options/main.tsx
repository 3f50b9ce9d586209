import { Options } from '../../settings/page/options.tsx';
import { mountPage } from '../../ui/mount-page.tsx';

mountPage(<Options />);

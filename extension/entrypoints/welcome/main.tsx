import { Welcome } from '../../settings/page/welcome.tsx';
import { mountPage } from '../../ui/mount-page.tsx';

mountPage(<Welcome />);

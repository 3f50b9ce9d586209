import { Panel } from '../../panel/panel.tsx';
import { mountPage } from '../../ui/mount-page.tsx';

mountPage(<Panel />);

import { Popup } from '../../capture/popup.tsx';
import { mountPage } from '../../ui/mount-page.tsx';

mountPage(<Popup />);

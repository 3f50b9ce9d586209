import { Reader } from '../../reader/reader.tsx';
import { mountPage } from '../../ui/mount-page.tsx';

mountPage(<Reader address={new URLSearchParams(location.search).get('url') ?? undefined} />);

import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import browser from 'webextension-polyfill';
import { EntryRow } from '../panel/entry-row.tsx';
import { ExportBar } from '../panel/export-bar.tsx';
import { LookupProgress } from '../panel/lookup-progress.tsx';
import { SubjectView } from '../panel/subject-view.tsx';
import { type ListProps, useRows } from '../panel/use-rows.ts';
import { openPanel } from '../tab/open.ts';
import { Icon } from '../ui/icon.tsx';
import './popup.css';

export function Popup(): JSX.Element {
  return <SubjectView surface="popup" action={<PanelButton />} list={(list) => <References {...list} />} />;
}

/** The window is looked up beforehand, since the click would not outlast the wait. */
function PanelButton(): JSX.Element {
  const [windowId, setWindowId] = useState<number>(browser.windows.WINDOW_ID_CURRENT);
  useEffect(() => void browser.windows.getCurrent().then(({ id }) => id !== undefined && setWindowId(id)), []);
  return (
    <button type="button" class="button quiet" onClick={() => openPanel(windowId).then(() => close())}>
      <Icon name="panel" />
      Side panel
    </button>
  );
}

function References(list: ListProps): JSX.Element {
  const { bibliography } = list;
  const [context, action] = useRows(list);
  const entries = bibliography.entries.value;
  return (
    <div class="pane">
      <div class="controls">
        <LookupProgress bibliography={bibliography} />
      </div>
      <ol class="entries scroller" aria-label="References">
        {entries.map((entry) => (
          <EntryRow key={entry.reference.id} entry={entry} context={context} />
        ))}
      </ol>
      <ExportBar paper={bibliography.paper} entries={entries} which="all" action={action} />
    </div>
  );
}

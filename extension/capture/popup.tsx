import { Fragment, type JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import browser from 'webextension-polyfill';
import { EntryRow } from '../panel/entry-row.tsx';
import { ExportBar } from '../panel/export-bar.tsx';
import { Frame } from '../panel/frame.tsx';
import { LookupProgress } from '../panel/lookup-progress.tsx';
import { NoPaper } from '../panel/no-paper.tsx';
import { type ListProps, useRows } from '../panel/use-rows.ts';
import { useSubject } from '../panel/use-subject.ts';
import { WhenRead } from '../panel/when-read.tsx';
import { openPanel } from '../tab/open.ts';
import { Icon } from '../ui/icon.tsx';
import { IconButton } from '../ui/icon-button.tsx';
import { PaperHeading } from './paper-heading.tsx';
import './popup.css';

/** Opening the popup is the capture. */
export function Popup(): JSX.Element {
  const { subject, refresh, lookUp } = useSubject({ follow: false });
  const session = subject?.kind === 'paper' ? subject.session : undefined;
  const pasted = session && 'id' in session.source;

  return (
    <Frame
      working={session !== undefined}
      actions={pasted ? <IconButton icon="back" label="Back" onClick={refresh} /> : <PanelButton />}
    >
      {subject && subject.kind !== 'paper' && <NoPaper sight={subject} onLookUp={lookUp} onSwitchedOn={refresh} />}
      {session && (
        <Fragment key={session.key}>
          <PaperHeading session={session} captureAtOnce={!pasted} />
          <WhenRead session={session}>{(list) => <References {...list} />}</WhenRead>
        </Fragment>
      )}
    </Frame>
  );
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

import { Fragment, type JSX } from 'preact';
import { useState } from 'preact/hooks';
import { PaperHeading } from '../capture/paper-heading.tsx';
import { IconButton } from '../ui/icon-button.tsx';
import { Frame } from './frame.tsx';
import { KeywordsTab } from './keywords-tab.tsx';
import { NoPaper } from './no-paper.tsx';
import { ReferencesTab } from './references-tab.tsx';
import { useKeywords } from './use-keywords.ts';
import type { ListProps } from './use-rows.ts';
import { useSubject } from './use-subject.ts';
import { WhenRead } from './when-read.tsx';

const TABS = ['References', 'Keywords'] as const;
type Tab = (typeof TABS)[number];

export function Panel(): JSX.Element {
  const { subject, refresh, lookUp } = useSubject({ follow: true });
  const session = subject?.kind === 'paper' ? subject.session : undefined;
  const back = session && 'id' in session.source && <IconButton icon="back" label="Back" onClick={refresh} />;

  return (
    <Frame working={session !== undefined} actions={back}>
      {subject && subject.kind !== 'paper' && <NoPaper sight={subject} onLookUp={lookUp} onSwitchedOn={refresh} />}
      {session && (
        <Fragment key={session.key}>
          <PaperHeading session={session} />
          <WhenRead session={session}>{(list) => <Tabs {...list} />}</WhenRead>
        </Fragment>
      )}
    </Frame>
  );
}

/** Both tabs stay mounted, so that each keeps its filters and its place. */
function Tabs(list: ListProps): JSX.Element {
  const [current, setCurrent] = useState<Tab>('References');
  const keywords = useKeywords(list.session, () => setCurrent('Keywords'));

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return;
    const other = current === 'References' ? 'Keywords' : 'References';
    setCurrent(other);
    document.getElementById(`${other}-tab`)?.focus();
  }

  return (
    <>
      <div class="tabs" role="tablist" onKeyDown={onKeyDown}>
        {TABS.map((tab) => (
          <button
            key={tab}
            type="button"
            role="tab"
            id={`${tab}-tab`}
            aria-controls={tab}
            aria-selected={tab === current}
            tabIndex={tab === current ? 0 : -1}
            onClick={() => setCurrent(tab)}
          >
            {tab}
          </button>
        ))}
      </div>
      {TABS.map((tab) => (
        <div key={tab} class="pane" role="tabpanel" id={tab} aria-labelledby={`${tab}-tab`} hidden={tab !== current}>
          {tab === 'References' ? <ReferencesTab {...list} /> : <KeywordsTab {...list} keywords={keywords} />}
        </div>
      ))}
    </>
  );
}

import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { hasFullText } from '../../shared/fetch/full-text.ts';
import { AllowSite } from './allow-site.tsx';
import type { Bibliography } from './bibliography.ts';
import type { Session } from './session.ts';
import type { ListProps } from './use-rows.ts';

interface ReadingProps {
  session: Session;
  children(list: ListProps): JSX.Element;
}

/** Shows the wait for a paper's references, or what went wrong, and then its children while they are looked up. */
export function WhenRead({ session, children }: ReadingProps): JSX.Element {
  const reading = session.reading.value;
  useLookups(reading.stage === 'read' ? reading.bibliography : undefined);

  if (reading.stage === 'reading') {
    const { pagesRead, pages } = reading;
    return (
      <div class="empty patient">
        <p>{pages ? `Reading page ${pagesRead} of ${pages}` : 'Getting the references'}</p>
        <progress aria-label="Reading the paper" {...(pages && { value: pagesRead, max: pages })} />
      </div>
    );
  }
  if (reading.stage === 'failed')
    return <Setback title="The paper could not be read" why={reading.message} session={session} />;

  const { bibliography, onPage } = reading;
  const { references, notices = [] } = bibliography.paper;
  if (references.length === 0) {
    const why = notices.map(({ message }) => message).join(' ');
    return (
      <Setback
        title="Nothing to list"
        why={why || 'No references were found: there seems to be no bibliography.'}
        session={session}
      />
    );
  }
  return (
    <>
      {notices.length > 0 && (
        <p class="provenance">
          {notices.map(({ message }) => message).join(' ')}{' '}
          {!hasFullText(bibliography.paper) && <AllowSite session={session} />}
        </p>
      )}
      {children({ session, bibliography, onPage })}
    </>
  );
}

/** Lookups run only while someone is looking. */
function useLookups(bibliography: Bibliography | undefined): void {
  useEffect(() => {
    const shown = new AbortController();
    void bibliography?.lookUp(shown.signal);
    return () => shown.abort();
  }, [bibliography]);
}

function Setback({ title, why, session }: { title: string; why: string; session: Session }): JSX.Element {
  return (
    <div class="empty">
      <h2>{title}</h2>
      <p role="alert">{why}</p>
      <button type="button" class="button" onClick={session.read}>
        Try again
      </button>
      <AllowSite session={session} />
    </div>
  );
}

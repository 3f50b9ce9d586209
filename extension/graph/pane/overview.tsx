import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Analytics } from '../../../shared/trace/analytics.ts';
import type { TraceSummary } from '../../../shared/trace/summary.ts';
import type { Trace } from '../../../shared/trace/trace.ts';
import { countOf } from '../../ui/count.ts';
import { Choice } from '../controls.tsx';
import type { PageModel } from '../page/model.ts';
import { listTraces } from '../saved/saved-traces.ts';
import { whenStarted } from '../wording.ts';
import { NodeLink } from './node-link.tsx';
import { Figure } from './node-pane.tsx';
import { PIVOTS } from './tags.tsx';
import './pane.css';

/** What the trace as a whole shows. */
export function Overview({ model }: { model: PageModel }): JSX.Element {
  const trace = model.trace.value;
  const { pivots, timeline, density, components } = model.analytics.value;
  const limits = trace.notices.filter(({ code }) => code !== 'could-not-ask');
  return (
    <aside class="pane" aria-label="Analytics">
      <section>
        <h2>Where it came from</h2>
        {pivots.map(({ node, kind }) => (
          <NodeLink key={kind + node} model={model} id={node} note={PIVOTS[kind]} />
        ))}
        {!pivots.length && (
          <p class="muted">
            {trace.state === 'running' ? 'No use of the keyword found yet.' : 'No dated paper here has the keyword.'}
          </p>
        )}
      </section>
      {trace.manifest.request.forwardDepth > 0 && (
        <section>
          <h2>Who took it up</h2>
          <p>{uptakeOf(trace)}</p>
        </section>
      )}
      {limits.map(({ message }) => (
        <p key={message} class="notice">
          {message}
        </p>
      ))}
      {timeline.length > 0 && <Timeline timeline={timeline} />}
      <Marking model={model} />
      <dl class="figures">
        <Figure name="Papers" value={trace.nodes.length} />
        <Figure name="Citations" value={trace.edges.length} />
        <Figure name="Density" value={density} />
        <Figure name="Components" value={components} />
      </dl>
    </aside>
  );
}

function uptakeOf({ nodes, citing, state }: Trace): string {
  if (!citing.seen) return state === 'running' ? 'Looking for citing papers.' : 'No citing papers were found.';
  const kept = nodes.filter(({ depth }) => depth < 0).length;
  const unsearched = `Semantic Scholar has no citation contexts for ${citing.withoutContexts.toLocaleString('en')}`;
  return `Of ${countOf(citing.seen, 'citing paper')}, ${kept} are shown for using the keyword. ${unsearched} of them.`;
}

function Timeline({ timeline }: Pick<Analytics, 'timeline'>): JSX.Element {
  const most = Math.max(...timeline.map(({ papers }) => papers));
  const share = (count: number): string => `${(100 * count) / most}%`;
  return (
    <section>
      <h2>Use by year</h2>
      <table class="timeline" aria-label="Papers with the keyword, of all papers, by year">
        <tbody>
          {timeline.map(({ year, papers, withKeyword }) => (
            <tr key={year}>
              <th scope="row">{year}</th>
              <td class="bars">
                <span style={{ width: share(withKeyword) }} />
                <span style={{ width: share(papers - withKeyword) }} />
              </td>
              <td>
                {withKeyword} of {papers}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

function Marking({ model }: { model: PageModel }): JSX.Element {
  const { comparedWith = '', since = '' } = model.view.value;
  const others = useSignal<TraceSummary[]>([]);
  useEffect(() => {
    const { id, manifest } = model.trace.value;
    void listTraces().then((all) => {
      others.value = all.filter(
        (other) => other.id !== id && other.manifest.request.source === manifest.request.source,
      );
    });
  }, []);
  const runs = others.value.map((run) => [run.id, `${whenStarted(run)}: ${run.manifest.request.keywords.join(', ')}`]);

  return (
    <section class="marking">
      <h2>Mark as new</h2>
      {runs.length > 0 && (
        <Choice
          label="Not in the run of"
          options={{ '': 'None', ...Object.fromEntries(runs) }}
          value={comparedWith}
          onChange={(id) => model.look({ comparedWith: id })}
        />
      )}
      <label class="labelled">
        Published since
        <input
          class="field"
          type="date"
          defaultValue={since}
          onChange={(event) => model.look({ since: event.currentTarget.value })}
        />
      </label>
    </section>
  );
}

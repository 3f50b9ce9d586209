import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { TraceNode } from '../../../shared/trace/trace.ts';
import { withoutBoxes } from '../../../shared/trace/without-boxes.ts';
import { connectBackend } from '../../backend/connect.ts';
import { copyItems } from '../../capture/copy.ts';
import { host } from '../../messaging/host.ts';
import { Icon } from '../../ui/icon.tsx';
import { OutcomeLine } from '../../ui/outcome.tsx';
import { useAction } from '../../ui/use-action.ts';
import { Failure, FileButton } from '../controls.tsx';
import { placeOf } from '../drawing/scene.ts';
import type { PageModel } from '../page/model.ts';
import { pinnedAt, toggled } from '../page/view.ts';

interface Props {
  model: PageModel;
  node: TraceNode;
}

export function NodeActions({ model, node }: Props): JSX.Element {
  const { run, outcome } = useAction();
  const savedAs = useSignal<string | null>(null);
  const { hidden, pinned } = model.view.value;
  const { [node.id]: pin, ...otherPins } = pinned;
  useEffect(() => {
    const findSaved = async (): Promise<void> => {
      savedAs.value ??= (await host.findSaved([node.csl]))[0] ?? null;
    };
    findSaved().catch(() => undefined);
  }, []);

  async function copy(): Promise<string> {
    await copyItems([node.csl], 'bibtex');
    return 'Copied.';
  }

  async function save(): Promise<void> {
    const { ids, csl, citationCount, openAccessUrl, updates, versions, provider } = node;
    const edge = model.trace.value.edges.find(({ to, passages }) => to === node.id && passages.length);
    const citing = model.nodesById.value.get(edge?.from ?? '');
    const citedIn = edge &&
      citing && { paper: { ids: citing.ids, csl: citing.csl }, sentences: edge.passages.map(({ text }) => text) };
    const status = csl.custom?.unverified === undefined ? 'matched' : 'unmatched';
    savedAs.value = await host.saveWork(
      { ids, csl, citationCount, openAccessUrl, updates, versions, provider, status },
      citedIn,
    );
  }

  return (
    <div class="actions">
      <button type="button" class="button primary" onClick={() => run(copy)}>
        <Icon name="copy" />
        Copy BibTeX
      </button>
      <button type="button" class="button" onClick={() => run(save)}>
        <Icon name={savedAs.value ? 'check' : 'bookmark'} />
        {savedAs.value ? 'Saved' : 'Save'}
      </button>
      <button
        type="button"
        class="button quiet"
        onClick={() =>
          model.arrange({ pinned: pin ? otherPins : pinnedAt(model.view.value, node.id, placeOf(model, node.id)) })
        }
      >
        {pin ? 'Unpin' : 'Pin'}
      </button>
      <button type="button" class="button quiet" onClick={() => model.arrange({ hidden: toggled(hidden, node.id) })}>
        {hidden.includes(node.id) ? 'Show' : 'Hide'}
      </button>
      <OutcomeLine outcome={outcome} />
    </div>
  );
}

/** Says why a work could not be read, and takes the user's own copy of it. */
export function SupplyPdf({ model, node, reason }: Props & { reason: string }): JSX.Element {
  const { run, outcome, busy } = useAction();

  async function supply(file: File): Promise<void> {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const paper = await connectBackend().read({ kind: 'pdf', bytes }, { reader: 'builtin' });
    await model.resume([{ node: node.id, paper: withoutBoxes(paper) }]);
  }

  return (
    <section class="supply">
      <p>{reason}</p>
      <p class="byline">
        If you have this paper, the trace can go on from it.
        {model.onWorker.value && ' Its text is sent to your Worker.'}
      </p>
      <FileButton accept=".pdf,application/pdf" disabled={busy} onFile={(file) => run(() => supply(file))}>
        {busy ? 'Reading…' : 'Supply a PDF'}
      </FileButton>
      <Failure message={outcome?.message} />
    </section>
  );
}

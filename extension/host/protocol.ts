import type { ReadOptions, ReadSource } from '../../shared/backend/backend.ts';
import type { ContextRequest, Hit } from '../../shared/model/context.ts';
import type { CslItem } from '../../shared/model/csl.ts';
import type { ExportRequest } from '../../shared/model/export.ts';
import type { Paper } from '../../shared/model/paper.ts';
import type { Resolution, ResolveRequest, Work } from '../../shared/model/resolution.ts';

/** Messages are JSON, so a PDF stays in a blob that only the extension's own pages can open. */
export type SentSource = Exclude<ReadSource, { kind: 'pdf' }> | { kind: 'pdf'; blobUrl: string; url?: string };

export type ReadStep = { pagesRead: number; pages: number } | { paper: Paper };

export interface BackendStatus {
  /** `fallback`: a Worker is set, but the browser works alone. */
  kind: 'browser' | 'worker' | 'fallback';
  grobid: boolean;
  /** What is wrong with the Worker, and the remedy. */
  problem?: string;
}

/** A record to save, with what providers know of it. A `Work` or a `Resolution` fits. */
export type SavedRecord = Pick<Work, 'csl'> & Partial<Work> & Partial<Pick<Resolution, 'status'>>;

/** The paper that cites a saved work, and the sentences in which it does. */
export interface CitedIn {
  paper: Pick<Paper, 'ids' | 'csl' | 'url'>;
  sentences: string[];
}

/** What a script in a web page may ask: enough for a card, and nothing that lists the library or fetches a file. */
export interface PageRequests {
  export(request: ExportRequest): string;
  parseReferences(texts: string[]): CslItem[];
  /**
   * Items as text, those in the library under their lasting keys.
   *
   * @param format An export format, a citation style, `cite` for the LaTeX command, or `preferred` for the user's.
   */
  cite(items: CslItem[], format: string): string;
  /** Each item's key in the library, or null. */
  findSaved(items: CslItem[]): (string | null)[];
  /** Returns the item's key. */
  saveWork(record: SavedRecord, citedIn?: CitedIn): string;
}

export interface HostRequests extends PageRequests {
  work(id: string): Work;
  contexts(request: ContextRequest): Hit[];
  backendStatus(): BackendStatus;
}

export interface PageStreams {
  resolve(request: ResolveRequest): AsyncIterable<Resolution>;
}

export interface HostStreams extends PageStreams {
  read(source: SentSource, reader: NonNullable<ReadOptions['reader']>): AsyncIterable<ReadStep>;
}

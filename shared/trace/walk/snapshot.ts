import { nodeIdOf } from '../identity.ts';
import { type Finding, matchKind } from '../steps/read-work.ts';
import type { TraceEdge, TraceGraph, TraceNode } from '../trace.ts';
import { current, type Link, type Vertex, type WorkGraph } from './work-graph.ts';

const PENDING: Finding = { status: 'pending', hits: 0, passages: [] };

/** Both walks as one graph of plain data. A work that both reached keeps what reading it told. */
export function snapshot(backward: WorkGraph, forward: WorkGraph): Pick<TraceGraph, 'nodes' | 'edges'> {
  const nodes = new Map<string, TraceNode>();
  const ids = new Map<Vertex, string>();
  const add = (vertex: Vertex): string => {
    let id = nodeIdOf(vertex.work);
    for (let rank = 2; nodes.has(id); rank++) id = `${nodeIdOf(vertex.work)}-${rank}`;
    nodes.set(id, { id, ...vertex.work, depth: vertex.depth, ...(vertex.finding ?? vertex.preview ?? PENDING) });
    return id;
  };

  for (const vertex of backward.vertices()) ids.set(vertex, add(vertex));
  for (const vertex of forward.vertices()) {
    const twin = vertex.depth === 0 ? backward.vertices()[0] : backward.find(vertex.work);
    ids.set(vertex, (twin && ids.get(twin)) ?? add(vertex));
  }
  return { nodes: [...nodes.values()], edges: edgesOf([...backward.links, ...forward.links], ids) };
}

/** One edge a pair, however many entries or versions joined it. */
function edgesOf(links: Link[], ids: Map<Vertex, string>): TraceEdge[] {
  const edges = new Map<string, TraceEdge>();
  for (const link of links) {
    const [from, to] = [ids.get(current(link.from)), ids.get(current(link.to))];
    if (!from || !to || from === to) continue;
    const earlier = edges.get(`${from} ${to}`)?.passages ?? [];
    const passages = [...earlier, ...link.passages.filter(({ text }) => !earlier.some((kept) => kept.text === text))];
    edges.set(`${from} ${to}`, { from, to, kind: passages.length ? matchKind(passages) : 'bibliography', passages });
  }
  return [...edges.values()];
}

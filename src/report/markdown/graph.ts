import type { FlowGraph, FlowResult, StepState } from '../../result/types';
import { cut } from '../wording';
import { blocks, fence } from './markup';
import { more } from './page';

/** More than this cannot be read at a glance, and Mermaid refuses 500 edges. */
const MAX_NODES = 30;
const MAX_EDGES = 120;

const LOOKS: Record<StepState, { rank: number; mark: string; style: string }> = {
  Failure: { rank: 3, mark: '✗', style: 'fill:#ffebe9,stroke:#cf222e,stroke-width:2px,color:#82071e' },
  Canceled: { rank: 2, mark: '⊘', style: 'fill:#fff8c5,stroke:#9a6700,color:#633c01' },
  Success: { rank: 1, mark: '✓', style: 'fill:#dafbe1,stroke:#1a7f37,color:#044f1e' },
  Skipped: { rank: 0, mark: '○', style: 'fill:#f6f8fa,stroke:#8c959f,stroke-dasharray:4,color:#57606a' },
};

/** The flow as a Mermaid diagram, each step in the worst state that it reached. */
export function flowGraph({ graph, steps, stepsNotKept }: FlowResult): string {
  if (!graph || graph.nodes.length < 2) return '';
  const states = new Map<string, StepState>();
  for (const { nodeId, state } of steps) {
    if (LOOKS[state].rank >= LOOKS[states.get(nodeId) ?? 'Skipped'].rank) states.set(nodeId, state);
  }

  const kept = nearFailures(graph, states);
  const nodes = graph.nodes.filter(({ id }) => kept.has(id));
  const names = new Map(nodes.map(({ id }, index) => [id, `n${index}`]));
  const lines = ['flowchart LR'];
  const used = new Set<StepState>();
  for (const { id, name, kind } of nodes) {
    const text = label(name);
    const state = states.get(id) ?? (stepsNotKept || kind === 'manual_start' ? undefined : 'Skipped');
    const marked = `"${state ? `${LOOKS[state].mark} ` : ''}${text || ' '}"`;
    lines.push(`  ${names.get(id)}${kind === 'if' ? `{{${marked}}}` : `(${marked})`}`);
    if (!state) continue;
    lines.push(`  class ${names.get(id)} ${state}`);
    used.add(state);
  }
  const edges = graph.edges.filter(({ from, to }) => names.has(from) && names.has(to));
  for (const { from, to, label: handle } of edges.slice(0, MAX_EDGES))
    lines.push(`  ${names.get(from)} -->${handle ? `|"${label(handle)}"|` : ''} ${names.get(to)}`);
  for (const state of used) lines.push(`  classDef ${state} ${LOOKS[state].style}`);

  return blocks(
    fence(lines.join('\n'), 'mermaid'),
    more(graph.nodes.length - nodes.length, 'step'),
    more(edges.length - MAX_EDGES, 'arrow'),
  );
}

function nearFailures({ nodes, edges }: FlowGraph, states: Map<string, StepState>): Set<string> {
  const ids = nodes.map(({ id }) => id);
  if (ids.length <= MAX_NODES) return new Set(ids);
  const failed = ids.filter((id) => LOOKS[states.get(id) ?? 'Skipped'].rank >= LOOKS.Canceled.rank);
  const kept = new Set((failed.length > 0 ? failed : ids).slice(0, MAX_NODES));
  // A set's iterator also visits what is added meanwhile, so this spreads outwards.
  for (const id of kept) {
    for (const { from, to } of edges) {
      if (kept.size === MAX_NODES) return kept;
      if (from === id || to === id) kept.add(from === id ? to : from);
    }
  }
  return kept;
}

/** Entity codes for all but letters and digits. Mermaid finds `direction TB` even within quotes. */
function label(text: string): string {
  return cut(text, 40)
    .replace(/[\p{Cc}\p{Cf}\p{Surrogate}]/gu, '\ufffd')
    .replace(/[^\p{L}\p{N} ]|(?<=direction) /gu, (char) => `#${char.codePointAt(0)};`);
}

import { describeCycle, findCycle } from './cycles';
import type { Findings } from './findings';
import { isEntry, isLoop, isSetting, type Edge, type Plan, type PlanNode, type Step } from './model';

const MAX_NESTING = 32;
const NO_PLAN: Plan = { nodes: [], needs: [] };

/** Sorts a flow's graph into nested plans, so that the scheduler only ever sees steps and their inputs. */
export function planOf(steps: Step[], edges: Edge[], findings: Findings): Plan {
  return new Planner(
    steps.filter((step) => !isSetting(step)),
    edges,
    findings,
  ).plan();
}

class Planner {
  private readonly incoming = new Map<Step, Edge[]>();
  private readonly outgoing = new Map<Step, Edge[]>();
  private readonly bodies = new Map<Step, Set<Step>>();
  private reachable?: Set<Step>;

  constructor(
    private readonly steps: Step[],
    private readonly edges: Edge[],
    private readonly findings: Findings,
  ) {
    for (const step of steps) for (const map of [this.incoming, this.outgoing]) map.set(step, []);
    for (const edge of edges) {
      this.incoming.get(edge.to)?.push(edge);
      this.outgoing.get(edge.from)?.push(edge);
    }
  }

  plan(): Plan {
    if (this.reportCycle(findCycle(this.steps, (step) => this.next(step)))) return NO_PLAN;
    this.park();
    const owners = new Set(this.edges.filter(({ handle }) => handle === 'body').map(({ from }) => from));
    // Outer owners first: one reaches more steps than any that it leads to.
    const reaches = new Map([...owners].map((owner) => [owner, this.reach([owner]).size]));
    for (const [owner] of [...reaches].sort(([, a], [, b]) => b - a))
      this.bodies.set(owner, this.bodyOf(owner));
    return this.build(new Set(this.steps), undefined, []);
  }

  private next(step: Step, wanted: (edge: Edge) => boolean = () => true): Step[] {
    return (this.outgoing.get(step) ?? []).filter(wanted).map(({ to }) => to);
  }

  private reach(starts: Step[], barrier: readonly Step[] = []): Set<Step> {
    const reached = new Set(starts);
    for (const step of reached) for (const to of this.next(step)) if (!barrier.includes(to)) reached.add(to);
    return reached;
  }

  /** With an entry step, what it does not lead to never runs: DevTools' editor parks steps that way. */
  private park(): void {
    const [entry, second] = this.steps.filter(isEntry);
    if (!entry) return;
    if (second)
      this.findings.error(
        second.config.name,
        `this flow already starts at "${entry.name}"`,
        'Keep one manual_start or sub_flow_trigger.',
      );
    this.reachable = this.reach([entry]);
    for (const step of this.steps) {
      if (isEntry(step) || this.incoming.get(step)?.length !== 0 || step.config.depends_on.length > 0)
        continue;
      const hint = `Add "depends_on: ${entry.name}", or remove the ${entry.kind} step.`;
      this.findings.warn(
        step.config.name,
        `"${step.name}" never runs, as nothing leads to it from "${entry.name}"`,
        hint,
      );
    }
  }

  /** What follows the heads, less what also follows the step's end. A socket's handler runs beside what follows. */
  private bodyOf(owner: Step): Set<Step> {
    const heads = this.next(owner, ({ handle }) => handle === 'body');
    const reached = this.reach(heads);
    // The head of a loop that runs beside this one stays with that loop, whatever else it depends on.
    const isForeignHead = (step: Step): boolean =>
      (this.incoming.get(step) ?? []).some(
        ({ from, handle }) => handle === 'body' && isLoop(from) && from !== owner && !reached.has(from),
      );
    const body = this.reach(heads, [...reached].filter(isForeignHead));
    if (owner.kind === 'ws_connection') return body;
    for (const step of this.reach(
      this.next(owner, ({ handle }) => handle !== 'body'),
      heads,
    ))
      body.delete(step);
    return body;
  }

  /** `outer` holds the own steps of each plan around this one, innermost first. */
  private build(members: Set<Step>, owner: Step | undefined, outer: Set<Step>[]): Plan {
    if (owner && outer.length > MAX_NESTING) {
      this.findings.error(
        owner.config.name,
        `loops are nested more than ${MAX_NESTING} deep here`,
        'A step that comes after a loop depends on the loop, not on its body.',
      );
      return NO_PLAN;
    }
    const own = new Set(members);
    for (const [step, body] of this.bodies) if (own.has(step)) for (const inner of body) own.delete(inner);
    const levels = [own, ...outer];
    const needs = new Set<Step>();
    const nodes = new Map<Step, PlanNode>();

    for (const step of this.steps) {
      if (!own.has(step)) continue;
      const edges = this.incoming.get(step) ?? [];
      const inner = this.bodies.get(step);
      const body =
        inner && this.build(new Set([...inner].filter((member) => members.has(member))), step, levels);
      const inputs = edges.flatMap((edge) => this.input(edge, levels));
      for (const from of [...inputs.map((input) => input.from), ...(body?.needs ?? [])])
        if (!own.has(from)) needs.add(from);
      const head = edges.some(({ from, handle }) => from === owner && handle === 'body');
      nodes.set(step, {
        step,
        head,
        parked: this.reachable?.has(step) === false,
        inputs,
        dependents: [],
        waitsFor: 0,
        body,
      });
    }

    if (owner && isLoop(owner)) this.takeHeadsInTurn(nodes);
    for (const node of nodes.values()) {
      for (const { from } of node.inputs) if (nodes.get(from)?.dependents.push(node)) node.waitsFor++;
    }
    if (this.bodies.size > 0)
      this.reportCycle(findCycle(own, (step) => awaitedBy(nodes.get(step)))?.reverse());
    return { nodes: [...nodes.values()], needs: [...needs] };
  }

  /** An edge that leaves a body counts as leaving the step that owns it, when that ends. */
  private input({ from, handle }: Edge, levels: Set<Step>[]): PlanNode['inputs'] {
    if (handle === 'body') return [];
    for (const level of levels) {
      if (level.has(from)) return [{ from, handle }];
      const owners = [...this.bodies].filter(([step, body]) => level.has(step) && body.has(from));
      if (owners.length > 0) return owners.map(([step]) => ({ from: step, handle: 'plain' }));
    }
    return [];
  }

  /** As in DevTools, a loop with several heads runs each one's chain to its end before the next. */
  private takeHeadsInTurn(nodes: Map<Step, PlanNode>): void {
    const heads = [...nodes.values()].filter(
      ({ head, inputs }) => head && !inputs.some(({ from }) => nodes.has(from)),
    );
    if (heads.length < 2) return;
    const turns = new Map<Step, number>();
    heads.forEach(({ step }, turn) => this.reach([step]).forEach((reached) => turns.set(reached, turn)));
    for (const [from, turn] of turns)
      if (nodes.has(from)) heads[turn + 1]?.inputs.push({ from, handle: 'order' });
  }

  private reportCycle(cycle: Step[] | undefined): boolean {
    const [first] = cycle ?? [];
    if (!cycle || !first) return false;
    const edge = this.incoming.get(first)?.find(({ from }) => from === cycle.at(-1));
    const message = `these steps wait for each other, so none can run: ${describeCycle(cycle.map(({ name }) => name))}`;
    this.findings.error(
      edge?.node ?? first.config.name,
      message,
      'Remove one dependency. To repeat steps, use a for step or retry.',
    );
    return true;
  }
}

/** A loop cannot end before the steps that its body needs. A socket's step ends whatever its handler does. */
function awaitedBy(node: PlanNode | undefined): Step[] {
  if (!node) return [];
  const needs = node.step.kind === 'ws_connection' ? [] : (node.body?.needs ?? []);
  return [...node.inputs.map(({ from }) => from), ...needs];
}

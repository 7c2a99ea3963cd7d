/** One cycle of a graph, as the nodes along it, or `undefined`. Uses no recursion, as chains can be long. */
export function findCycle<T>(nodes: Iterable<T>, successors: (node: T) => Iterable<T>): T[] | undefined {
  const done = new Set<T>();
  const onPath = new Map<T, Iterator<T>>();
  const path: T[] = [];
  const enter = (node: T): void => {
    onPath.set(node, successors(node)[Symbol.iterator]());
    path.push(node);
  };
  for (const root of nodes) {
    if (!done.has(root)) enter(root);
    for (let node = path.at(-1); node !== undefined; node = path.at(-1)) {
      const next = onPath.get(node)?.next();
      if (!next || next.done) {
        done.add(node);
        onPath.delete(node);
        path.pop();
      } else if (onPath.has(next.value)) return path.slice(path.indexOf(next.value));
      else if (!done.has(next.value)) enter(next.value);
    }
  }
  return undefined;
}

export function describeCycle(names: string[]): string {
  return [...names, names[0]].join(' → ');
}

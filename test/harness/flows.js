// Short ways to write flow files as data.

/** A file with one flow, named main. */
export const flowOf = (steps, flow = {}, file = {}) => ({
  flows: [{ name: 'main', steps, ...flow }],
  ...file,
});

export const step = (kind, name, keys = {}) => ({ [kind]: { name, ...keys } });

/** Request steps for a server. Each goes to its own name as the path, unless `path` says otherwise. */
export const requestsTo =
  (api) =>
  (name, { path = `/${name}`, ...keys } = {}) =>
    step('request', name, { url: api.url + path, ...keys });

/** A step that fails the flow unless the expression is true. */
export const holds = (name, expression, keys = {}) =>
  step('wait', name, { duration_ms: `{{ (${expression}) ? 0 : "it is false" }}`, ...keys });

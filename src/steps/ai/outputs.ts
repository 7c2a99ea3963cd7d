// What an ai step and its provider publish.
import type { ValueMap } from '../../value/value';
import type { Account } from './account';
import type { Reply } from './model';

export function providerOutput(reply: Reply, account: Account): ValueMap {
  return {
    text: reply.text,
    tool_calls: reply.calls.map(({ toolCallId: id, toolName: name, input }) =>
      withGoNames({ id, type: 'function', name, arguments: input }),
    ),
    metrics: withGoNames({ ...usageOf([reply], account), finish_reason: reply.finishReason }),
  };
}

export function stepOutput(replies: readonly Reply[], account: Account): ValueMap {
  return {
    text: replies.at(-1)?.text ?? '',
    total_metrics: withGoNames({
      ...usageOf(replies, account),
      llm_calls: replies.length,
      tool_calls: replies.flatMap(({ calls }) => calls).length,
    }),
  };
}

function usageOf(replies: readonly Reply[], { model, provider }: Account): ValueMap {
  const prompt = replies.reduce((sum, { promptTokens }) => sum + promptTokens, 0);
  const completion = replies.reduce((sum, { completionTokens }) => sum + completionTokens, 0);
  return {
    prompt_tokens: prompt,
    completion_tokens: completion,
    total_tokens: prompt + completion,
    model,
    provider,
  };
}

/** DevTools' expressions say `TotalTokens` and `LLMCalls`. Not enumerable, so that reports have each figure once. */
function withGoNames(map: ValueMap): ValueMap {
  for (const [key, value] of Object.entries(map)) {
    const name = key.replace(/^llm|^id$|^.|_./g, (start) => start.replace('_', '').toUpperCase());
    Object.defineProperty(map, name, { value });
  }
  return map;
}

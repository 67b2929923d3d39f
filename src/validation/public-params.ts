import type {IssueParams} from './checker/nested-issue.js';

/** The params of a public `Issue`: without those that only choose its message. */
export function publicParams(params: IssueParams): IssueParams {
  if (!params.storedAs) return params;
  return {allowed: params.allowed};
}

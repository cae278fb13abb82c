import { type Issue, ownMessage } from "../errors/issue";

/** Whether an issue was given a message, a message id or a code of its own. */
export const hasOwnWords = (issue: Issue) => !!(issue.baseCode ?? issue.messageId) || ownMessage(issue) !== undefined;

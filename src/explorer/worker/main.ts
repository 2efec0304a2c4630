/** The worker: it answers each request by calling the session's method of that name. */
import { Session } from "./session.js";

export type Method = keyof Session;

export interface Request {
  readonly method: Method;
  readonly parameters: readonly unknown[];
}

export type Reply = { readonly value: unknown } | { readonly fault: string };

const session = new Session();

function replyTo({ method, parameters }: Request): Reply {
  try {
    return { value: Reflect.apply(session[method], session, parameters) };
  } catch (fault) {
    return { fault: fault instanceof Error ? fault.message : String(fault) };
  }
}

addEventListener("message", ({ data }: MessageEvent<Request>) => postMessage(replyTo(data)));

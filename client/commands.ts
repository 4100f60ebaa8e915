import type { Command, Order, Receipt } from '@/domain/commands';
import { canonicalJson } from '@/domain/text';
import { incidentPath } from './board';
import { readJson, Unreachable } from './http';
import { usePreferences } from './preferences';
import { request } from './session';

/** `crypto.randomUUID` does not exist on plain HTTP, which is what a tent's network has. */
export function newId(): string {
  const hex = Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) =>
    byte.toString(16).padStart(2, '0'),
  ).join('');
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-4${hex.slice(13, 16)}-8${hex.slice(17, 20)}-${hex.slice(20)}`;
}

export function toCommand(order: Order, id = newId()): Command {
  return { ...order, id, by: usePreferences.getState().name || undefined };
}

/** Orders that have had no answer. Trying one again, or a double click, reuses its id, so that it counts once. */
const unanswered = new Map<string, string>();

export async function send(order: Order): Promise<Receipt> {
  const content = canonicalJson(order);
  const command = toCommand(order, unanswered.get(content));
  unanswered.set(content, command.id);
  try {
    const receipt = await readJson<Receipt>(
      await request(incidentPath('/commands'), { body: command }),
    );
    unanswered.delete(content);
    return receipt;
  } catch (error) {
    if (!(error instanceof Unreachable)) unanswered.delete(content);
    throw error;
  }
}
